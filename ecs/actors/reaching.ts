import { type Intent, RIGHT } from "../components/intent.ts";
import type { Entity } from "../components/store.ts";
import { clamp, distance, distanceToBox, forwardX, forwardZ } from "../math.ts";
import { HAND } from "../rules.ts";
import type { World } from "../world.ts";

// How actors without tracked hands move theirs. Agents and the keyboard share these, so neither can
// reach what the other cannot.

/** Keeps both hands at the sides, where they touch nothing. */
export function restHands(intent: Intent): void {
  for (const hand of intent.hands) {
    hand.x = 0;
    hand.y = 1;
    hand.z = 0;
  }
}

/** Holds the right hand out in front, as if carrying something. */
export function holdOut(intent: Intent): void {
  const hand = intent.hands[RIGHT];
  const x = forwardX(intent.yaw);
  const z = forwardZ(intent.yaw);
  hand.x = 0.55 * x - 0.28 * z;
  hand.y = 1.2;
  hand.z = 0.55 * z + 0.28 * x;
}

export function isInReach(world: World, actor: Entity, thing: Entity): boolean {
  const { Pose, Extent } = world.components;
  const feet = Pose.get(actor);
  const base = Pose.get(thing);
  const extent = Extent.get(thing);
  if (base.y > feet.y + HAND.highest || base.y + extent.height < feet.y - HAND.grasp) return false;
  return distanceToBox(feet.x, feet.z, base, extent) <= HAND.reach;
}

/** Puts the right hand on the nearest part of `thing`. */
export function reachFor(world: World, actor: Entity, thing: Entity, intent: Intent): void {
  const { Pose, Extent } = world.components;
  const feet = Pose.get(actor);
  const base = Pose.get(thing);
  const { halfX, halfZ, height } = Extent.get(thing);
  const hand = intent.hands[RIGHT];
  hand.x = clamp(feet.x, base.x - halfX, base.x + halfX) - feet.x;
  hand.y = clamp(feet.y + 1.1, base.y + height / 2, base.y + height) - feet.y;
  hand.z = clamp(feet.z, base.z - halfZ, base.z + halfZ) - feet.z;
}

export function canDropInto(world: World, actor: Entity, container: Entity): boolean {
  const { Pose } = world.components;
  return (
    isInReach(world, actor, container) && distance(Pose.get(actor), Pose.get(container)) <= HAND.reach + 0.2
  );
}

/** Puts the right hand over the middle of `container`. */
export function reachOver(world: World, actor: Entity, container: Entity, intent: Intent): void {
  const { Pose, Extent } = world.components;
  const feet = Pose.get(actor);
  const base = Pose.get(container);
  const hand = intent.hands[RIGHT];
  hand.x = base.x - feet.x;
  hand.y = base.y + Extent.get(container).height + 0.35 - feet.y;
  hand.z = base.z - feet.z;
}
