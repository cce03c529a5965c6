import { addEntity } from "bitecs";
import type { Content } from "./content/load-content.ts";
import { buildLevel } from "./schedule.ts";
import type { LevelRequest } from "./synthesis/request.ts";
import { addChunks } from "./systems/synthesize-level.ts";
import { createWorld, freeWorld, type World } from "./world.ts";

/** A world of the rooms given, or of a level synthesized for it, with both players in the porch of `stage`. */
export function buildWorld(
  content: Content,
  level: readonly string[] | LevelRequest,
  seed: number,
  stage = 0,
): World {
  const world = createWorld(content, seed);
  world.stage = stage;
  try {
    if ("targets" in level) world.components.LevelRequest.add(addEntity(world), level);
    else addChunks(world, level);
    buildLevel(world);
    return world;
  } catch (error) {
    freeWorld(world);
    throw error;
  }
}
