import { checkChunk } from "./check-chunk.ts";
import {
  type ChunkDefinition,
  chunkSchema,
  type EntityDefinition,
  EXIT_NAME,
  entitySchema,
} from "./chunk-schema.ts";
import type { Condition } from "./fields.ts";
import { checkSchema, type JsonDocument, parseJson } from "./json.ts";
import type { TreeDefinition } from "./parse-tree.ts";
import { applyPrefab, type Prefab, SHARED_PREFABS } from "./prefabs.ts";
import { collecting, InputError, type Problem, type SourceFile, unknownName } from "./problems.ts";
import { parseTileMap, type TileMap } from "./tile-map.ts";

/** Metres. A lintel closes the wall above it. */
export const DOOR_HEIGHT = 3;

export interface ChunkDependencies {
  prefabs: ReadonlyMap<string, Prefab>;
  trees: ReadonlyMap<string, TreeDefinition>;
}

export function parseChunk(file: SourceFile, { prefabs, trees }: ChunkDependencies): ChunkDefinition {
  const document = parseJson(file);
  const { $schema: _, ...written } = checkSchema(document, chunkSchema);
  const problems: Problem[] = [];
  const tiles = collecting(problems, () => parseTileMap(document, written.map));
  const entities = written.entities.flatMap(
    (entity, index) => collecting(problems, () => parseEntity(document, entity, index, prefabs)) ?? [],
  );
  for (const list of ["wallProps", "skyline"] as const) {
    for (const [index, id] of written.style[list].entries()) {
      if (!prefabs.has(id))
        problems.push(document.problem(["style", list, index], unknownName("prefab", id, prefabs.keys())));
    }
  }
  if (!tiles || problems.length > 0) throw new InputError(problems);

  const exit = exitGate(tiles, written.exitOpensWhen, prefabs);
  const chunk = { ...written, tiles, entities: [...entities, exit] };
  checkChunk(document, chunk, trees);
  return chunk;
}

function parseEntity(
  document: JsonDocument,
  entity: Record<string, unknown>,
  index: number,
  prefabs: ChunkDependencies["prefabs"],
): EntityDefinition {
  const prefab = typeof entity.prefab === "string" ? prefabs.get(entity.prefab) : undefined;
  if (typeof entity.prefab === "string" && !prefab) {
    const message = unknownName("prefab", entity.prefab, prefabs.keys());
    throw new InputError([document.problem(["entities", index, "prefab"], message)]);
  }
  return checkSchema(document, entitySchema, applyPrefab(prefab, entity), ["entities", index]);
}

function exitGate(
  tiles: TileMap,
  opensWhen: Condition,
  prefabs: ChunkDependencies["prefabs"],
): EntityDefinition {
  const { first, width } = tiles.exit;
  return entitySchema.parse(
    applyPrefab(prefabs.get(SHARED_PREFABS.exit), {
      name: EXIT_NAME,
      at: [first + (width - 1) / 2, 0],
      // Deep enough that whoever leans on it from the far side is still in the next room.
      size: [width, DOOR_HEIGHT, 0.4],
      solid: true,
      gate: { opensWhen, seconds: 0.5 },
    }),
  );
}
