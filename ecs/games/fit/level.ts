import { z } from "zod";
import type { Content } from "../../content/content.ts";
import { fileHeader, name } from "../../content/fields.ts";
import { findContent } from "../../content/left-out.ts";
import { InputError } from "../../content/problems.ts";
import { MAX_SEED } from "../../core/random.ts";
import { openSpace, type RefuseSpace, type Space } from "./spaces/space.ts";
import { placeSchema, spaceSchema } from "./spaces/space-file.ts";
import { drawingSchema } from "./synthesis/drawing.ts";
import { PLAYS } from "./synthesis/items.ts";
import { USUAL_VARIATION } from "./synthesis/lay-out.ts";
import { MARGINS, openSite, type Site } from "./synthesis/site.ts";

export const MOST_ROUNDS = 20;

const rounds = z.int().min(1).max(MOST_ROUNDS);
const variation = z.number().min(0).max(1).default(USUAL_VARIATION);
const margin = z.number().min(MARGINS.least).max(MARGINS.most).default(MARGINS.usual);

export const presetSchema = z.strictObject({
  ...fileHeader,
  title: z.string().min(1).max(80),
  play: z.enum(PLAYS),
  rounds: rounds.default(3),
  variation,
  margin,
  theme: name.optional(),
  /** Where it is played when no room of the player's own is given. */
  space: name,
});

export type FitPreset = z.infer<typeof presetSchema>;

export const fitLevelSchema = z.object({
  preset: name.optional(),
  seed: z.int().min(0).max(MAX_SEED),
  play: z.enum(PLAYS),
  rounds: rounds.default(1),
  targets: z.object({ variation, margin }).prefault({}),
  /** An installed one's id, or the whole of it. */
  space: z.union([name, spaceSchema], "give a space's id, or the whole space"),
  theme: name.optional(),
  /** Where a player who really walks it stood as it began. The first round then grows round them. */
  standing: placeSchema.optional(),
  /** The first round. Without it that is synthesized, as the later ones always are. */
  drawing: drawingSchema.optional(),
});

/** A level, as much of it as it takes to play it. */
export type FitLevel = z.infer<typeof fitLevelSchema>;

const refusePlainly: RefuseSpace = (path, message) => {
  throw new InputError(`This level cannot be played. ${path.join(".")}: ${message}`);
};

/** By a space, or by the file that a level carries, and then by margin. */
const sites = new WeakMap<object, Map<number, Site>>();

/** `refuse` is given paths from the top of the level. */
export function siteOf(
  content: Content,
  { space: named, targets }: Pick<FitLevel, "space" | "targets">,
  refuse = refusePlainly,
): Site {
  const refuseSpace: RefuseSpace = (path, message) => refuse(["space", ...path], message);
  const key = typeof named === "string" ? findSpace(content, named, refuseSpace) : named;
  const known = sites.get(key) ?? new Map<number, Site>();
  const site =
    known.get(targets.margin) ??
    openSite("walls" in key ? key : openSpace(key, refuseSpace), targets.margin, refuseSpace);
  sites.set(key, known.set(targets.margin, site));
  return site;
}

function findSpace(content: Content, id: string, refuse: RefuseSpace): Space {
  return findContent(content, "spaces", id, (message) => refuse([], message));
}

/** A level's rounds are its stages. */
export function stagesOf({ play, rounds }: FitLevel): string[] {
  return Array.from({ length: rounds }, (_, index) => `${play}-${index + 1}`);
}
