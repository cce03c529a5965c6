import { type ContentKind, isOwnKind, readsKind } from "../../ecs/content/content.ts";
import { collecting } from "../../ecs/content/problems.ts";
import { kindOfFolder } from "../node/read-mod.ts";
import { listFolder } from "../node/walk-folder.ts";
import type { ToolsEntry } from "./game-tools.ts";

/** The same games, with the one that the mods are for first: the one that is named, or else the one that their folders suit. */
export async function moddedFirst(
  games: readonly ToolsEntry[],
  { game, content = [] }: { game: string; content?: readonly string[] },
): Promise<ToolsEntry[]> {
  const kinds = content
    .flatMap((mod) => collecting([], () => listFolder(mod)) ?? [])
    .map(({ name }) => kindOfFolder(name));
  const kind = kinds.find(isOwnKind);
  const isForAnother = game === games[0].id && kind && !kinds.includes("chunks");
  const id = (isForAnother && (await gameThatReads(games, kind))) || game;
  return [...games].sort((a, b) => Number(b.id === id) - Number(a.id === id));
}

export async function gameThatReads(
  games: readonly ToolsEntry[],
  kind: ContentKind,
): Promise<string | undefined> {
  for (const { id, load } of games) if (readsKind((await load()).game, kind)) return id;
  return undefined;
}
