import { stepWorld } from "../../ecs/core/schedule.ts";
import { numberOf } from "../../ecs/games/fire/commands.ts";
import { evacuationOf } from "../../ecs/games/fire/evacuation.ts";
import { fire } from "../../ecs/games/fire/fire.ts";
import { freeWorld } from "../../ecs/space/physics/physics.ts";
import { fireTools } from "../../src/games/fire/tools.ts";
import { loadGameContent } from "../../src/node/load-content.ts";
import { atMost, shown } from "./figures.ts";
import { ratioOf, secondsOf } from "./timing.ts";

const TICKS = 900;

/** Two halls with a door between them. Everybody follows a player to the second, so all of them move or queue. */
const HALLS =
  "POLYGON ((0 0, 20 0, 20 9.4, 20.2 9.4, 20.2 0, 40 0, 40 20, 20.2 20, 20.2 10.6, 20 10.6, 20 20, 0 20, 0 0))";

function secondsPerTick(content, people) {
  const groups = [8, 12].map((y) => ({ at: [14, y], count: people / 2 }));
  const building = { format: 1, id: "halls", walkable: HALLS, exits: [[40, 1]], groups, starts: [[14, 10]] };
  const fires = [{ at: [5, 3], radius: 1, smoke: 30 }];
  const world = fire.levels.build(content, fire.levels.schema.parse({ seed: 1, building, fires }));
  const intent = world.components.Intent.get(world.players[0]);
  intent.command = numberOf("follow me");
  for (let tick = 0; tick < 12; tick++) stepWorld(world);
  if (evacuationOf(world).crowd.followersOf(0).length < people) throw new Error("Not everybody follows");
  const seconds = secondsOf(() => {
    for (let tick = 0; tick < TICKS; tick++) {
      intent.moveX = 0.4;
      stepWorld(world);
    }
  });
  freeWorld(world);
  return seconds / TICKS;
}

export async function crowd() {
  const content = loadGameContent(fireTools);
  const ratio = await ratioOf(
    () => secondsPerTick(content, 200),
    () => secondsPerTick(content, 20),
  );
  return [
    atMost("A tick with 200 occupants / one with 20", ratio, 12),
    shown("  milliseconds with 200", 1000 * secondsPerTick(content, 200), 3),
  ];
}
