import type { Entity } from "../components/store.ts";
import { PORCH } from "../content/tile-map.ts";
import { isIndoors, roomAt } from "../rooms/track.ts";
import type { World } from "../world.ts";

/** Notes which room each player is in. The level moves on when the second has left a room. */
export function trackProgress(world: World): void {
  const { Player } = world.components;
  if (world.players.length === 0) return;
  for (const player of world.players) locatePlayer(world, player);
  const rearmost = Math.min(Player.get(world.players[0]).stage, Player.get(world.players[1]).stage);
  world.stage = Math.max(world.stage, rearmost);
}

function locatePlayer(world: World, entity: Entity): void {
  const { Player, Placement, Pose, Character } = world.components;
  const player = Player.get(entity);
  const pose = Pose.get(entity);
  const placement = Placement.get(roomAt(world, player.stage));
  const row = pose.z - placement.z;
  const step = row < -0.5 ? 1 : row > placement.chunk.tiles.rows + PORCH - 0.5 ? -1 : 0;
  player.stage = Math.max(0, placement.index + step);
  Character.get(entity).room = roomAt(world, player.stage);
  if (isIndoors(placement, pose)) player.entered = Math.max(player.entered, placement.index);
}
