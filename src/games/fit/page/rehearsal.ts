import type { World } from "../../../../ecs/core/world.ts";
import type { GameContent } from "../../../../ecs/definitions/game.ts";
import { buildLevel } from "../../../../ecs/games/fit/open-level.ts";
import { playAreaOf } from "../../../../ecs/games/fit/play-area.ts";
import type { Play } from "../../../../ecs/games/fit/synthesis/items.ts";
import { playAlone } from "../../../page/rehearsal.ts";

const SECONDS = 60;

const rehearsed = new Set<Play>();

/** Has an agent play two rounds, once for each game, since code is several times slower the first time that it runs. */
export function rehearse(world: World): Iterable<World> {
  const { level } = playAreaOf(world);
  if (rehearsed.has(level.play)) return [];
  rehearsed.add(level.play);
  return playAlone(buildLevel(world.content as GameContent, { ...level, rounds: 2 }), SECONDS);
}
