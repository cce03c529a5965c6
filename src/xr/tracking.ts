import { Vector3 } from "three";
import { LEFT, RIGHT } from "../../ecs/core/intent.ts";
import { FINGERS, type InHands, LOOK_AND_PINCH, steeringSides } from "./bindings.ts";
import { isPinchSource, type Pinch, Pinches } from "./pinches.ts";
import { TrackedHand } from "./tracked-hand.ts";

const SIDES: Partial<Record<XRHandedness, number>> = { left: LEFT, right: RIGHT };

/** Metres from a tracked hand within which a pinch is that hand's. */
const SAME_HAND = 0.2;

/** The head and the hands, in the play area's own space. */
export class Tracking {
  readonly head = new Vector3(0, 1.6, 0);
  /** A unit vector. */
  readonly gaze = new Vector3(0, 0, -1);
  readonly hands = [new TrackedHand(), new TrackedHand()] as const;
  readonly pinches = new Pinches();
  /** What the player has been playing with, for naming its controls. A headset that shows nothing waits for a pinch. */
  inHands: InHands = [LOOK_AND_PINCH, LOOK_AND_PINCH];
  /** Whether the headset gave a pose on this frame, and whether its place was measured and not guessed. */
  hasPose = false;
  isLocated = false;
  #sources: (XRInputSource | undefined)[] = [];

  /** Gives `hasPose`. */
  read(frame: XRFrame, space: XRReferenceSpace, seconds: number): boolean {
    const pose = frame.getViewerPose(space);
    const viewer = pose?.transform;
    this.hasPose = viewer !== undefined;
    this.isLocated = this.hasPose && !pose?.emulatedPosition;
    if (viewer) {
      this.head.copy(viewer.position);
      this.gaze.set(0, 0, -1).applyQuaternion(viewer.orientation);
    }
    const all = [...frame.session.inputSources];
    this.#sources = this.#sortSources(all.filter((source) => !isPinchSource(source)));
    const pinches = this.#sortPinches(this.pinches.read(all, frame, space, seconds));
    const { turns } = steeringSides(this.inHands);
    this.hands.forEach((hand, side) => {
      const input = { source: this.#sources[side], pinch: pinches[side], turns: side === turns };
      hand.read(input, frame, space, seconds);
    });
    const looking = this.hands.some(({ looks }) => looks);
    if (this.hands.some(({ bindings }) => bindings))
      this.inHands = this.hands.map(({ bindings }) =>
        looking && bindings === FINGERS ? LOOK_AND_PINCH : bindings,
      );
    return this.hasPose;
  }

  /** Nothing of one session is left pressed in the next. */
  reset(): void {
    this.pinches.clear();
    for (const hand of this.hands) hand.reset();
  }

  /** By handedness, since their order changes when one reconnects. One that has none keeps the first free hand. */
  #sortSources(sources: XRInputSource[]): (XRInputSource | undefined)[] {
    const sided = [LEFT, RIGHT].map((side): XRInputSource | undefined => {
      const own = sources.filter(({ handedness }) => SIDES[handedness] === side);
      return own.find(({ hand }) => !hand) ?? own[0];
    });
    const unsided = sources.filter(({ handedness }) => SIDES[handedness] === undefined);
    for (const side of [LEFT, RIGHT])
      sided[side] ??= unsided.find((source) => source === this.#sources[side]);
    for (const side of [RIGHT, LEFT]) sided[side] ??= unsided.find((source) => !sided.includes(source));
    return sided;
  }

  /** A pinch stays with the hand that it began in. */
  #sortPinches(pinches: Pinch[]): (Pinch | undefined)[] {
    const sided = this.hands.map(({ pinch }) => pinches.find((each) => each === pinch));
    const isFree = (side: number): boolean =>
      !sided[side] && !(this.#sources[side] && !this.#sources[side].hand);
    for (const pinch of pinches) {
      if (sided.includes(pinch) || !pinch.down) continue;
      const likely = this.#sideOf(pinch);
      const side = [likely, 1 - likely].find(isFree);
      if (side !== undefined) sided[side] = pinch;
    }
    return sided;
  }

  /** The one that it names, or that of the tracked hand that is there, or else its side of the head. */
  #sideOf({ source, position }: Pinch): number {
    const named = SIDES[source.handedness];
    if (named !== undefined) return named;
    const [left, right] = this.hands.map((hand) =>
      hand.source?.hand ? hand.position.distanceTo(position) : Number.POSITIVE_INFINITY,
    );
    if (Math.min(left, right) < SAME_HAND) return left < right ? LEFT : RIGHT;
    const { head, gaze } = this;
    return (position.z - head.z) * gaze.x - (position.x - head.x) * gaze.z < 0 ? LEFT : RIGHT;
  }
}
