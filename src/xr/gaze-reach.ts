import { Box3, type Ray, Vector3 } from "three";
import { cheapest } from "../../ecs/core/math.ts";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { canTake } from "../../ecs/mechanics/holding/holding.ts";
import { isInReach } from "../../ecs/space/bodies/reaching.ts";
import { membersAround } from "../../ecs/space/rooms/places.ts";
import { isUnseenBy } from "../../ecs/space/rooms/sight.ts";

/** Metres by which a look may miss a thing. */
const FORGIVEN = 0.1;

/** The thing within arm's reach that a look picks out, and the place on it where a hand would go. */
export function findLookedAt(
  world: World,
  player: Entity,
  look: Ray,
): { thing: Entity; at: Vector3 } | undefined {
  const { Touchable, Pushable, Climbable } = world.components;
  const hitOn = (thing: Entity): Vector3 | null =>
    look.intersectBox(boxOf(world, thing).expandByScalar(FORGIVEN), new Vector3());
  const thing = cheapest(membersAround(world, player), (member) => {
    const isForHands =
      [Touchable, Pushable, Climbable].some((store) => store.has(member)) || canTake(world, player, member);
    const isAtHand = isForHands && isInReach(world, player, member) && !isUnseenBy(world, member, player);
    return (isAtHand ? hitOn(member)?.distanceTo(look.origin) : undefined) ?? Number.POSITIVE_INFINITY;
  });
  const hit = thing === undefined ? null : hitOn(thing);
  return thing !== undefined && hit ? { thing, at: boxOf(world, thing).clampPoint(hit, hit) } : undefined;
}

/** The place on a thing that is nearest to a hand. */
export function nearestOn(world: World, thing: Entity, hand: Vector3): Vector3 {
  return boxOf(world, thing).clampPoint(hand, new Vector3());
}

function boxOf({ components: { Pose, Extent } }: World, thing: Entity): Box3 {
  const [{ x, y, z }, { halfX, halfZ, height }] = [Pose.get(thing), Extent.get(thing)];
  return new Box3(new Vector3(x - halfX, y, z - halfZ), new Vector3(x + halfX, y + height, z + halfZ));
}
