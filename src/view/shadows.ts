import { Color } from "three";
import type { Point3 } from "../../ecs/core/math.ts";
import { type Entity, NONE } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { groundBelow } from "../../ecs/space/physics/ground.ts";
import type { Overlays } from "./overlays.ts";

const SHADOW = new Color("#120c20");
const PINPOINT = { halfX: 0.02, halfZ: 0.02 };

/** A soft patch under something that moves, which fades as it rises. */
export function drawContactShadow(
  overlays: Overlays,
  world: World,
  room: Entity,
  entity: Entity,
  at: Point3,
): void {
  const { halfX, halfZ } = world.components.Extent.get(entity);
  const y = room === NONE ? 0 : groundBelow(world, room, at, PINPOINT, at.y + 0.1, entity);
  const strength = 0.85 - 0.3 * (at.y - y);
  if (strength > 0)
    overlays.fan({ x: at.x, y, z: at.z }, 1.5 * halfX + 0.15, 1.5 * halfZ + 0.15, SHADOW, strength);
}
