import { LEFT, RIGHT } from "../../ecs/core/intent.ts";
import { settings } from "../page/settings.ts";

/** The numbers of WebXR's standard mapping. A stick or a touchpad has two axes, from the one named. */
export const BUTTON = { trigger: 0, grip: 1, touchpad: 2, stick: 3, lower: 4, upper: 5 } as const;
export const AXIS = { touchpad: 0, stick: 2 } as const;

export interface Binding {
  button: keyof typeof BUTTON;
  /** As the menu says it. A `$` stands for the side of the hand that turns. */
  name: string;
  /** Where the thumb has to be as the button goes down. */
  at?: "top" | "bottom" | "centre";
  /** How long it has to be held. */
  seconds?: number;
}

/** How one kind of thing in the hand plays. Whatever it has no button for is done by gesture. */
export interface Bindings {
  /** What closes the hand. */
  hold: string;
  steering?: keyof typeof AXIS;
  jump?: Binding;
  menu?: Binding;
  /** Its trigger and grip count from half way, whenever the browser calls them pressed. */
  byTravel?: boolean;
}

/** A tracked hand. */
export const FINGERS: Bindings = { hold: "Pinch or grasp" };

/** A pinch that the eyes aim, as on Vision Pro. */
export const LOOK_AND_PINCH: Bindings = { hold: "Look, and keep pinching" };

const TRIGGER_ONLY: Bindings = { hold: "Trigger" };

const TWO_BUTTONS: Bindings = {
  hold: "Grip",
  steering: "stick",
  jump: { button: "lower", name: "A or X" },
  menu: { button: "upper", name: "B or Y" },
};

const ONE_BUTTON: Bindings = {
  hold: "Grip",
  steering: "stick",
  jump: { button: "lower", name: "A" },
  // A stick that is pushed hard often clicks by accident.
  menu: { button: "stick", name: "Click a stick", at: "centre" },
};

const STICK_AND_TOUCHPAD: Bindings = {
  hold: "Grip",
  steering: "stick",
  jump: { button: "touchpad", name: "Press top of a touchpad", at: "top" },
  menu: { button: "touchpad", name: "Press bottom of a touchpad", at: "bottom" },
};

const STICK_ONLY: Bindings = {
  hold: "Grip or trigger",
  steering: "stick",
  jump: { button: "stick", name: "Click a stick" },
  menu: { button: "stick", name: "Hold a stick in", at: "centre", seconds: 0.8 },
};

const TOUCHPAD_ONLY: Bindings = {
  hold: "Grip or trigger",
  steering: "touchpad",
  jump: { button: "touchpad", name: "Press top of $ touchpad", at: "top" },
  menu: { button: "touchpad", name: "Press bottom of $ touchpad", at: "bottom" },
};

/** By the ids of the WebXR input profile registry. */
const BY_PROFILE = new Map<string, Bindings>([
  ["oculus-touch", { ...TWO_BUTTONS, byTravel: true }],
  ["valve-index", ONE_BUTTON],
  ["microsoft-mixed-reality", STICK_AND_TOUCHPAD],
  ["generic-trigger-squeeze-touchpad-thumbstick", STICK_AND_TOUCHPAD],
  ["htc-vive", TOUCHPAD_ONLY],
  ["generic-trigger-squeeze-touchpad", TOUCHPAD_ONLY],
  ["generic-trigger-touchpad", TOUCHPAD_ONLY],
]);

/** For any other controller, best first. */
const BY_SHAPE = [TWO_BUTTONS, ONE_BUTTON, STICK_ONLY, TOUCHPAD_ONLY];

/** Those of its most exact profile, or else the best that it has the buttons and axes for. */
export function bindingsFor({ hand, gamepad, profiles = [] }: XRInputSource): Bindings {
  if (hand) return FINGERS;
  const named = profiles.flatMap((profile) => BY_PROFILE.get(profile) ?? []);
  return [...named, ...BY_SHAPE].find((each) => gamepad && fits(each, gamepad)) ?? TRIGGER_ONLY;
}

function fits({ steering, jump, menu }: Bindings, { axes, buttons }: Gamepad): boolean {
  return (
    (!steering || AXIS[steering] + 1 < axes.length) &&
    [jump, menu].every((binding) => !binding || BUTTON[binding.button] < buttons.length)
  );
}

/** What is in the left hand and in the right, if anything. */
export type InHands = readonly (Bindings | undefined)[];

export function mainSide(): number {
  return settings.value.handedness === "left" ? LEFT : RIGHT;
}

/** The main hand, unless only the other is there. */
export function holdingSide(hands: readonly { bindings: Bindings | undefined }[]): number {
  return !hands[mainSide()].bindings && hands[1 - mainSide()].bindings ? 1 - mainSide() : mainSide();
}

/** The sides that walk and turn. A stick or a touchpad that has no partner does both. */
export function steeringSides(inHands: InHands): { walks: number; turns: number } {
  const [main, other] = [mainSide(), 1 - mainSide()];
  const [mainSteers, otherSteers] = [inHands[main]?.steering, inHands[other]?.steering];
  return {
    walks: mainSteers && !otherSteers ? main : other,
    turns: otherSteers && !mainSteers ? other : main,
  };
}
