/** Metres at which a gesture starts, and at which it ends. The gap keeps a trembling hand from flickering. */
interface Band {
  on: number;
  off: number;
}

/** From the thumb's tip to the index finger's. */
const PINCH: Band = { on: 0.022, off: 0.04 };

/** From the middle finger's tip to the wrist. */
const CURLED: Band = { on: 0.09, off: 0.11 };

/** How much further from the wrist the index finger's tip is than the middle finger's. */
const INDEX_CURLED: Band = { on: 0.015, off: 0.028 };

const JOINTS: XRHandJoint[] = ["wrist", "thumb-tip", "index-finger-tip", "middle-finger-tip"];

/**
 * Tells a pinch from a fist. Many people pinch with the other fingers curled, and in many fists the thumb lies on the
 * index finger, so it is the index finger's curl that decides.
 */
export class Fingers {
  pinch = false;
  fist = false;
  #touching = false;
  #curled = false;
  #clenched = false;
  /** The thumb's touch is part of something else, until it ends. */
  #touchIsSpent = false;
  /** The curl has been part of a pinch, so it holds nothing once the pinch ends. */
  #curlIsSpent = false;

  /** A fist that has the index finger in it too, and so is neither a resting hand nor the start of a pinch. */
  get isClenched(): boolean {
    return this.#clenched;
  }

  /** False if the joints are out of sight. `claimed` is true while the system reports this pinch itself. */
  read(hand: XRHand, frame: XRFrame, space: XRReferenceSpace, claimed: boolean): boolean {
    const [wrist, thumb, index, middle] = JOINTS.map((name) => {
      const joint = hand.get(name);
      return joint && frame.getJointPose?.(joint, space)?.transform.position;
    });
    if (!wrist || !thumb || !index || !middle) return false;
    const curl = metresBetween(middle, wrist);
    this.#touching = isWithin(metresBetween(thumb, index), PINCH, this.#touching);
    this.#curled = isWithin(curl, CURLED, this.#curled);
    this.#clenched =
      this.#curled && isWithin(metresBetween(index, wrist) - curl, INDEX_CURLED, this.#clenched);

    this.#touchIsSpent = this.#touching && (this.#touchIsSpent || this.#clenched || claimed);
    this.pinch = this.#touching && !this.#touchIsSpent;
    this.#curlIsSpent = this.#curled && !this.#clenched && (this.#curlIsSpent || this.pinch || claimed);
    this.fist = this.#curled && !this.#curlIsSpent;
    return true;
  }
}

function isWithin(metres: number, { on, off }: Band, was: boolean): boolean {
  return metres < (was ? off : on);
}

function metresBetween(a: DOMPointReadOnly, b: DOMPointReadOnly): number {
  return Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
}
