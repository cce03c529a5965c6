import type { Entity } from "../components/store.ts";
import { stepSpace } from "../physics/physics.ts";
import type { World } from "../world.ts";

/** Moves loose items, and lets Rapier's queries see every box that was added or moved. */
export function stepPhysics(world: World): void {
  const { Grabbable } = world.components;
  let busy = world.physics.stale;
  for (const item of Grabbable.entities) busy ||= Grabbable.get(item).moving;
  if (!busy) return;
  stepSpace(world.physics);
  for (const item of Grabbable.entities) followBody(world, item);
}

function followBody(world: World, entity: Entity): void {
  const { Grabbable, Pose } = world.components;
  const item = Grabbable.get(entity);
  item.moving = item.kept === "loose" && !item.body.isSleeping();
  if (item.moving) Object.assign(Pose.get(entity), item.body.translation());
}
