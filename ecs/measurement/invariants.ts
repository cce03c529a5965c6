import type { Entity } from "../components/store.ts";
import { WALL } from "../content/tile-map.ts";
import type { World } from "../world.ts";

/** What is wrong with a world that no input should be able to cause, if anything. */
export function findViolation(world: World): string | undefined {
  const { Pose, Member, Character, Player, Placement } = world.components;
  for (const entity of Pose.entities) {
    const { x, y, z, yaw } = Pose.get(entity);
    if (!Number.isFinite(x + y + z + yaw)) return `${nameOf(world, entity)} is at no real place`;
  }
  for (const entity of Character.entities) {
    const { chunk, x, z } = Placement.get(Member.find(entity)?.room ?? Character.get(entity).room);
    const pose = Pose.get(entity);
    const [column, row] = [Math.round(pose.x - x), Math.round(pose.z - z)];
    if (chunk.tiles.heightAt(column, row) === WALL || pose.y >= WALL)
      return `${nameOf(world, entity)} has left the track, at [${column}, ${row}] of ${chunk.id}`;
  }
  for (const player of world.players) {
    const behind = Placement.find(world.track[Player.get(player).stage - 1]);
    if (behind && !behind.solved)
      return `${nameOf(world, player)} is past the shut exit of ${behind.chunk.id}`;
  }
  return undefined;
}

function nameOf({ components, players }: World, entity: Entity): string {
  const { name, prefab } = components.Member.find(entity)?.definition ?? {};
  return players.includes(entity) ? `player ${players.indexOf(entity) + 1}` : (name ?? prefab ?? "an entity");
}
