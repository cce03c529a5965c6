import { WALL } from "../content/tile-map.ts";
import { askAny } from "../core/hooks.ts";
import type { Entity } from "../core/store.ts";
import type { World } from "../core/world.ts";
import { NO_CELL } from "../space/plans/floor-plan.ts";

/** What is wrong with a world that no input should be able to cause, if anything. */
export function findViolation(world: World): string | undefined {
  const { Pose, Member, Character, Placement } = world.components;
  for (const entity of Pose.entities) {
    const { x, y, z, yaw } = Pose.get(entity);
    if (!Number.isFinite(x + y + z + yaw)) return `${nameOf(world, entity)} is at no real place`;
  }
  for (const entity of Character.entities) {
    if (askAny(world.hooks.isReal, world, entity)) continue;
    if (world.floorPlan) {
      if (world.floorPlan.cellUnder(Pose.get(entity)) !== NO_CELL) continue;
      return `${nameOf(world, entity)} has left the floor`;
    }
    const { chunk, x, z } = Placement.get(Member.find(entity)?.room ?? Character.get(entity).room);
    const pose = Pose.get(entity);
    const [column, row] = [Math.round(pose.x - x), Math.round(pose.z - z)];
    if (chunk.tiles.heightAt(column, row) === WALL || pose.y >= WALL)
      return `${nameOf(world, entity)} has left the level, at [${column}, ${row}] of ${chunk.id}`;
  }
  return world.game.findViolation?.(world);
}

function nameOf({ components, players }: World, entity: Entity): string {
  const { name, prefab } = components.Member.find(entity)?.definition ?? {};
  return players.includes(entity) ? `player ${players.indexOf(entity) + 1}` : (name ?? prefab ?? "an entity");
}
