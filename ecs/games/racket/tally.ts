import { z } from "zod";
import { SECONDS_PER_TICK } from "../../core/rules.ts";
import type { Metric } from "../../definitions/game.ts";
import { spotSchema } from "./shot.ts";

const count = z.int().min(0);

const ballSchema = z.object({
  outcome: z.enum(["returned", "lost", "mistake"]),
  /** Where it was served to, and where it ended: for one that was struck, on the table, in the net or on the floor. */
  bounce: spotSchema,
  end: spotSchema,
});

export type CountedBall = z.infer<typeof ballSchema>;

export const tallySchema = z.object({
  ticks: count,
  agentTicks: count,
  walked: z.number().min(0),
  /** Served, and of those the ones that bounced on the player's half, with the most metres by which one missed its place. */
  shots: count,
  landed: count,
  aimError: z.number().min(0),
  /** In the order in which they were counted. */
  balls: z.array(ballSchema),
  longestStreak: count,
  /** The mean of the drill's three means, each from 0 to 1. */
  intensity: z.number(),
  /** The least share of its width that the drill was narrowed to. */
  narrowed: z.number().min(0).max(1),
});

/** The sums of one drill. */
export type DrillTally = z.infer<typeof tallySchema>;

export function createTally(): DrillTally {
  return {
    ticks: 0,
    agentTicks: 0,
    walked: 0,
    shots: 0,
    landed: 0,
    aimError: 0,
    balls: [],
    longestStreak: 0,
    intensity: 0,
    narrowed: 1,
  };
}

export const METRICS = {
  completionTime: { unit: "seconds", heading: "time s", digits: 1 },
  intensity: { unit: "from 0 to 1", heading: "intensity", digits: 2 },
  shots: { unit: "balls", heading: "shots", digits: 0 },
  landed: { unit: "balls", heading: "landed", digits: 0 },
  aimError: { unit: "metres", heading: "aim error m", digits: 3 },
  returned: { unit: "balls", heading: "returned", digits: 0 },
  lost: { unit: "balls", heading: "lost", digits: 0 },
  mistakes: { unit: "balls", heading: "mistakes", digits: 0 },
  travelDistance: { unit: "metres", heading: "moved m", digits: 1 },
} satisfies Record<string, Metric>;

export type RacketFigures = Record<keyof typeof METRICS, number>;

export function measure(tallies: readonly DrillTally[]): RacketFigures {
  const sum = (of: (tally: DrillTally) => number): number =>
    tallies.reduce((total, tally) => total + of(tally), 0);
  const ended = (how: CountedBall["outcome"]): number =>
    sum(({ balls }) => balls.filter(({ outcome }) => outcome === how).length);
  const shots = sum((tally) => tally.shots);
  return {
    completionTime: sum(({ ticks }) => ticks) * SECONDS_PER_TICK,
    intensity: sum((tally) => tally.intensity * tally.shots) / Math.max(1, shots),
    shots,
    landed: sum(({ landed }) => landed),
    aimError: Math.max(0, ...tallies.map(({ aimError }) => aimError)),
    returned: ended("returned"),
    lost: ended("lost"),
    mistakes: ended("mistake"),
    travelDistance: sum(({ walked }) => walked),
  };
}
