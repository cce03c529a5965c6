import type { Intent } from "../../ecs/core/intent.ts";
import { unpackIntent } from "./intent-state.ts";
import type { InputPacket } from "./packets.ts";

/** Inputs kept at most. Past half a second, older ones are no use. */
const LONGEST = 30;

/** Inputs that should be left over at the leanest moment, to ride out jitter. */
const RESERVE = 2;

/** Ticks over which the leanest moment is judged. */
const WINDOW = 30;

/** Extra steps earned on each tick, to allow for a guest whose clock runs a little fast. */
const DRIFT = 0.01;

interface Queued {
  sequence: number;
  intent: Intent;
}

/**
 * Plays a guest's inputs once each and in order, which is what makes its prediction come true. It catches
 * up only on ticks that it has missed, so sending faster gains nothing.
 */
export class InputQueue {
  /** The number of the last input that was taken. */
  sequence = 0;
  #queued: Queued[] = [];
  #credit = 0;
  #surplus = 0;
  #leanest = Number.POSITIVE_INFINITY;
  #ticks = 0;

  /** Throws, and takes nothing, if any input is impossible. */
  add({ sequence: last, inputs }: InputPacket): void {
    const newest = this.#queued.at(-1)?.sequence ?? this.sequence;
    const all = inputs.map((input, i) => ({
      sequence: last - inputs.length + 1 + i,
      intent: unpackIntent(input),
    }));
    this.#queued = [...this.#queued, ...all.filter(({ sequence }) => sequence > newest)].slice(-LONGEST);
  }

  /** This tick's inputs: none when starved, and two when catching up. */
  take(): Intent[] {
    this.#leanest = Math.min(this.#leanest, this.#queued.length);
    if (++this.#ticks % WINDOW === 0) {
      this.#surplus = this.#leanest - RESERVE;
      this.#leanest = Number.POSITIVE_INFINITY;
    }
    this.#credit = Math.min(LONGEST, this.#credit + (this.#queued.length === 0 ? 1 : DRIFT));
    const hurry =
      this.#surplus > 0 && this.#credit >= 1 && this.#queued.length > 1 && isOnlyAStep(this.#queued);
    if (hurry) {
      this.#credit--;
      this.#surplus--;
    }
    const taken = this.#queued.splice(0, hurry ? 2 : 1);
    this.sequence = taken.at(-1)?.sequence ?? this.sequence;
    return taken.map(({ intent }) => intent);
  }
}

/** Whether nothing would be lost if the first input only moved the body. */
function isOnlyAStep([{ intent: first }, { intent: second }]: Queued[]): boolean {
  const tossing = first.toss.x !== 0 || first.toss.z !== 0;
  return (
    !first.reset &&
    first.command === 0 &&
    !tossing &&
    first.hands.every((hand, side) => hand.grip === second.hands[side].grip)
  );
}
