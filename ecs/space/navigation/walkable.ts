import { PIT, WALL } from "../../content/tile-map.ts";
import { distance, distanceToBox, type Point, type Point3 } from "../../core/math.ts";
import { STEP_HEIGHT } from "../../core/rules.ts";
import type { Entity } from "../../core/store.ts";
import type { World } from "../../core/world.ts";
import { groundBelow, isClearAbove } from "../physics/ground.ts";
import { NO_CELL } from "../plans/floor-plan.ts";

/** Who is walking, and where. */
export interface Walker {
  world: World;
  room: Entity;
  radius: number;
}

/** Metres that a route keeps from a drop. */
const EDGE_MARGIN = 0.25;

/** Metres between the points at which a straight walk is checked. */
const STRIDE = 0.25;

const PINPOINT = { halfX: 0.01, halfZ: 0.01 };
const probe: Point = { x: 0, z: 0 };
const body = { halfX: 0, halfZ: 0 };

/** The height at which a walker would stand at a place, or NaN if it cannot stand there. */
export function standingHeight({ world, room, radius }: Walker, x: number, z: number): number {
  if (world.floorPlan) return world.floorPlan.cellUnder({ x, z }) === NO_CELL ? Number.NaN : 0;
  const { chunk, x: originX, z: originZ } = world.components.Placement.get(room);
  const tile = chunk.tiles.heightAt(Math.round(x - originX), Math.round(z - originZ));
  if (tile === WALL) return Number.NaN;
  probe.x = x;
  probe.z = z;
  const height = groundBelow(
    world,
    room,
    probe,
    PINPOINT,
    isOnPlatform(world, room, probe) ? WALL - 1 : Math.max(0, tile) + STEP_HEIGHT,
  );
  body.halfX = body.halfZ = radius;
  if (height === PIT || !isClearAbove(world, room, probe, body, height + STEP_HEIGHT)) return Number.NaN;

  for (let corner = 0; corner < 4; corner++) {
    probe.x = x + (corner & 1 ? EDGE_MARGIN : -EDGE_MARGIN);
    probe.z = z + (corner & 2 ? EDGE_MARGIN : -EDGE_MARGIN);
    const lowest = height - STEP_HEIGHT;
    if (chunk.tiles.heightAt(Math.round(probe.x - originX), Math.round(probe.z - originZ)) >= lowest)
      continue;
    if (groundBelow(world, room, probe, PINPOINT, height + STEP_HEIGHT) < lowest) return Number.NaN;
  }
  return height;
}

/** Unlike other tall things, a platform is stood on at any height. */
function isOnPlatform(world: World, room: Entity, { x, z }: Point): boolean {
  const { Room, Pose, Extent } = world.components;
  for (const platform of Room.get(room).platforms) {
    if (distanceToBox(x, z, Pose.get(platform), Extent.get(platform)) === 0) return true;
  }
  return false;
}

/** False for NaN too. */
export function isStep(from: number, to: number): boolean {
  return Math.abs(to - from) <= STEP_HEIGHT;
}

/** Metres of a straight walk that can be made. The start is not checked: the walker is there already. */
export function walkableLength(walker: Walker, from: Point3, to: Point): number {
  if (walker.world.floorPlan) return walker.world.floorPlan.walkableLength(from, to, walker.radius);
  const total = distance(from, to);
  const strides = Math.ceil(total / STRIDE);
  let height = from.y;
  for (let i = 1; i <= strides; i++) {
    const share = i / strides;
    const next = standingHeight(walker, from.x + (to.x - from.x) * share, from.z + (to.z - from.z) * share);
    if (!isStep(height, next)) return (total * (i - 1)) / strides;
    height = next;
  }
  return total;
}

export function canWalkStraight(walker: Walker, from: Point3, to: Point): boolean {
  return walkableLength(walker, from, to) >= distance(from, to);
}
