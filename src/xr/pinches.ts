import { Quaternion, Ray, Vector3 } from "three";

/** Seconds that even the quickest pinch lasts, so that a tick sees it. */
const SHORTEST = 0.06;

/** Metres along the line of sight at which a hand is taken to be, if the system does not say. */
const ARM = 0.45;

/** One pinch that the system has reported. Its ray starts along the line of sight, and then follows the hand. */
export class Pinch {
  readonly source: XRInputSource;
  readonly ray = new Ray();
  readonly orientation = new Quaternion();
  /** Where the hand is, and where it was at first. */
  readonly position = new Vector3();
  readonly start = new Vector3();
  located = false;
  /** The fingers have parted. */
  ended = false;
  /** Seconds for which the game has seen it. */
  age = 0;
  /** False on its last frame. */
  down = true;

  constructor(source: XRInputSource) {
    this.source = source;
  }

  locate(frame: XRFrame, space: XRReferenceSpace): void {
    const { targetRaySpace, gripSpace } = this.source;
    const aim = frame.getPose(targetRaySpace, space)?.transform;
    const grip = gripSpace && frame.getPose(gripSpace, space)?.transform;
    if (!aim) return;
    this.orientation.set(aim.orientation.x, aim.orientation.y, aim.orientation.z, aim.orientation.w);
    this.ray.origin.copy(aim.position);
    this.ray.direction.set(0, 0, -1).applyQuaternion(this.orientation);
    if (grip) this.position.copy(grip.position);
    else if (!gripSpace || !this.located) this.ray.at(ARM, this.position);
    if (!this.located) this.start.copy(this.position);
    this.located = true;
  }
}

/** Whether only the session's events tell of its presses. Vision Pro makes a new such source for each pinch. */
export function isPinchSource({ targetRayMode, gamepad, hand }: XRInputSource): boolean {
  return targetRayMode === "transient-pointer" || !(gamepad || hand);
}

/** The pinches under way. They come from events, since a quick one starts and ends between two frames. */
export class Pinches {
  #all: Pinch[] = [];

  /** Takes a `selectstart` or a `selectend`. */
  note({ type, inputSource, frame }: XRInputSourceEvent, space: XRReferenceSpace): void {
    if (!isPinchSource(inputSource)) return;
    if (type === "selectstart") this.#all.push(new Pinch(inputSource));
    for (const pinch of this.#all) {
      if (pinch.source !== inputSource || pinch.ended) continue;
      if (type === "selectend") pinch.ended = true;
      if (!pinch.located) pinch.locate(frame, space);
    }
  }

  /** Once a frame. */
  read(sources: XRInputSource[], frame: XRFrame, space: XRReferenceSpace, seconds: number): Pinch[] {
    this.#all = this.#all.filter(({ down }) => down);
    for (const pinch of this.#all) {
      pinch.ended ||= !sources.includes(pinch.source);
      if (!pinch.ended) pinch.locate(frame, space);
      pinch.down = !pinch.ended || pinch.age < SHORTEST;
      pinch.age += seconds;
    }
    return this.#all.filter(({ located }) => located);
  }

  clear(): void {
    this.#all = [];
  }
}
