import { Vector3 } from "three";
import type { Tracking } from "./tracking.ts";

/** Metres and radians within which a head never stays, and the seconds after which it has stayed. */
const STILL = { metres: 0.002, radians: 0.004, seconds: 3 };

/** Seconds without a pose after which nobody can be playing. */
const UNTRACKED = 1.5;

/** Notices that a headset has been put down. A Quest goes on drawing frames for a while before it says so. */
export class Wearing {
  readonly #rest = { head: new Vector3(), gaze: new Vector3(0, 0, -1) };
  readonly #lastHead = new Vector3();
  #stillSeconds = 0;
  #untrackedSeconds = 0;

  get takenOff(): boolean {
    return this.#stillSeconds > STILL.seconds || this.#untrackedSeconds > UNTRACKED;
  }

  /** Once a frame. */
  update({ head, gaze, hands }: Tracking, tracked: boolean, seconds: number): void {
    this.#untrackedSeconds = tracked ? 0 : this.#untrackedSeconds + seconds;
    const rest = this.#rest;
    const isUsed = hands.some(({ select, stick }) => select.pressed || Math.hypot(stick.x, stick.y) > 0.5);
    if (isUsed || head.distanceTo(rest.head) > STILL.metres || gaze.angleTo(rest.gaze) > STILL.radians) {
      rest.head.copy(head);
      rest.gaze.copy(gaze);
      this.#stillSeconds = 0;
    }
    // Real sensors tremble even on a table. A pose that never changes at all is an emulator's.
    else if (!head.equals(this.#lastHead)) this.#stillSeconds += seconds;
    this.#lastHead.copy(head);
  }

  reset(): void {
    this.#stillSeconds = this.#untrackedSeconds = 0;
  }
}
