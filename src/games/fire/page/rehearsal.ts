import { seatAgents } from "../../../../ecs/agents/seats.ts";
import { toTicks } from "../../../../ecs/core/rules.ts";
import { stepWorld } from "../../../../ecs/core/schedule.ts";
import type { World } from "../../../../ecs/core/world.ts";
import type { GameContent } from "../../../../ecs/definitions/game.ts";
import { fireLevelSchema } from "../../../../ecs/games/fire/level.ts";
import { buildDrill } from "../../../../ecs/games/fire/open-drill.ts";
import { freeWorld } from "../../../../ecs/space/physics/physics.ts";
import { applyState, captureState } from "../../../net/world-state.ts";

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

const LONGEST = toTicks(30);

let isRehearsed = false;

/** Has agents play a small drill unseen, once for each page, since code is several times slower the first time that it runs. */
export function rehearse({ content }: World): World[] {
  if (isRehearsed) return [];
  isRehearsed = true;
  const copy = buildDrill(content as GameContent, fireLevelSchema.parse(DRILL));
  seatAgents(copy);
  while (copy.tick < LONGEST && !copy.game.isOver(copy)) stepWorld(copy);
  for (let count = 0; count < 100; count++) applyState(copy, captureState(copy));
  freeWorld(copy);
  return [];
}
