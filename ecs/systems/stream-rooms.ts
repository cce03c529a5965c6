import { freeRoom, spawnRoom } from "../rooms/spawn-room.ts";
import type { World } from "../world.ts";

/** Fills the rooms that players are in or next to and frees the rest, so a level's length costs nothing. */
export function streamRooms(world: World): void {
  const { Room, Placement, Player } = world.components;
  for (let i = Room.entities.length - 1; i >= 0; i--) {
    const room = Room.entities[i];
    if (!isNearPlayer(world, Placement.get(room).index)) freeRoom(world, room);
  }
  for (const player of world.players) {
    const { stage } = Player.get(player);
    for (let index = Math.max(0, stage - 1); index <= stage + 1 && index < world.track.length; index++) {
      if (!Room.has(world.track[index])) spawnRoom(world, world.track[index]);
    }
  }
}

function isNearPlayer(world: World, index: number): boolean {
  for (const player of world.players) {
    if (Math.abs(world.components.Player.get(player).stage - index) <= 1) return true;
  }
  return false;
}
