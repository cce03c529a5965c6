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
  let id = game;
  if (game === games[0].id && kinds.includes("buildings") && !kinds.includes("chunks"))
    for (const entry of games) if (id === game && (await entry.load()).game.parseBuilding) id = entry.id;
  return [...games].sort((a, b) => Number(b.id === id) - Number(a.id === id));
}
