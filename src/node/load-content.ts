import { realpathSync } from "node:fs";
import { type Content, type ContentFile, type ContentRules, readsKind } from "../../ecs/content/content.ts";
import { NOUNS, problemsOf } from "../../ecs/content/left-out.ts";
import { loadWhatWorks } from "../../ecs/content/load-content.ts";
import { formatProblem } from "../../ecs/content/problems.ts";
import type { Game } from "../../ecs/definitions/game.ts";
import { explainingFileErrors } from "./files.ts";
import { note } from "./output.ts";
import { type Found, readMod } from "./read-mod.ts";

/** A game, and where its built-in content is. */
export interface ContentSource<G extends ContentRules = Game> {
  game: G;
  readBuiltInFiles(): ContentFile[];
  /** Whether those are as they were when the build loaded them. */
  isAsBuilt?(): boolean;
  /** The folders that hold those files, which are not mods. */
  builtInFolders: readonly string[];
}

/** Content, and an account of all that is not in it. */
export interface OpenedContent<G extends ContentRules = Game> extends Omit<Found, "files"> {
  content: Content<G>;
}

/** The built-in content together with whatever works of any mods. The rest is named on standard error. */
export function loadGameContent<G extends ContentRules>(
  source: ContentSource<G>,
  modFolders: readonly string[] = [],
): Content<G> {
  return openContentFolders(source, modFolders).content;
}

export function openContentFolders<G extends ContentRules>(
  source: ContentSource<G>,
  modFolders: readonly string[],
): OpenedContent<G> {
  const opened = loadFound(source.game, readContentFolders(source, modFolders), source.isAsBuilt?.());
  noteOmissions(opened);
  if (opened.problems.length > 0) note(`Going on without ${describeLeftOut(opened.content)}.`);
  return opened;
}

export function loadFound<G extends ContentRules>(
  game: G,
  { files, problems, passedOver }: Found,
  isAsBuilt = false,
): OpenedContent<G> {
  const content = loadWhatWorks(game, files, isAsBuilt);
  const unused = files.filter(({ kind }) => !readsKind(game, kind));
  const advice = "which this game has no use for. Say which game the mod is for, with --game.";
  return {
    content,
    problems: [...problems, ...problemsOf(content.leftOut)],
    passedOver: [
      ...passedOver,
      ...unused.map(({ path, kind }) => ({ file: path, message: `is a ${NOUNS[kind]}, ${advice}` })),
    ],
  };
}

export function noteOmissions({ problems, passedOver }: Omit<Found, "files">): void {
  for (const stray of passedOver) note(`warning: ${formatProblem(stray)}`);
  for (const problem of problems) note(formatProblem(problem));
}

export function describeLeftOut({ leftOut }: Content): string {
  return leftOut.map(({ file }) => file.path).join(", ") || "what could not be read";
}

export function readContentFolders(
  source: ContentSource<ContentRules>,
  modFolders: readonly string[],
): Found {
  const mods: Found = { files: [], problems: [], passedOver: [] };
  for (const folder of withoutRepeats(modFolders)) readMod(folder, mods);
  return {
    ...mods,
    files: [...source.readBuiltInFiles(), ...mods.files.map((file) => ({ ...file, modded: true }))],
  };
}

function withoutRepeats(folders: readonly string[]): string[] {
  const real = folders.map((folder) => explainingFileErrors(folder, "read", () => realpathSync(folder)));
  return folders.filter((_, index) => real.indexOf(real[index]) === index);
}
