import { canTake } from "../../actors/holding.ts";
import { canDropInto, dropPoint, isInReach, reachFor, reachOver } from "../../actors/reaching.ts";
import { RIGHT } from "../../components/intent.ts";
import { type Entity, NONE } from "../../components/store.ts";
import { cheapest, distance, pointAhead } from "../../math.ts";
import { HAND } from "../../rules.ts";
import { type Agent, heldBy, helperOf, nearest, nearestOf, selected } from "../agent.ts";
import type { Action, Outcome } from "../leaf.ts";
import { goalAt, goalBeside } from "../navigation/goal.ts";
import { face, walkTo } from "../navigation/walk.ts";

/** Metres from a thing at which an agent stops to handle it. */
export const HANDLING_DISTANCE = 0.8;

export const FETCHING_DISTANCE = HAND.reach - 0.1;
/** Ticks for which it keeps to the item that it chose. */
const RESOLVE_TICKS = 30;

/** Metres of extra walking that it accepts so as not to go for the item that its partner is after. */
const COURTESY = 30;

/** Loose or worn: not in a hand, and not put away. */
export function availableItems(agent: Agent, selector: string): Entity[] {
  const { Grabbable } = agent.world.components;
  return selected(agent, selector).filter((item) => ["loose", "worn"].includes(Grabbable.get(item).kept));
}

function stowedItems(agent: Agent, selector: string): Entity[] {
  const { Grabbable, Member } = agent.world.components;
  const containers = selected(agent, selector);
  return Grabbable.entities.filter(
    (item) => Member.get(item).room === agent.room && containers.includes(Grabbable.get(item).keeper),
  );
}

/** Closes its hand on a thing if it can reach. A hand that closed on nothing has to open again first. */
export function tryToTake(agent: Agent, thing: Entity): void {
  const { world, self, intent } = agent;
  if (!isInReach(world, self, thing) || !canTake(world, self, thing)) return;
  face(agent, world.components.Pose.get(thing));
  reachFor(world, self, thing, intent);
  intent.hands[RIGHT].grip = !world.components.Holder.get(self).hands[RIGHT].spent;
}

export function openHand(agent: Agent): void {
  for (const hand of agent.intent.hands) hand.grip = false;
}

/** The nearest, unless its partner is free and nearer to that one. */
export function chooseItem(agent: Agent, items: readonly Entity[]): Entity | undefined {
  const { world, pose } = agent;
  if (items.includes(agent.choice) && world.tick - agent.chosenTick < RESOLVE_TICKS) return agent.choice;
  const { Pose } = world.components;
  const helper = helperOf(agent);
  const free = helper !== undefined && heldBy(agent, helper) === NONE ? Pose.get(helper) : undefined;
  const theirs = free && cheapest(items, (item) => distance(free, Pose.get(item)));
  const choice = cheapest(items, (item) => {
    const mine = distance(pose, Pose.get(item));
    return free && item === theirs && distance(free, Pose.get(item)) < mine ? mine + COURTESY : mine;
  });
  agent.choice = choice ?? NONE;
  agent.chosenTick = world.tick;
  return choice;
}

/** `items` may include dispensers. */
export function fetch(agent: Agent, items: readonly Entity[]): Outcome {
  const { world } = agent;
  const item = chooseItem(agent, items);
  if (item === undefined) return "failed";
  if (heldBy(agent) !== NONE) openHand(agent);
  else tryToTake(agent, item);
  const { kept, keeper = NONE } = world.components.Grabbable.find(item) ?? {};
  const behindWearer = kept === "worn" ? pointAhead(world.components.Pose.get(keeper), -1.2) : undefined;
  if (behindWearer) walkTo(agent, goalAt(behindWearer, 0.2));
  else walkTo(agent, goalBeside(world, item, FETCHING_DISTANCE));
  return "running";
}

export const Grab: Action = {
  kind: "action",
  summary: "Fetches one such item, leaving its partner the one that it is nearer to. Fails if none is free.",
  parameters: [{ name: "item", needs: "grabbable" }],
  run(agent, item) {
    return selected(agent, item).includes(heldBy(agent)) ? "done" : fetch(agent, availableItems(agent, item));
  },
};

export const TakeFrom: Action = {
  kind: "action",
  summary: "Takes an item out of such a container. Fails if they are all empty.",
  parameters: [{ name: "container", needs: "container" }],
  run(agent, container) {
    return heldBy(agent) !== NONE ? "done" : fetch(agent, stowedItems(agent, container));
  },
};

export const PutIn: Action = {
  kind: "action",
  summary: "Drops what it holds into the nearest such container with room. Fails if it holds nothing.",
  parameters: [{ name: "container", needs: "container" }],
  run(agent, selector) {
    const { Signal } = agent.world.components;
    const withRoom = selected(agent, selector).filter((container) => !Signal.get(container).on);
    return dropOver(agent, nearestOf(agent, withRoom));
  },
};

function dropOver(agent: Agent, thing: Entity | undefined): Outcome {
  const { world, self, intent } = agent;
  if (heldBy(agent) === NONE || thing === undefined) return "failed";
  if (!canDropInto(world, self, thing)) {
    walkTo(agent, goalBeside(world, thing, 0.5));
    return "running";
  }
  face(agent, world.components.Pose.get(thing));
  reachOver(world, self, dropPoint(world, self, thing), intent);
  openHand(agent);
  return "done";
}

export const PutOn: Action = {
  kind: "action",
  summary: "Sets what it holds down on top of the nearest such thing. Fails if it holds nothing.",
  parameters: [{ name: "surface", needs: "solid" }],
  run: (agent, surface) => dropOver(agent, nearest(agent, surface)),
};

export const PutBack: Action = {
  kind: "action",
  summary: "Carries the item that it holds to where that began, and drops it.",
  parameters: [],
  run(agent) {
    const member = agent.world.components.Member.find(heldBy(agent));
    if (!member) return "failed";
    if (!walkTo(agent, goalAt(member.home, HAND.reach))) return "running";
    openHand(agent);
    return "done";
  },
};

/** True once its hand is on the thing. */
export function goAndTouch(agent: Agent, thing: Entity): boolean {
  const { world, self, intent } = agent;
  if (world.components.Touchable.get(thing).touchedBy === self) return true;
  walkTo(agent, goalBeside(world, thing, HANDLING_DISTANCE));
  // A touch counts when it begins, so a hand that is already there is drawn back first.
  if (isInReach(world, self, thing) && !world.components.Touchable.get(thing).touching) {
    reachFor(world, self, thing, intent);
  }
  return false;
}

export const Touch: Action = {
  kind: "action",
  summary: "Walks to the nearest such thing and touches it.",
  parameters: [{ name: "thing", needs: "touchable" }],
  actor: "player",
  run: (agent, thing) => (goAndTouch(agent, nearest(agent, thing)) ? "done" : "running"),
};
