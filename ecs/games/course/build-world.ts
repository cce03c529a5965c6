import { addEntity } from "bitecs";
import type { World } from "../../core/world.ts";
import { createWorld } from "../../definitions/create-world.ts";
import type { GameContent } from "../../definitions/game.ts";
import { freeWorld } from "../../space/physics/physics.ts";
import { prepareRooms } from "../../space/rooms/spawn-room.ts";
import { buildLevel } from "./schedule.ts";
import type { LevelRequest } from "./synthesis/request.ts";
import { addChunks } from "./synthesis/synthesize-level.ts";

/** A world of the rooms given, or of a level synthesized for it, with both players in the porch of `stage`. */
export function buildWorld(
  content: GameContent,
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
    prepareRooms(world);
    return world;
  } catch (error) {
    freeWorld(world);
    throw error;
  }
}
