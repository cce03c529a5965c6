import { z } from "zod";
import type { Content } from "../../content/content.ts";
import { checkSchema } from "../../content/json.ts";
import { openLevelFile } from "../../content/level-file.ts";
import { type SourceFile, unknownName } from "../../content/problems.ts";
import { faultOfCourt } from "./content.ts";
import { courtSchema } from "./court.ts";
import { courtOf, type RacketLevel, racketLevelSchema } from "./level.ts";
import { faultOf, SHOT_LIMITS, type Shot, shotSchema } from "./shot.ts";
import type { Targets, Terms } from "./synthesis/cost.ts";
import type { Appraisal } from "./synthesis/synthesize.ts";

/** A level file, as it is written. */
export interface DrillFile extends Appraisal {
  format: 1;
  game: "racket";
  seed: number;
  strategy: "varied" | "paper" | "recorded";
  targets: Targets;
  weights: Terms;
  court: RacketLevel["court"];
  shots: Shot[];
}

const { seed, court } = racketLevelSchema.shape;

/** Its figures follow from these, and are not read. */
const fileSchema = z.object({
  format: z.literal(1),
  seed: seed.default(1),
  court,
  shots: z.array(shotSchema).min(1).max(SHOT_LIMITS.recorded),
});

export function levelOfFile({
  seed,
  court,
  shots,
}: Pick<DrillFile, "seed" | "court" | "shots">): RacketLevel {
  return { seed, court, drills: [{ kind: "drill", rest: 0, shots }] };
}

export function readDrillFile(content: Content, file: SourceFile): RacketLevel {
  const { document, refuse } = openLevelFile(file, "court", courtSchema);
  const read = checkSchema(document, fileSchema);
  if (typeof read.court === "string" && !content.courts.has(read.court))
    refuse(["court"], unknownName("court", read.court, content.courts.keys()));
  const played = courtOf(content, read.court);
  const [path, message] = faultOfCourt(played) ?? [];
  if (path && message) refuse(["court", ...path], message);
  for (const [index, shot] of read.shots.entries()) {
    const fault = faultOf(played, shot);
    if (fault) refuse(["shots", index], fault);
  }
  return levelOfFile(read);
}
