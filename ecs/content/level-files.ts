import { SHARED_TREES } from "../agents/brain.ts";
import { treesOf } from "./fingerprint.ts";
import { type Content, type ContentFile, findChunk } from "./load-content.ts";
import { SHARED_PREFABS } from "./prefabs.ts";

/** Just the files that these rooms need, for someone who may not have them. */
export function filesForLevel(content: Content, rooms: readonly string[]): ContentFile[] {
  const chunks = [...new Set(rooms)].map((id) => findChunk(content, id));
  const trees = [...Object.values(SHARED_TREES), ...chunks.flatMap(treesOf)];
  const prefabs = [
    ...Object.values(SHARED_PREFABS),
    ...chunks.flatMap(({ style }) => [...style.wallProps, ...style.skyline]),
    ...chunks.flatMap(({ entities }) => entities.flatMap(({ prefab }) => prefab ?? [])),
  ];
  const needed = new Set([
    ...chunks,
    ...trees.map((id) => content.trees.get(id)),
    ...prefabs
      .flatMap((id) => [id, ...(content.prefabs.get(id)?.ancestors ?? [])])
      .map((id) => content.prefabs.get(id)),
  ]);
  return [...content.sources].flatMap(([item, file]) => ((needed as Set<unknown>).has(item) ? file : []));
}
