import { cheapest, distance } from "../../../../ecs/core/math.ts";
import type { Entity } from "../../../../ecs/core/store.ts";
import type { World } from "../../../../ecs/core/world.ts";
import { COMMANDS, type Command } from "../../../../ecs/games/fire/commands.ts";
import { evacuationOf, type Rescuer } from "../../../../ecs/games/fire/evacuation.ts";
import { isLow, smokeAt } from "../../../../ecs/games/fire/smoke.ts";
import type { ControlNames } from "../../../menus/tool-controls.ts";
import type { LevelChoice } from "../../../page/level-link.ts";

const BUILDING = "warm-up";

export const WARM_UP: LevelChoice = { rooms: [BUILDING], seed: 1 };

export function isWarmUp(world: World): boolean {
  return evacuationOf(world).site.building.id === BUILDING;
}

interface Lesson {
  title: string;
  text(names: ControlNames): string;
  isDone(world: World, player: Entity, said: ReadonlySet<Command>): boolean;
}

const toSay = (command: Command, title: string, text: string): Lesson => ({
  title,
  text: ({ commands, keys }) => `${text} (${keys?.[COMMANDS.indexOf(command)] ?? commands})`,
  isDone: (world, player, said) => said.has(command) || !hasClass(world, player),
});

/** Whether anybody is left of the group in which this player began. Each seat has a wing of its own, with a fire. */
function hasClass(world: World, player: Entity): boolean {
  const { crowd, site } = evacuationOf(world);
  const { groups, starts, grid } = site.building;
  const start = grid.centreOf(starts[world.components.Player.get(player).seat % starts.length]);
  const own = cheapest([...groups.keys()], (group) => distance(start, grid.centreOf(groups[group])));
  return crowd.inside((index) => crowd.group[index] === own).length > 0;
}

function hasWayOut(world: World, player: Entity): boolean {
  const { ways } = evacuationOf(world);
  return ways.toExits.entriesTo(ways.cellOf(world.components.Pose.get(player))) === 0;
}

const LESSONS: readonly Lesson[] = [
  toSay("come here", "Call them", 'People obey whoever they can hear. Tell these ones "come here".'),
  toSay("stop", "Leave them", 'Say "stop", and they stay where they are until they are called again.'),
  toSay("follow me", "Lead them", 'Say "follow me", and walk to the door.'),
  toSay("wait", "Hold them back", 'The corridor is on fire. Say "wait", and go ahead alone.'),
  {
    title: "Get under the smoke",
    text: ({ crouch }) => `Smoke hangs high, hides the way and slows you down. Crawl into it. (${crouch})`,
    isDone: (world, player) =>
      (isLow(world, player) && smokeAt(world, world.components.Pose.get(player)) > 0) ||
      !hasClass(world, player),
  },
  {
    title: "Put out the fire",
    text: ({ use }) => `Aim at the base of the flames, and keep on until they are out. (${use})`,
    isDone: hasWayOut,
  },
  toSay("crawl", "Get them down", 'Go back to them and say "crawl". They follow you again, under the smoke.'),
  toSay("run", "Hurry them", 'Lead them through. Once the air is clear, get up and say "run".'),
  {
    title: "Get everybody out",
    text: ({ map }) => `The map shows people in blue and exits in green. Lead them all to one. (${map})`,
    isDone: () => false,
  },
];

/** By a player's record, which no two worlds share. */
const progress = new WeakMap<Rescuer, { said: Set<Command>; done: Set<Lesson> }>();

/** The first lesson that the player has yet to do, in the warm-up. They may be done in any order. Ask several times a second. */
export function lessonOf(
  world: World,
  player: Entity,
  names: ControlNames,
): { title: string; hint: string; stage: number; stages: number } | undefined {
  if (!isWarmUp(world)) return undefined;
  const rescuer = world.components.Rescuer.get(player);
  const { said, done } = progress.get(rescuer) ?? { said: new Set<Command>(), done: new Set<Lesson>() };
  const { command, heardBy } = rescuer.said;
  progress.set(rescuer, { said, done });
  if (heardBy > 0) said.add(COMMANDS[command - 1]);
  for (const lesson of LESSONS) if (lesson.isDone(world, player, said)) done.add(lesson);
  const index = LESSONS.findIndex((lesson) => !done.has(lesson));
  return {
    title: LESSONS[index].title,
    hint: LESSONS[index].text(names),
    stage: index + 1,
    stages: LESSONS.length,
  };
}
