import { z } from "zod";
import { length } from "../../../core/math.ts";
import type { Court } from "../court.ts";
import { SHOT_LIMITS } from "../shot.ts";
import { type Draft, SIDES } from "./envelope.ts";

/** The three that make up a drill's intensity. Each is from 0 to 1 of its court's range. */
export const MEANS = ["distance", "speed", "frequency"] as const;

export const DURATIONS = { least: 5, most: 1200 };

export const USUAL_SHOTS = 40;

const share = z.number().min(0).max(1);

export const targetsSchema = z.strictObject({
  distance: share,
  speed: share,
  frequency: share,
  side: z.enum(SIDES).default("any"),
  /** With neither, a drill has the usual number. */
  shots: z.int().min(SHOT_LIMITS.least).max(SHOT_LIMITS.synthesized).optional(),
  duration: z.number().min(DURATIONS.least).max(DURATIONS.most).optional(),
});

export type Targets = z.infer<typeof targetsSchema>;

export const DEFAULT_WEIGHTS = {
  distance: 1,
  speed: 1,
  frequency: 1,
  duration: 0.1,
  variation: 0.5,
  side: 0.1,
};

export type Terms = typeof DEFAULT_WEIGHTS;
export type Cost = Terms & { total: number };

/** Metres and m/s within which two shots are alike. */
export const ALIKE = { place: 0.1, speed: 0.3 };

/** The paper divides by the target. This stands in for one of 0. */
const NARROWEST = 0.01;

export function toShare([low, high]: readonly number[], value: number): number {
  return (value - low) / (high - low);
}

export function fromShare([low, high]: readonly number[], share: number): number {
  return low + share * (high - low);
}

function miss(value: number, target: number): number {
  return 1 - Math.exp(-((value - target) ** 2) / (2 * Math.max(NARROWEST, target) ** 2));
}

/** A row of shots with the sums that its cost needs, so that changing one shot costs the same however many there are. */
export class Row {
  readonly shots: Draft[] = [];
  readonly #ranges: Court["ranges"];
  readonly #targets: Targets;
  readonly #sums = { distance: 0, speed: 0, rate: 0, seconds: 0, alike: 0, astray: 0 };

  constructor({ ranges }: Court, targets: Targets, shots: readonly Draft[]) {
    this.#ranges = ranges;
    this.#targets = targets;
    for (const shot of shots) this.#count(this.shots.push(shot) - 1, 1);
  }

  replace(index: number, shot: Draft): void {
    this.#count(index, -1);
    this.shots[index] = shot;
    this.#count(index, 1);
  }

  /** `duration` is in seconds, and `variation` and `side` are the shares of shots that are alike and astray. */
  measure(): Terms {
    const [sums, ranges, count] = [this.#sums, this.#ranges, this.shots.length];
    const pairs = Math.max(1, count - 1);
    return {
      distance: toShare(ranges.distance, sums.distance / pairs),
      speed: toShare(ranges.speed, sums.speed / count),
      frequency: toShare(ranges.frequency, sums.rate / count),
      duration: sums.seconds,
      variation: sums.alike / pairs,
      side: sums.astray / count,
    };
  }

  cost(weights: Terms): Cost {
    const [measured, targets] = [this.measure(), this.#targets];
    const distance = miss(measured.distance, targets.distance);
    const speed = miss(measured.speed, targets.speed);
    const frequency = miss(measured.frequency, targets.frequency);
    const duration = targets.duration === undefined ? 0 : miss(measured.duration, targets.duration);
    const { variation, side } = measured;
    const total =
      weights.distance * distance +
      weights.speed * speed +
      weights.frequency * frequency +
      weights.duration * duration +
      weights.variation * variation +
      weights.side * side;
    return { total, distance, speed, frequency, duration, variation, side };
  }

  #count(index: number, sign: number): void {
    const [sums, shot, { side }] = [this.#sums, this.shots[index], this.#targets];
    sums.speed += sign * shot.speed;
    sums.rate += sign * shot.rate;
    sums.seconds += (sign * 60) / shot.rate;
    if (side !== "any" && shot.x < 0 !== (side === "left")) sums.astray += sign;
    for (let next = index - 1; next <= index + 1; next += 2) {
      if (next < 0 || next >= this.shots.length) continue;
      const other = this.shots[next];
      const metres = length(shot.x - other.x, shot.depth - other.depth);
      sums.distance += sign * metres;
      if (metres <= ALIKE.place && Math.abs(shot.speed - other.speed) <= ALIKE.speed) sums.alike += sign;
    }
  }
}
