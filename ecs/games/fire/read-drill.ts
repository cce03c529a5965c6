import { z } from "zod";
import type { Content } from "../../content/content.ts";
import { checkSchema } from "../../content/json.ts";
import { openLevelFile } from "../../content/level-file.ts";
import type { SourceFile } from "../../content/problems.ts";
import { buildingSchema } from "./buildings/building-file.ts";
import { type FireLevel, fireLevelSchema, surveyLevel } from "./level.ts";
import { type DrillPreset, TERMS } from "./synthesis/targets.ts";

const { seed, targets, building, fires } = fireLevelSchema.shape;

/** Its routes and figures follow from these, and are not read. */
const fileSchema = z.object({ format: z.literal(1), seed: seed.default(1), targets, building, fires });

/** Reads a level file. It counts as a preset's if it has that preset's building and targets. */
export function readDrill(content: Content, file: SourceFile): FireLevel {
  const { document, refuse } = openLevelFile(file, "building", buildingSchema);
  const { format: _, ...level } = checkSchema(document, fileSchema);
  surveyLevel(content, level, refuse);
  const preset = ([...content.presets.values()] as DrillPreset[]).find(
    (each) => each.building === level.building && TERMS.every((term) => each[term] === level.targets?.[term]),
  );
  return { ...(preset && { preset: preset.id }), ...level };
}
