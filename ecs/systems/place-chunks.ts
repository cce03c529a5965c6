import { findChunk } from "../content/load-content.ts";
import { PORCH } from "../content/tile-map.ts";
import { createTally } from "../measurement/tally.ts";
import type { World } from "../world.ts";

/** Lines new chunk entities up along the track, each porch centred on the exit before it. */
export function placeChunks(world: World): void {
  const { Chunk, Placement, Tally } = world.components;
  if (world.track.length === Chunk.entities.length) return;
  const unplaced = Chunk.entities.filter((entity) => !Placement.has(entity));
  for (const entity of unplaced.sort((a, b) => Chunk.get(a).index - Chunk.get(b).index)) {
    const chunk = findChunk(world.content, Chunk.get(entity).id);
    const index = world.track.length;
    const before = index > 0 ? Placement.get(world.track[index - 1]) : undefined;
    const x = (before ? before.x + before.chunk.tiles.exit.column : 0) - chunk.tiles.entrance.column;
    const z = (before?.z ?? 0) - chunk.tiles.rows - PORCH;
    Placement.add(entity, { x, z, index, chunk, zones: chunk.collaborationZones, solved: false, attempt: 0 });
    Tally.add(entity, createTally());
    world.track.push(entity);
  }
}
