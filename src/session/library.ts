import { z } from "zod";
import { seatAgents } from "../../ecs/agents/seats.ts";
import { CONTENT_KINDS, type ContentFile } from "../../ecs/content/content.ts";
import { loadWhatWorks } from "../../ecs/content/load-content.ts";
import { collecting } from "../../ecs/content/problems.ts";
import { stepWorld } from "../../ecs/core/schedule.ts";
import type { Game, GameContent, OpenedLevel } from "../../ecs/definitions/game.ts";
import type { Measured } from "../../ecs/definitions/trials.ts";
import type { ContentBundle } from "../page/content-bundle.ts";
import type { LevelChoice } from "../page/level-link.ts";
import { DRAFTS_FLAG } from "../page/level-link.ts";
import { unpackLevel } from "../page/packed-level.ts";
import { readStored, writeStored } from "../page/storage.ts";

/** What can be played, and the figures of what has been measured. */
export interface Library {
  content: GameContent;
  measured: readonly Measured[];
}

const draftsSchema = z.object({
  format: z.literal(1),
  files: z.array(z.object({ kind: z.enum(CONTENT_KINDS), path: z.string(), text: z.string() })),
  measured: z.array(z.unknown()),
});

/** The studio's unsaved files, and its measurements of them. */
export type Drafts = z.infer<typeof draftsSchema>;

export function readDrafts(): Drafts {
  const stored = draftsSchema.safeParse(readStored("drafts")).data ?? { format: 1, files: [], measured: [] };
  return { ...stored, files: overlay([], stored.files) };
}

export function writeDrafts(drafts: Drafts): boolean {
  return writeStored("drafts", drafts);
}

export function usesDrafts(): boolean {
  return new URLSearchParams(location.search).has(DRAFTS_FLAG);
}

/** Those with mistakes included. */
export function servedFiles({ files, leftOut = [] }: ContentBundle): ContentFile[] {
  return [...files, ...leftOut];
}

/** A draft is a mod's file, and takes the place of the one with its path. */
export function overlay(files: readonly ContentFile[], drafts: readonly ContentFile[]): ContentFile[] {
  const kept = files.filter(({ path, modded }) => !modded || !drafts.some((draft) => draft.path === path));
  return [...kept, ...drafts.map(({ kind, path, text }) => ({ kind, path, text, modded: true }))];
}

export function libraryOf(
  game: Game,
  bundle: ContentBundle,
  drafts = usesDrafts() ? readDrafts() : undefined,
): Library {
  const content = loadWithDrafts(game, servedFiles(bundle), drafts?.files ?? []);
  const isCurrent = ({ id, hash }: Measured): boolean =>
    collecting([], () => game.trials.hashOf(content, id)) === hash;
  const drafted = drafts?.measured.flatMap((entry) => game.trials.measuredSchema.safeParse(entry).data ?? []);
  // The server sends only current figures, but a draft may have changed what they are of.
  const current = drafted ? [...bundle.measured, ...drafted].filter(isCurrent) : bundle.measured;
  const measured = [...new Map(current.map((entry) => [entry.id, entry])).values()];
  return { content, measured };
}

/** A draft with a mistake gives way to the served file, so that one unfinished room does not hold up the others. */
function loadWithDrafts(
  game: Game,
  files: readonly ContentFile[],
  drafts: readonly ContentFile[],
): GameContent {
  const content = loadWhatWorks(game, overlay(files, drafts));
  const failed = new Set(content.leftOut.map(({ file }) => file.path));
  const sound = drafts.filter(({ path }) => !failed.has(path));
  return sound.length < drafts.length ? loadWithDrafts(game, files, sound) : content;
}

/** A world for a level, in which agents have already played as many ticks as the choice says. */
export function openChoice({ content, measured }: Library, choice: LevelChoice, stage = 0): OpenedLevel {
  const level = choice.packed === undefined ? choice : unpackLevel(content.game, choice.packed);
  const opened = content.game.levels.open(content, level, { measured, stage });
  const { world } = opened;
  if (choice.tick) seatAgents(world);
  while (world.tick < (choice.tick ?? 0) && !world.game.isOver(world)) stepWorld(world);
  return opened;
}
