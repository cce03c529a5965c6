import { cheapest, distanceToBox, type Point3 } from "../../ecs/core/math.ts";
import { HAND } from "../../ecs/core/rules.ts";
import { type Entity, NONE } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { canTake } from "../../ecs/mechanics/holding/holding.ts";
import { membersAround } from "../../ecs/space/rooms/places.ts";

/** Metres below a hand from which it still picks things up, so that nobody has to kneel. */
const STOOP = 1;

/** What a hand would take if it closed here, and the height from which it would do so. */
export function findGraspable(
  world: World,
  player: Entity,
  hand: Point3,
): { thing: Entity; y: number } | undefined {
  const { Pose, Extent } = world.components;
  const topOf = (thing: Entity): number => Pose.get(thing).y + Extent.get(thing).height;
  const thing = cheapest(membersAround(world, player), (member) => {
    const beside = distanceToBox(hand.x, hand.z, Pose.get(member), Extent.get(member));
    const above = Math.max(0, hand.y - topOf(member));
    const near = beside < HAND.grasp && above < STOOP && hand.y > Pose.get(member).y - HAND.grasp / 2;
    return near && canTake(world, player, member) ? beside + above : Number.POSITIVE_INFINITY;
  });
  return thing === undefined ? undefined : { thing, y: Math.min(hand.y, topOf(thing)) };
}

/** Someone else's throw is in the air, so a hand that closes means to catch it. */
export function isThrownTo({ components: { Throwable } }: World, player: Entity): boolean {
  return Throwable.entities.some((item) => ![NONE, player].includes(Throwable.get(item).thrower));
}
