import { z } from "zod";
import { SECONDS_PER_TICK } from "../../core/rules.ts";
import type { Metric } from "../../definitions/game.ts";
import { BUILDING_LIMITS, MOST_FIRES } from "./buildings/limits.ts";

/** Places kept of each player's path. A longer one is thinned. */
export const MOST_PATH_POINTS = 1000;

const count = z.int().min(0);
const amount = z.number().min(0);

const playerSchema = z.object({
  agentTicks: count,
  /** Metres. */
  walked: amount,
  /** Each squeeze of the handle is one. */
  extinguisherUses: count,
  commands: count,
  /** Seconds upright in smoke, each weighted by its thickness. */
  inSmoke: amount,
  /** The last tick on which they were away from every exit. */
  insideUntil: count,
  /** [x, z] on the plan, in tenths of a metre. */
  path: z.array(z.tuple([z.int(), z.int()])).max(MOST_PATH_POINTS),
});

export const tallySchema = z.object({
  ticks: count,
  players: z.array(playerSchema).length(2),
  /** Ticks from one place of a path to the next. */
  pathTicks: z.int().min(1),
  /** The metres between the players, summed over the ticks. */
  separation: amount,
  occupants: count.max(BUILDING_LIMITS.people),
  /** In order. `seat` led them. */
  rescues: z
    .array(z.object({ occupant: count, tick: count, seat: count.max(1).nullable() }))
    .max(BUILDING_LIMITS.people),
  /** By fire: the tick by which it was out, or 0. */
  putOutAt: z.array(count).max(MOST_FIRES),
  /** As `inSmoke`, summed over the occupants while they were being led. */
  ledInSmoke: amount,
});

export type DrillTally = z.infer<typeof tallySchema>;

export function createTally(occupants: number, fires: number): DrillTally {
  const player = (): DrillTally["players"][number] => ({
    agentTicks: 0,
    walked: 0,
    extinguisherUses: 0,
    commands: 0,
    inSmoke: 0,
    insideUntil: 0,
    path: [],
  });
  return {
    ticks: 0,
    players: [player(), player()],
    pathTicks: 30,
    separation: 0,
    occupants,
    rescues: [],
    putOutAt: Array(fires).fill(0),
    ledInSmoke: 0,
  };
}

/** The first six are the measurements of Liu et al. (2022). */
export const METRICS = {
  completionTime: { unit: "seconds", heading: "time s", digits: 1 },
  completionOffset: { unit: "seconds", heading: "offset s", digits: 1 },
  travelDistance: { unit: "metres", heading: "walked m", digits: 1 },
  playerDistance: { unit: "metres", heading: "apart m", digits: 1 },
  extinguisherUses: { unit: "uses", heading: "extinguisher", digits: 0 },
  commands: { unit: "commands", heading: "commands", digits: 0 },
  occupants: { unit: "people", heading: "occupants", digits: 0 },
  rescued: { unit: "people", heading: "rescued", digits: 0 },
} satisfies Record<string, Metric>;

export type DrillFigures = Record<keyof typeof METRICS, number>;

export function measure([tally = createTally(0, 0)]: readonly DrillTally[]): DrillFigures {
  const [first, second] = tally.players;
  return {
    completionTime: tally.ticks * SECONDS_PER_TICK,
    completionOffset: Math.abs(first.insideUntil - second.insideUntil) * SECONDS_PER_TICK,
    travelDistance: (first.walked + second.walked) / 2,
    playerDistance: tally.separation / Math.max(1, tally.ticks),
    extinguisherUses: first.extinguisherUses + second.extinguisherUses,
    commands: first.commands + second.commands,
    occupants: tally.occupants,
    rescued: tally.rescues.length,
  };
}
