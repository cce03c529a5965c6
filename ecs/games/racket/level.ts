import { z } from "zod";
import type { Content } from "../../content/content.ts";
import { fileHeader, name } from "../../content/fields.ts";
import { findContent } from "../../content/left-out.ts";
import { MAX_SEED } from "../../core/random.ts";
import { type Court, courtSchema } from "./court.ts";
import { SHOT_LIMITS, shotSchema } from "./shot.ts";
import { DURATIONS, targetsSchema } from "./synthesis/cost.ts";

export const USUAL_COURT = "table-tennis";

export const MOST_DRILLS = 40;

const share = z.number().min(0).max(1);
const seconds = z.number().min(DURATIONS.least).max(DURATIONS.most);
const rest = z.number().min(0).max(600);
const beats = z.number().min(40).max(220);

/** What each next drill is set to hold the player near: a share of returns, or a zone of beats a minute. */
const goalSchema = z.union(
  [
    z.strictObject({ returns: z.number().min(0.1).max(0.95) }),
    z.strictObject({ heartRate: z.tuple([beats, beats]).refine(([low, high]) => low < high) }),
  ],
  'give { "returns": a share from 0.1 to 0.95 } or { "heartRate": [least, most] }',
);

export type Goal = z.infer<typeof goalSchema>;

export const presetSchema = z
  .strictObject({
    ...fileHeader,
    title: z.string().min(1).max(80),
    court: name.default(USUAL_COURT),
    /** Of its one drill, or of the first of those that adapt. */
    targets: targetsSchema.optional(),
    adapt: z.strictObject({ goal: goalSchema, drills: z.int().min(2).max(MOST_DRILLS), rest }).optional(),
    workout: z
      .strictObject({
        warmUp: seconds,
        intervals: z
          .int()
          .min(1)
          .max(MOST_DRILLS - 2),
        work: seconds,
        rest,
        coolDown: seconds.optional(),
        /** The intervals follow it, from the first intensity at its lowest to the second at its highest. */
        curve: name,
        intensity: z.tuple([share, share]),
      })
      .optional(),
  })
  .refine(
    ({ targets, workout, adapt }) => (workout ? !targets && !adapt : targets),
    'give "targets" or "workout", and "adapt" only with "targets"',
  );

export type RacketPreset = z.infer<typeof presetSchema>;

const drillSchema = z
  .object({
    kind: z.enum(["drill", "warm-up", "interval", "cool-down"]).default("drill"),
    /** Seconds before it. */
    rest: rest.default(0),
    /** Without shots it is synthesized from these, as it begins. */
    targets: targetsSchema.optional(),
    shots: z.array(shotSchema).min(1).max(SHOT_LIMITS.recorded).optional(),
  })
  .refine(({ targets, shots }) => targets || shots);

export type Drill = z.infer<typeof drillSchema>;

export const racketLevelSchema = z.object({
  preset: name.optional(),
  seed: z.int().min(0).max(MAX_SEED),
  /** An installed one's id, or the whole of it. */
  court: z.union([name, courtSchema], "give a court's id, or the whole court").default(USUAL_COURT),
  drills: z.array(drillSchema).min(1).max(MOST_DRILLS),
  /** With one, each drill after the first takes its three means from how the last went. */
  goal: goalSchema.optional(),
  /** The balls that whoever sent the link returned. */
  challenge: z.int().min(0).optional(),
});

export type RacketLevel = z.infer<typeof racketLevelSchema>;

export function courtOf(content: Content, named: RacketLevel["court"]): Court {
  if (typeof named !== "string") return named;
  return findContent<Court>(content, "courts", named);
}

/** As a file or a link has to name it, for someone who has no mods. */
export function carriedCourt(content: Content, court: Court): RacketLevel["court"] {
  const source = content.sources.get(court);
  return source && !source.modded ? court.id : court;
}

/** A level's drills are its stages. */
export function stagesOf({ drills }: RacketLevel): string[] {
  return drills.map(({ kind }, index) => `${kind}-${index + 1}`);
}
