import { z } from "zod";
import { titledHeader } from "../../../content/curve.ts";
import { checkSchema, parseJson } from "../../../content/json.ts";
import { LIMITS } from "../../../content/limits.ts";
import { InputError, type Problem, type SourceFile, unknownName } from "../../../content/problems.ts";
import { MAX_WEIGHT } from "../../../search/annealer.ts";
import { MEASURES } from "./measures.ts";

/** Degrees lie between 0 and 1, which bounds their variance. */
export const MAX_VARIANCE = 0.25;
const MOST_PACKS = 20;

const weight = z.number().min(0).max(MAX_WEIGHT);

export const weightsSchema = z.strictObject({
  mean: weight,
  variance: weight,
  progress: weight,
  size: weight,
  repetition: weight,
});

export const targetsSchema = z.object({
  mean: z.number().min(0).max(1),
  // A variance out of reach is only a warning, even past what any degrees allow.
  variance: z.number().min(0).max(1),
  size: z.int().min(1).max(LIMITS.roomsPerLevel),
});

const presetSchema = z.strictObject({
  ...titledHeader,
  title: z.string(),
  measure: z.enum(MEASURES).optional(),
  ...targetsSchema.shape,
  curve: titledHeader.id,
  weights: weightsSchema.partial().optional(),
  /** Drawn on besides the main pack. */
  packs: z.array(titledHeader.id).max(MOST_PACKS).optional(),
  maxUses: targetsSchema.shape.size.optional(),
  /** Kept off the front page. Links, studies and commands still take it. */
  unlisted: z.boolean().optional(),
});

export type Preset = z.infer<typeof presetSchema>;
export type Targets = z.infer<typeof targetsSchema>;
export type Weights = z.infer<typeof weightsSchema>;

/** With `curveIds` and `packs`, also checks that what the preset names exists. */
export function parsePreset(file: SourceFile, curveIds?: Iterable<string>, packs?: Iterable<string>): Preset {
  const document = parseJson(file);
  const preset = checkSchema(document, presetSchema);
  const unknown = (path: [string, ...number[]], kind: string, id: string, ids?: string[]): Problem[] =>
    ids && !ids.includes(id) ? [document.problem(path, unknownName(kind, id, ids))] : [];
  const knownPacks = packs && [...packs];
  const problems = [
    ...unknown(["curve"], "curve", preset.curve, curveIds && [...curveIds]),
    ...(preset.packs ?? []).flatMap((pack, index) => unknown(["packs", index], "pack", pack, knownPacks)),
  ];
  if (problems.length > 0) throw new InputError(problems);
  return preset;
}

/** The packs that a preset draws on besides the main one, with any that were asked for. */
export function packsFor(preset: Preset, asked: readonly string[] = []): string[] {
  return [...new Set([...(preset.packs ?? []), ...asked])];
}
