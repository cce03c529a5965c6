import type { Entity } from "../components/store.ts";
import { cheapest, distance } from "../math.ts";
import type { World } from "../world.ts";
import { select } from "./select.ts";

/**
 * A room's entities are fixed, so what is given out comes from a stock. Once that is empty, the loose item
 * furthest from the players is taken back, and no room can run dry.
 */
export function nextInStock(world: World, room: Entity, selector: string): Entity | undefined {
  const { Grabbable, Pose } = world.components;
  const items = select(world, room, selector);
  const remoteness = (item: Entity): number =>
    Math.min(...world.players.map((player) => distance(Pose.get(player), Pose.get(item))));
  return (
    items.find((item) => Grabbable.get(item).kept === "stocked") ??
    cheapest(items, (item) => (Grabbable.get(item).kept === "loose" ? -remoteness(item) : Infinity))
  );
}
