import type { World } from "../../../core/world.ts";
import { freeRoom, layTerrain, spawnRoom } from "../../../space/rooms/spawn-room.ts";

/** How fast the terrain of the room after next is laid, so that no one frame has a whole room to build. */
const GROUNDWORK = { boxes: 4, ticks: 4 };

/** Fills the rooms that players are in or next to and frees the rest, so a level's length costs nothing. */
export function streamRooms(world: World): void {
  const { Room, Placement } = world.components;
  for (let i = Room.entities.length - 1; i >= 0; i--) {
    const room = Room.entities[i];
    if (!isNearPlayer(world, Placement.get(room).index)) freeRoom(world, room);
  }
  spawnNearRooms(world);
  const later = world.rooms[world.stage + 2];
  const isDue = world.tick % GROUNDWORK.ticks === 0 && later !== undefined && !Room.has(later);
  if (isDue) layTerrain(world, later, GROUNDWORK.boxes);
}

export function spawnNearRooms(world: World): void {
  const { Room, Runner } = world.components;
  for (const player of world.players) {
    const { stage } = Runner.get(player);
    for (let index = Math.max(0, stage - 1); index <= stage + 1 && index < world.rooms.length; index++) {
      if (!Room.has(world.rooms[index])) spawnRoom(world, world.rooms[index]);
    }
  }
}

function isNearPlayer(world: World, index: number): boolean {
  for (const player of world.players) {
    if (Math.abs(world.components.Runner.get(player).stage - index) <= 1) return true;
  }
  return false;
}
