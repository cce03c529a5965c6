import type { Seat } from "../components/actors.ts";
import type { Placement } from "../components/rooms.ts";
import type { Entity } from "../components/store.ts";
import type { Point, Pose } from "../math.ts";
import type { World } from "../world.ts";

/** The room that a stage is played in. Past the end, players stand on the last room's landing. */
export function roomAt(world: World, stage: number): Entity {
  return world.track[Math.min(stage, world.track.length - 1)];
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

export function partnerOf(world: World, player: Entity): Entity {
  return world.players[0] === player ? world.players[1] : world.players[0];
}

export function sideOf(seat: Seat): number {
  return seat === 0 ? -1 : 1;
}
