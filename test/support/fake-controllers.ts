import { Euler, Quaternion, Vector3 } from "three";

const BUTTONS = { trigger: 0, grip: 1, touchpad: 2, stick: 3, a: 4, b: 5 };

/** The profiles, and how many buttons and axes, as Chromium reports them. The last four are of no known make. */
export const MODELS = {
  quest: {
    profiles: ["oculus-touch-v3", "oculus-touch", "generic-trigger-squeeze-thumbstick"],
    buttons: 7,
    axes: 4,
  },
  vive: { profiles: ["htc-vive", "generic-trigger-squeeze-touchpad"], buttons: 3, axes: 2 },
  wmr: {
    profiles: ["microsoft-mixed-reality", "generic-trigger-squeeze-touchpad-thumbstick"],
    buttons: 4,
    axes: 4,
  },
  index: { profiles: ["valve-index", "generic-trigger-squeeze-touchpad-thumbstick"], buttons: 5, axes: 4 },
  sixButtons: { profiles: ["acme"], buttons: 6, axes: 4 },
  stickOnly: { profiles: ["acme"], buttons: 4, axes: 4 },
  touchpadOnly: { profiles: [], buttons: 3, axes: 2 },
  triggerOnly: { profiles: ["generic-trigger"], buttons: 1, axes: 0 },
};

/** A space is its own pose here, unless it is `hidden`. */
function spaceAt(position) {
  return { position, orientation: new Quaternion(), hidden: false };
}

function held(handedness) {
  const space = spaceAt(new Vector3(handedness === "left" ? -0.15 : 0.15, 1, 0));
  return {
    handedness,
    targetRayMode: "tracked-pointer",
    gripSpace: space,
    targetRaySpace: space,
    position: space.position,
    aim: (yaw, pitch) => space.orientation.setFromEuler(new Euler(pitch, yaw, 0, "YXZ")),
    aimAt: (place) => aim(space, place),
  };
}

function aim({ position, orientation }, place) {
  orientation.setFromUnitVectors(
    new Vector3(0, 0, -1),
    new Vector3().subVectors(place, position).normalize(),
  );
}

export function controller(handedness, model = "quest") {
  const { profiles, buttons, axes } = MODELS[model];
  const pulses = [];
  const gamepad = {
    axes: Array(axes).fill(0),
    buttons: Array.from({ length: buttons }, () => ({ value: 0, pressed: false })),
    hapticActuators: [{ pulse: (strength) => pulses.push(strength) }],
  };
  // An Index's grip has force for its value, and a hand that merely holds on uses little.
  const travelOf = (button) => (model === "index" && button === "grip" ? 0.05 : 1);
  const tilt = (first) => (right, forward) =>
    Object.assign(gamepad.axes, { [first]: right, [first + 1]: -forward });
  return {
    ...held(handedness),
    profiles,
    gamepad,
    pulses,
    set: (button, down) =>
      Object.assign(gamepad.buttons[BUTTONS[button]], { value: down ? travelOf(button) : 0, pressed: down }),
    touchpad: tilt(0),
    stick: tilt(axes > 2 ? 2 : 0),
  };
}

/** Metres from the wrist to the tips of the index and middle fingers, and from the index finger's to the thumb's. */
export const SHAPES = {
  open: { index: 0.17, middle: 0.18, gap: 0.1 },
  pinch: { index: 0.12, middle: 0.17, gap: 0.01 },
  curled: { index: 0.14, middle: 0.07, gap: 0.07 },
  curledPinch: { index: 0.115, middle: 0.07, gap: 0.01 },
  fist: { index: 0.075, middle: 0.07, gap: 0.05 },
  thumbOnFist: { index: 0.075, middle: 0.07, gap: 0.015 },
};

export function bareHand(handedness) {
  const joints = new Map();
  const shape = ({ index, middle, gap }) => {
    const places = {
      wrist: [0, 0],
      "index-finger-tip": [index, 0],
      "middle-finger-tip": [middle, 0],
      "thumb-tip": [index, gap],
    };
    for (const [name, [x, y]] of Object.entries(places)) joints.set(name, spaceAt(new Vector3(x, y, 0)));
  };
  shape(SHAPES.open);
  return { ...held(handedness), profiles: ["generic-hand"], hand: joints, shape };
}

/** What Vision Pro makes for one pinch: a ray from the eyes, and a grip where the fingers are. */
export function transientPointer(eyes, place, fingers) {
  const targetRaySpace = spaceAt(eyes.clone());
  aim(targetRaySpace, place);
  return {
    handedness: "none",
    targetRayMode: "transient-pointer",
    profiles: [],
    targetRaySpace,
    gripSpace: spaceAt(fingers),
  };
}
