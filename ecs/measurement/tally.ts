import { TICKS_PER_SECOND } from "../rules.ts";

/** Running sums for one room, from when the second player leaves the room before until it leaves this one. */
export interface Tally {
  ticks: number;
  /** Ticks before the exit opened. */
  shutTicks: number;
  /** Ticks with both players in a collaboration zone. */
  zoneTicks: number;
  /** Ticks within personal space. */
  closeTicks: number;
  /** Metres between the players, summed over the ticks. */
  separation: number;
  /** Metres, by both players together. */
  walked: number;
}

export const MEASUREMENTS = [
  "collaborationTime",
  "completionTime",
  "degree",
  "playerDistance",
  "travelDistance",
  "closeProximityTime",
] as const;

/** Times are in seconds and distances in metres. */
export type Measurements = Record<(typeof MEASUREMENTS)[number], number>;

export function createTally(): Tally {
  return { ticks: 0, shutTicks: 0, zoneTicks: 0, closeTicks: 0, separation: 0, walked: 0 };
}

export function sumTallies(tallies: Iterable<Tally>): Tally {
  const sum = createTally();
  for (const tally of tallies) {
    for (const key of Object.keys(sum) as (keyof Tally)[]) sum[key] += tally[key];
  }
  return sum;
}

export function toMeasurements(tally: Tally): Measurements {
  const ticks = Math.max(1, tally.ticks);
  return {
    collaborationTime: tally.zoneTicks / TICKS_PER_SECOND,
    completionTime: tally.ticks / TICKS_PER_SECOND,
    degree: tally.zoneTicks / ticks,
    playerDistance: tally.separation / ticks,
    travelDistance: tally.walked / 2,
    closeProximityTime: tally.closeTicks / TICKS_PER_SECOND,
  };
}
