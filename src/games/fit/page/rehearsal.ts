import { seatAgent } from "../../../../ecs/agents/seats.ts";
import { toTicks } from "../../../../ecs/core/rules.ts";
import { stepWorld } from "../../../../ecs/core/schedule.ts";
import type { World } from "../../../../ecs/core/world.ts";
import type { GameContent } from "../../../../ecs/definitions/game.ts";
import { buildLevel } from "../../../../ecs/games/fit/open-level.ts";
import { playAreaOf } from "../../../../ecs/games/fit/play-area.ts";
import type { Play } from "../../../../ecs/games/fit/synthesis/items.ts";
import { freeWorld } from "../../../../ecs/space/physics/physics.ts";

const LONGEST = toTicks(60);

/** Ticks. */
const SHOWN_EVERY = 4;

const rehearsed = new Set<Play>();

/** Has an agent play two rounds, once for each game, since code is several times slower the first time that it runs. */
export function* rehearse(world: World): Generator<World> {
  const { level } = playAreaOf(world);
  if (rehearsed.has(level.play)) return;
  rehearsed.add(level.play);
  const copy = buildLevel(world.content as GameContent, { ...level, rounds: 2 });
  try {
    seatAgent(copy, 0, "together");
    while (copy.tick < LONGEST && !copy.game.isOver(copy)) {
      stepWorld(copy);
      if (copy.tick % SHOWN_EVERY === 0 || copy.events.length > 0) yield copy;
    }
  } finally {
    freeWorld(copy);
  }
}
