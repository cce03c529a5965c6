import { z } from "zod";
import type { Content } from "../../content/content.ts";
import { checkSchema, parseJson } from "../../content/json.ts";
import { InputError, type SourceFile } from "../../content/problems.ts";
import { buildingSchema } from "./buildings/building-file.ts";
import { type FireLevel, fireLevelSchema, surveyLevel } from "./level.ts";
import { type DrillPreset, TERMS } from "./synthesis/targets.ts";

const { seed, targets, building, fires } = fireLevelSchema.shape;

/** Its routes and figures follow from these, and are not read. */
const fileSchema = z.object({ format: z.literal(1), seed: seed.default(1), targets, building, fires });

/** Reads a level file. It counts as a preset's if it has that preset's building and targets. */
export function readDrill(content: Content, file: SourceFile): FireLevel {
  const document = parseJson(file);
  const written = document.value as { levels?: unknown; building?: unknown } | null;
  if (Array.isArray(written?.levels))
    throw new InputError([
      document.problem(["levels"], "is a list of levels. Write each to a file, with --out."),
    ]);
  // First, since a choice of two shapes could not say which field is wrong.
  if (typeof written?.building === "object")
    checkSchema(document, buildingSchema, written.building, ["building"]);
  const { format: _, ...level } = checkSchema(document, fileSchema);
  surveyLevel(content, level, (path, message) => {
    throw new InputError([document.problem(path, message)]);
  });
  const preset = ([...content.presets.values()] as DrillPreset[]).find(
    (each) => each.building === level.building && TERMS.every((term) => each[term] === level.targets?.[term]),
  );
  return { ...(preset && { preset: preset.id }), ...level };
}
