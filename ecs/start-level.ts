import { buildWorld } from "./build-world.ts";
import { zonesOf } from "./measurement/infer-zones.ts";
import type { World } from "./world.ts";

/** A world that is ready to be played and measured: `buildWorld`, with zones for rooms that draw none. */
export function startLevel(...args: Parameters<typeof buildWorld>): World {
  const world = buildWorld(...args);
  for (const room of world.track) {
    const placement = world.components.Placement.get(room);
    placement.zones = zonesOf(world.content, placement.chunk);
  }
  return world;
}
