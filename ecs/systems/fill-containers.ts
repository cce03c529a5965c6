import type { Entity } from "../components/store.ts";
import { emit } from "../events.ts";
import { distanceToBox } from "../math.ts";
import { keepItem } from "../physics/items.ts";
import { select } from "../rooms/select.ts";
import type { World } from "../world.ts";

/** Metres above the rim, and beside it, within which a falling item is caught. */
const CATCH_HEIGHT = 0.25;
const CATCH_MARGIN = 0.1;

/** Radians between neighbouring items: the golden angle, which never brings two together. */
const SPREAD = 2.4;

/** Catches loose items that reach a container's mouth, and counts what each container holds. */
export function fillContainers(world: World): void {
  const { Container, Signal, Member, Grabbable } = world.components;
  for (const container of Container.entities) {
    const signal = Signal.get(container);
    const items = select(world, Member.get(container).room, Container.get(container).accepts);
    signal.count = 0;
    for (const item of items) if (Grabbable.get(item).keeper === container) signal.count++;
    for (const item of items) {
      if (signal.count >= signal.needed || Grabbable.get(item).kept !== "loose") continue;
      if (!isAtMouth(world, item, container)) continue;
      stow(world, item, container, items.indexOf(item));
      signal.count++;
    }
    signal.on = signal.count >= signal.needed;
  }
}

function isAtMouth(world: World, item: Entity, container: Entity): boolean {
  const { Pose, Extent } = world.components;
  const { x, y, z } = Pose.get(item);
  const base = Pose.get(container);
  const extent = Extent.get(container);
  const aboveRim = y - base.y - extent.height;
  return (
    aboveRim < CATCH_HEIGHT &&
    aboveRim > -extent.height / 2 &&
    distanceToBox(x, z, base, extent) < CATCH_MARGIN
  );
}

function stow(world: World, item: Entity, container: Entity, place: number): void {
  const { Pose, Extent } = world.components;
  const base = Pose.get(container);
  const { halfX, halfZ, height } = Extent.get(container);
  const pose = Pose.get(item);
  pose.x = base.x + 0.5 * halfX * Math.cos(place * SPREAD);
  pose.y = base.y + height - Extent.get(item).height / 3;
  pose.z = base.z + 0.5 * halfZ * Math.sin(place * SPREAD);
  keepItem(world, item, "stowed", container);
  emit(world, "stowed", item);
}
