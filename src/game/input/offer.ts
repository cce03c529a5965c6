import { canTake } from "../../../ecs/actors/holding.ts";
import { canDropInto, isInReach } from "../../../ecs/actors/reaching.ts";
import { type Entity, NONE } from "../../../ecs/components/store.ts";
import { cheapest, clamp, distanceToBox, turnBetween, yawTowards } from "../../../ecs/math.ts";
import { select } from "../../../ecs/rooms/select.ts";
import type { World } from "../../../ecs/world.ts";

/** What the use button would do now. */
export interface Offer {
  verb: "take" | "lift" | "touch" | "put" | "drop" | "let-go";
  thing: Entity;
}

/** Radians off the line of sight within which a thing counts as looked at. Height is ignored. */
const AIM = 0.8;

export function findOffer(world: World, player: Entity, yaw: number): Offer | undefined {
  const { Holder, Room, Character, Grabbable, Carriable } = world.components;
  const { held } = Holder.get(player);
  if (Carriable.has(held)) return { verb: "let-go", thing: held };
  const usable = (thing: Entity): boolean =>
    held === NONE ? canHandle(world, player, thing) : takesHeldItem(world, player, thing);
  const thing = cheapest(Room.get(Character.get(player).room).members, (member) =>
    usable(member) ? aimCost(world, player, member, yaw) : Number.POSITIVE_INFINITY,
  );
  if (held !== NONE) return thing === undefined ? { verb: "drop", thing: held } : { verb: "put", thing };
  if (thing === undefined) return undefined;
  return { verb: Grabbable.has(thing) ? "take" : Carriable.has(thing) ? "lift" : "touch", thing };
}

function canHandle(world: World, player: Entity, thing: Entity): boolean {
  return (
    (world.components.Touchable.has(thing) || canTake(world, player, thing)) &&
    isInReach(world, player, thing)
  );
}

function takesHeldItem(world: World, player: Entity, thing: Entity): boolean {
  const { Container, Signal, Holder, Character } = world.components;
  const container = Container.find(thing);
  if (!container && isShelf(world, thing)) return canDropInto(world, player, thing);
  if (!container || Signal.get(thing).on || !canDropInto(world, player, thing)) return false;
  return select(world, Character.get(player).room, container.accepts).includes(Holder.get(player).held);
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
