import { z } from "zod";
import { parseJson } from "../../../../ecs/content/json.ts";
import type { SourceFile } from "../../../../ecs/content/problems.ts";
import { MAX_SEED } from "../../../../ecs/core/random.ts";
import { buildingSchema, fireSchema } from "../../../../ecs/games/fire/buildings/building-file.ts";
import { readUnfinishedBuilding } from "../../../../ecs/games/fire/buildings/read-building.ts";
import type { FireContent } from "../../../../ecs/games/fire/content.ts";
import { readDrill } from "../../../../ecs/games/fire/read-drill.ts";
import { STRATEGIES } from "../../../../ecs/games/fire/synthesis/synthesize.ts";
import { DEFAULT_WEIGHTS } from "../../../../ecs/games/fire/synthesis/targets.ts";

const figures = z.object({ length: z.number(), turns: z.number(), fires: z.number(), smoke: z.number() });

/** A group has a `count`, and a pinned fire a `radius` in metres. */
const markSchema = z.object({
  at: fireSchema.shape.at,
  count: z.int().min(1).optional(),
  tree: z.string().optional(),
  radius: z.number().optional(),
});

const marks = z.array(markSchema).optional();

const methodSchema = z.object({
  strategy: z.enum(STRATEGIES).catch("varied"),
  weights: figures.catch(DEFAULT_WEIGHTS),
});

export const designSchema = z.object({
  /** An installed building's id, or the name of the file that was opened. */
  name: z.string(),
  building: z.union([z.string(), buildingSchema]),
  /** Each list takes the place of the building's own. */
  marks: z.object({ exits: marks, groups: marks, starts: marks, pins: marks }),
  preset: z.string(),
  /** The targets that were set by hand. */
  given: figures.partial(),
  seed: z.int().min(0).max(MAX_SEED),
  /** A level file's own fires, which stand until something is changed. */
  opened: methodSchema.extend({ fires: z.array(fireSchema) }).optional(),
});

/** All that a trainer has chosen. The drill follows from it. */
export type Design = z.infer<typeof designSchema>;
export type Mark = z.infer<typeof markSchema>;
export type Kind = keyof Design["marks"];

export const USUAL_PRESET = "medium";

export function newDesign(name: string, building: Design["building"] = name): Design {
  return { name, building, marks: {}, preset: USUAL_PRESET, given: {}, seed: 1 };
}

/** Reads a building in any of its forms, or a level file. Throws an `InputError` to refuse it. */
export function designOfFile(content: FireContent, file: SourceFile): Design {
  // So that a file called "school" is not taken for the installed one.
  const name = content.buildings.has(file.path) ? `${file.path} (file)` : file.path;
  if (!/"(building|routes)"\s*:/.test(file.text)) return newDesign(name, readUnfinishedBuilding(file));
  const { building, preset = USUAL_PRESET, targets = {}, seed, fires } = readDrill(content, file);
  const opened = { ...methodSchema.parse(parseJson(file).value), fires };
  return { ...newDesign(name, building), preset, given: targets, seed, opened };
}
