import { type Entity, NONE } from "../components/store.ts";
import { emit } from "../events.ts";
import { ahead, type Point3 } from "../math.ts";
import { keepItem, loosenItem } from "../physics/items.ts";
import type { World } from "../world.ts";

/** Whether `actor` may take hold of `thing` from where it stands, if its hand gets there. */
export function canTake(world: World, actor: Entity, thing: Entity): boolean {
  const { Grabbable, Carriable, Player, Pose, Chaser } = world.components;
  const item = Grabbable.find(thing);
  if (!item) return Player.has(actor) && Carriable.find(thing)?.socket === NONE;
  if (item.kept !== "worn") return item.kept !== "held";
  // What an enemy wears is taken from behind, by someone it is not watching.
  return Chaser.get(item.keeper).target !== actor && ahead(Pose.get(item.keeper), Pose.get(actor)) < 0;
}

export function takeHold(world: World, actor: Entity, hand: number, thing: Entity): void {
  const { Holder, Grabbable } = world.components;
  const holder = Holder.get(actor);
  holder.held = thing;
  holder.heldIn = hand;
  if (Grabbable.has(thing)) keepItem(world, thing, "held", actor);
  else noteOffset(world, actor);
  emit(world, "grabbed", thing, actor);
}

/** Remembers where a carrier stands relative to its load. */
export function noteOffset(world: World, carrier: Entity): void {
  const { Holder, Pose } = world.components;
  const { held, offset } = Holder.get(carrier);
  offset.x = Pose.get(held).x - Pose.get(carrier).x;
  offset.z = Pose.get(held).z - Pose.get(carrier).z;
}

export function letGo(world: World, actor: Entity, velocity?: Point3): void {
  const { Holder, Grabbable } = world.components;
  const holder = Holder.get(actor);
  const { held } = holder;
  if (held === NONE) return;
  holder.held = NONE;
  holder.hands[holder.heldIn].spent = true;
  if (Grabbable.has(held)) loosenItem(world, held, velocity);
  emit(world, "released", held, actor);
}
