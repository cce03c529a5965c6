import { clamp } from "../../core/math.ts";
import type { Goal } from "./level.ts";

/** The change of intensity for each unit of error: after the first drill, and at least. */
const GAIN = { first: 1, least: 0.3 };

/** Beats a minute that count as one unit of error. The paper's people rose by 17 from an intensity of 0.2 to 0.8. */
const BEATS = 35;

/** The most that one drill differs from the last. */
const LARGEST_STEP = 0.3;

export interface Outcome {
  /** The share of its balls that were returned, and the mean heart rate if there was one. */
  returns: number;
  heartRate: number | undefined;
}

/** After this many drills. The steps shrink, so that it settles and does not chase each drill's luck. */
export function nextIntensity(
  goal: Goal,
  intensity: number,
  { returns, heartRate }: Outcome,
  drills: number,
): number {
  const error = "returns" in goal ? returns - goal.returns : missOfZone(goal.heartRate, heartRate) / BEATS;
  const gain = Math.max(GAIN.least, GAIN.first / Math.sqrt(drills));
  return clamp(intensity + clamp(gain * error, -LARGEST_STEP, LARGEST_STEP), 0, 1);
}

/** From the zone's middle, for a rate outside it. With no sensor, nothing changes. */
function missOfZone([least, most]: readonly number[], heartRate: number | undefined): number {
  return heartRate === undefined || (heartRate >= least && heartRate <= most)
    ? 0
    : (least + most) / 2 - heartRate;
}
