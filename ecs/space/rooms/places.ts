import type { Seat } from "../../core/actors.ts";
import type { Point, Pose } from "../../core/math.ts";
import type { Entity } from "../../core/store.ts";
import type { World } from "../../core/world.ts";
import type { Placement } from "./components.ts";

/** The room that a stage is played in. Past the end, players stand on the last room's landing. */
export function roomAt(world: World, stage: number): Entity {
  return world.rooms[Math.min(stage, world.rooms.length - 1)];
}

const NOTHING: readonly Entity[] = [];

/** The things in a character's room. On a floor plan there are none. */
export function membersAround(
  { components: { Room, Character } }: World,
  character: Entity,
): readonly Entity[] {
  return Room.find(Character.get(character).room)?.members ?? NOTHING;
}

/** Each seat's own side of the porch, out of the doorway. */
export function porchSpot(placement: Placement, seat: Seat): Pose {
  const { entrance, rows } = placement.chunk.tiles;
  return { x: placement.x + entrance.column + sideOf(seat) * 0.85, y: 0, z: placement.z + rows + 1, yaw: 0 };
}

/** The same place in the next room's porch. */
export function landingSpot(placement: Placement, seat: Seat): Pose {
  const { exit } = placement.chunk.tiles;
  return { x: placement.x + exit.column + sideOf(seat) * 0.85, y: 0, z: placement.z - 2, yaw: 0 };
}

/** Whether a point is between a room's two doorways. */
export function isIndoors(placement: Placement, point: Point): boolean {
  const row = point.z - placement.z;
  return row > 0.5 && row < placement.chunk.tiles.rows - 1.5;
}

export function sideOf(seat: Seat): number {
  return seat === 0 ? -1 : 1;
}
