import { LIMITS } from "../../../ecs/content/limits.ts";
import type { Content } from "../../../ecs/content/load-content.ts";
import { InputError, unknownName } from "../../../ecs/content/problems.ts";
import { startLevel } from "../../../ecs/start-level.ts";
import { type Candidate, requestFromPreset } from "../../../ecs/synthesis/request.ts";
import type { World } from "../../../ecs/world.ts";
import type { LevelChoice } from "../level-link.ts";

/** A world for the rooms that were named, or for a level newly synthesized from a preset. */
export function openLevel(content: Content, candidates: readonly Candidate[], choice: LevelChoice): World {
  const { preset: id, rooms, seed } = choice;
  const preset = content.presets.get(id ?? "");
  if (id !== undefined && !preset) throw new InputError(unknownName("preset", id, content.presets.keys()));
  if (rooms && rooms.length > LIMITS.roomsPerLevel) {
    throw new InputError(`A level has at most ${LIMITS.roomsPerLevel} rooms.`);
  }
  const level = rooms ?? (preset && requestFromPreset(preset, content.curves, candidates, seed));
  if (!level) throw new InputError("Name a preset or some rooms.");
  return startLevel(content, level, seed);
}

export function roomsOf(world: World): string[] {
  return world.track.map((room) => world.components.Placement.get(room).chunk.id);
}
