import type { Agent, Reflex } from "../../../agents/agent.ts";
import { type Leaf, type Outcome, plainAction, plainCondition } from "../../../agents/leaf.ts";
import { LOW_EYES } from "../../../core/intent.ts";
import { cheapest, distance } from "../../../core/math.ts";
import { toTicks } from "../../../core/rules.ts";
import { COMMAND_SECONDS, COMMANDS, type Command, numberOf } from "../commands.ts";
import { PACE } from "../crowd/crowd.ts";
import { evacuationOf } from "../evacuation.ts";
import { smokeAt, THICK } from "../smoke.ts";
import { chooseErrand, endErrand, errandsOf, seatOf } from "./choose-people.ts";
import { cellOf, face, walkAlong, wayfindingOf, wayTo } from "./find-way.ts";
import { putOutFire } from "./put-out-fire.ts";

/** Metres along the floor from someone at which it calls them. Their group is then within earshot. */
const CALLING = 4;

/** Metres that it lets the nearest of its followers fall behind, and from an exit at which it stops. */
const LEAD = 4;
const AT_EXIT = 1;

/** Ticks before it tells its followers to change their pace again. */
const NAGGING = toTicks(1.5);

const action = (summary: string, run: (agent: Agent) => Outcome): Leaf => plainAction("player", summary, run);
const condition = (summary: string, run: (agent: Agent) => boolean): Leaf =>
  plainCondition("player", summary, run);

function followersOf(agent: Agent): number[] {
  return evacuationOf(agent.world).crowd.followersOf(seatOf(agent));
}

/** Runs until the words have been said and taken in. */
function say(agent: Agent, command: Command): Outcome {
  const { world, self, intent, doing } = agent;
  const { said } = world.components.Rescuer.get(self);
  const age = world.tick - said.tick;
  const isSaying = said.command === numberOf(command) && doing.name === leafNameOf(command);
  if (isSaying && age === toTicks(COMMAND_SECONDS)) {
    endErrand(agent);
    return "done";
  }
  if (!isSaying || age > toTicks(COMMAND_SECONDS)) {
    if (isSaying && age < NAGGING) return "done";
    intent.command = numberOf(command);
  }
  return "running";
}

function leafNameOf(command: Command): string {
  return `Say${command.replace(/(?:^| )(\w)/g, (_, letter: string) => letter.toUpperCase())}`;
}

/** Whether most of the followers who would hear it are at another pace, and in air that suits this one. */
function wantsPace(agent: Agent, pace: number): boolean {
  const { world, self, pose } = agent;
  const { crowd } = evacuationOf(world);
  const age = world.tick - world.components.Rescuer.get(self).said.tick;
  if (age < NAGGING || age % 10 !== 0) return false;
  const near = followersOf(agent).filter((index) => distance(pose, crowd.placeOf(index)) < 2 * LEAD);
  const inSmoke = near.filter((index) => smokeAt(world, crowd.placeOf(index)) > THICK);
  const suits = pace === PACE.crawl ? 2 * inSmoke.length >= near.length : inSmoke.length === 0;
  return suits && 2 * near.filter((index) => crowd.pace[index] !== pace).length > near.length;
}

function goToExit(agent: Agent): Outcome {
  const { toExits } = evacuationOf(agent.world).ways;
  const cell = cellOf(agent);
  if (toExits.entriesTo(cell) > 0 || toExits.metresTo(cell) > AT_EXIT) walkAlong(agent, toExits);
  return "done";
}

function leadOut(agent: Agent): Outcome {
  const { crowd } = evacuationOf(agent.world);
  const places = followersOf(agent).flatMap((index) => (crowd.leaving[index] ? [] : crowd.placeOf(index)));
  const nearest = cheapest(places, (at) => distance(agent.pose, at));
  if (!nearest || distance(agent.pose, nearest) < LEAD) return goToExit(agent);
  face(agent, nearest);
  return "done";
}

function isBesideThem(agent: Agent): boolean {
  const { errand } = errandsOf(agent);
  if (!errand) return false;
  const [field, cell] = [wayTo(agent, errand.cell), cellOf(agent)];
  return field?.entriesTo(cell) === 0 && field.metresTo(cell) <= CALLING;
}

function goToThem(agent: Agent): Outcome {
  const { errand, choices } = errandsOf(agent);
  const way = errand && wayTo(agent, errand.cell);
  if (way) walkAlong(agent, way);
  return errand || choices ? "done" : "failed";
}

/** Those who are walking out by themselves need it no more. */
function isLeading(agent: Agent): boolean {
  const { crowd } = evacuationOf(agent.world);
  return followersOf(agent).some((index) => !crowd.leaving[index]);
}

/** The walking leaves take one step and are done, so that the tree weighs everything again on each tick. */
export const RESCUER_LEAVES: Record<string, Leaf> = {
  FireIsInTheWay: condition("A fire stopped it on its way, and still burns.", (agent) =>
    Boolean(wayfindingOf(agent).blockedBy?.strength),
  ),
  IsLeading: condition("Someone is following it.", isLeading),
  FollowersShouldCrawl: condition("Its followers are upright in smoke.", (agent) =>
    wantsPace(agent, PACE.crawl),
  ),
  FollowersCouldRun: condition("Its followers are in clear air, and not running.", (agent) =>
    wantsPace(agent, PACE.run),
  ),
  SomeoneNeedsFetching: condition(
    "Chooses the nearest occupant whom its partner is not seeing to, if there is one.",
    chooseErrand,
  ),
  IsBesideThem: condition(`Is within ${CALLING} m of that occupant, with no fire between.`, isBesideThem),
  GoToThem: action("Takes a step towards that occupant.", goToThem),
  LeadOut: action("Takes a step towards the nearest exit, or waits for its followers.", leadOut),
  GoToExit: action("Takes a step towards the nearest exit.", goToExit),
  PutOutFire: action("Sprays the base of the fire that is in its way, until it is out.", putOutFire),
  ...Object.fromEntries(
    COMMANDS.map((command) => [
      leafNameOf(command),
      action(`Says "${command}".`, (agent) => say(agent, command)),
    ]),
  ),
};

/** Whatever else it is doing, it gets under the smoke. */
export const keepLow: Reflex = ({ world, pose, intent }) => {
  if (smokeAt(world, pose) > THICK) intent.eyes = LOW_EYES;
};
