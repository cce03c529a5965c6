import { seatAgent } from "../../../../ecs/agents/seats.ts";
import { toTicks } from "../../../../ecs/core/rules.ts";
import { stepWorld } from "../../../../ecs/core/schedule.ts";
import type { World } from "../../../../ecs/core/world.ts";
import type { GameContent } from "../../../../ecs/definitions/game.ts";
import { evacuationOf } from "../../../../ecs/games/fire/evacuation.ts";
import { fireLevelSchema } from "../../../../ecs/games/fire/level.ts";
import { buildDrill } from "../../../../ecs/games/fire/open-drill.ts";
import { freeWorld } from "../../../../ecs/space/physics/physics.ts";
import { applyState, captureState } from "../../../net/world-state.ts";
import { groupNamesOf } from "./names.ts";

/** A little of everything: a fire in a doorway, smoke, furniture and two groups. */
const DRILL = {
  seed: 1,
  building: {
    format: 1,
    id: "rehearsal",
    map: ["#############", "#..G..#..G..#", "###D###..T..#", "X.P......P..#", "#############"],
  },
  fires: [{ at: [6.25, 1.25], radius: 0.85, smoke: 4 }],
};

const BESIDE_A_PERSON = toTicks(1);
const LONGEST = toTicks(30);

/** Ticks. */
const SHOWN_EVERY = 3;

let isRehearsed = false;

/** Has agents play a small drill, once for each page, since code is several times slower the first time that it runs. */
export function* rehearse(world: World): Generator<World> {
  // The names are kept once they are worked out.
  groupNamesOf(evacuationOf(world).site.building);
  if (isRehearsed) return;
  isRehearsed = true;
  const copy = buildDrill(world.content as GameContent, fireLevelSchema.parse(DRILL));
  try {
    // People push through a crowd, and agents do not.
    Object.assign(copy.components.Pose.get(copy.players[0]), evacuationOf(copy).crowd.placeOf(0));
    seatAgent(copy, 1, "together");
    while (copy.tick < BESIDE_A_PERSON) stepWorld(copy);
    seatAgent(copy, 0, "together");
    while (copy.tick < LONGEST && !copy.game.isOver(copy)) {
      stepWorld(copy);
      if (copy.tick % SHOWN_EVERY === 0) yield copy;
    }
    for (let count = 0; count < 100; count++) applyState(copy, captureState(copy));
  } finally {
    freeWorld(copy);
  }
}
