import { cheapest, clamp, distanceToBox, turnBetween, yawTowards } from "../../ecs/core/math.ts";
import { type Entity, NONE } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { demandFor, isDishFor } from "../../ecs/mechanics/cooking/receivers.ts";
import { canTake } from "../../ecs/mechanics/holding/holding.ts";
import { canDropInto, isInReach } from "../../ecs/space/bodies/reaching.ts";
import { membersAround } from "../../ecs/space/rooms/places.ts";
import { isUnseenBy } from "../../ecs/space/rooms/sight.ts";

/** What the use button would do now. */
export interface UseTarget {
  verb: "take" | "lift" | "touch" | "put" | "fill" | "wait" | "drop" | "let-go" | "pull" | "wind" | "winding";
  thing: Entity;
}

/** Radians off the line of sight within which a thing counts as looked at. Height is ignored. */
const AIM = 0.8;

export function findUseTarget(world: World, player: Entity, yaw: number): UseTarget | undefined {
  const { Carriable, Crank, Lever, Holding } = world.components;
  const held = Holding.targetOf(player);
  const lookedAt = (usable: (thing: Entity) => boolean): Entity | undefined =>
    cheapest(membersAround(world, player), (member) =>
      usable(member) ? aimCost(world, player, member, yaw) : Number.POSITIVE_INFINITY,
    );
  if (Crank.has(held)) return { verb: "winding", thing: held };
  if (Carriable.has(held) || Lever.has(held)) return { verb: "let-go", thing: held };
  if (held === NONE) {
    const thing = lookedAt((member) => canHandle(world, player, member));
    if (thing === undefined) return undefined;
    if (Crank.has(thing) || Lever.has(thing)) return { verb: Crank.has(thing) ? "wind" : "pull", thing };
    return { verb: Carriable.has(thing) ? "lift" : canTake(world, player, thing) ? "take" : "touch", thing };
  }
  // What wants the item comes before the counter that it stands on.
  const thing =
    lookedAt((member) => demandFor(world, member, held) > 0 && canDropInto(world, player, member)) ??
    lookedAt((member) => isShelf(world, member) && canDropInto(world, player, member));
  if (thing === undefined) return { verb: "drop", thing: held };
  if (!isDishFor(world, thing, held)) return { verb: "put", thing };
  return { verb: world.components.Signal.get(thing).on ? "fill" : "wait", thing };
}

function canHandle(world: World, player: Entity, thing: Entity): boolean {
  const { Lever, Signal } = world.components;
  return (
    !(Lever.find(thing)?.staysOn && Signal.get(thing).on) &&
    !isUnseenBy(world, thing, player) &&
    isInReach(world, player, thing) &&
    (world.components.Touchable.has(thing) || canTake(world, player, thing))
  );
}

/** Something solid and still, of a height to set things down on. */
function isShelf(world: World, thing: Entity): boolean {
  const { Solid, Signal, Extent } = world.components;
  const { height } = Extent.get(thing);
  return Solid.has(thing) && !Signal.has(thing) && height > 0.5 && height < 1.5;
}

function aimCost(world: World, player: Entity, thing: Entity, yaw: number): number {
  const { Pose, Extent } = world.components;
  const feet = Pose.get(player);
  const centre = Pose.get(thing);
  const extent = Extent.get(thing);
  const nearest = {
    x: clamp(feet.x, centre.x - extent.halfX, centre.x + extent.halfX),
    z: clamp(feet.z, centre.z - extent.halfZ, centre.z + extent.halfZ),
  };
  const underfoot = distanceToBox(feet.x, feet.z, centre, extent) < 0.3;
  const off = Math.min(...[centre, nearest].map((at) => Math.abs(turnBetween(yaw, yawTowards(feet, at)))));
  return off <= AIM ? off : underfoot ? AIM : Number.POSITIVE_INFINITY;
}
