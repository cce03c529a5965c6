import { type Entity, NONE } from "../components/store.ts";
import { emit } from "../events.ts";
import { groundBelow } from "../physics/ground.ts";
import { placeSolid } from "../physics/solids.ts";
import { GRAVITY, SECONDS_PER_TICK } from "../rules.ts";
import type { World } from "../world.ts";

/** Metres of ledge that a box which has slid onto it is set down on. */
const LEDGE = 0.2;

/** Lets pushables, and loads that nobody is lifting, fall to whatever is under them. */
export function dropSolids(world: World): void {
  const { Pushable, Carriable } = world.components;
  for (const object of Pushable.entities) drop(world, object);
  for (const load of Carriable.entities) {
    const { lifted, socket } = Carriable.get(load);
    if (!lifted && socket === NONE) drop(world, load);
  }
}

function drop(world: World, object: Entity): void {
  const { Solid, Pose, Extent, Member } = world.components;
  const solid = Solid.get(object);
  const pose = Pose.get(object);
  const ground = groundBelow(
    world,
    Member.get(object).room,
    pose,
    Extent.get(object),
    pose.y + LEDGE,
    object,
  );
  solid.fallSpeed += GRAVITY * SECONDS_PER_TICK;
  const y = Math.max(ground, pose.y - solid.fallSpeed * SECONDS_PER_TICK);
  if (y === ground && solid.fallSpeed > 2) emit(world, "landed", object);
  if (y === ground) solid.fallSpeed = 0;
  placeSolid(world, object, pose.x, y, pose.z);
}
