import { z } from "zod";
import { SECONDS_PER_TICK } from "../../core/rules.ts";
import type { Metric } from "../../definitions/game.ts";
import { SPACE_LIMITS } from "./spaces/space-file.ts";

const count = z.int().min(0);
const metres = z.number().min(0);

export const tallySchema = z.object({
  ticks: count,
  agentTicks: count,
  walked: metres,
  /** The least from the body's centre to a real thing, and the ticks for which that was under the margin. */
  nearestReal: metres,
  marginTicks: count,
  /** With the eyes low. */
  crouchedTicks: count,
  /** Of the laser, and those that met a robot. */
  shots: count,
  hits: count,
  /** Times that a robot's bolt met the player. */
  zapped: count,
});

/** The sums of one round. */
export type RoundTally = z.infer<typeof tallySchema>;

export function createTally(): RoundTally {
  return {
    ticks: 0,
    agentTicks: 0,
    walked: 0,
    nearestReal: SPACE_LIMITS.side,
    marginTicks: 0,
    crouchedTicks: 0,
    shots: 0,
    hits: 0,
    zapped: 0,
  };
}

export const METRICS = {
  completionTime: { unit: "seconds", heading: "time s", digits: 1 },
  travelDistance: { unit: "metres", heading: "walked m", digits: 1 },
  nearestReal: { unit: "metres", heading: "nearest real m", digits: 2 },
  inMarginTime: { unit: "seconds", heading: "in margin s", digits: 1 },
  crouchedTime: { unit: "seconds", heading: "crouched s", digits: 1 },
  shots: { unit: "shots", heading: "shots", digits: 0 },
  zapped: { unit: "times", heading: "zapped", digits: 0 },
} satisfies Record<string, Metric>;

export type FitFigures = Record<keyof typeof METRICS, number>;

export function measure(tallies: readonly RoundTally[]): FitFigures {
  const sum = (key: keyof RoundTally): number => tallies.reduce((total, tally) => total + tally[key], 0);
  return {
    completionTime: sum("ticks") * SECONDS_PER_TICK,
    travelDistance: sum("walked"),
    nearestReal: Math.min(SPACE_LIMITS.side, ...tallies.map(({ nearestReal }) => nearestReal)),
    inMarginTime: sum("marginTicks") * SECONDS_PER_TICK,
    crouchedTime: sum("crouchedTicks") * SECONDS_PER_TICK,
    shots: sum("shots"),
    zapped: sum("zapped"),
  };
}
