import type { World } from "../world.ts";

/** Moves loose items, and lets Rapier's queries see every collider that was added or moved. */
export function stepPhysics(world: World): void {
  const { Grabbable, Pose } = world.components;
  world.physics.space.step();
  for (const item of Grabbable.entities) {
    const { body, kept } = Grabbable.get(item);
    if (kept === "loose" && !body.isSleeping()) Object.assign(Pose.get(item), body.translation());
  }
}
