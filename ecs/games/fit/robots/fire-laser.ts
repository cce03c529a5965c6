import { commitRemovals, removeEntity } from "bitecs";
import { emit } from "../../../core/events.ts";
import { LEFT, RIGHT } from "../../../core/intent.ts";
import { cheapest, distance3, forwardX, forwardZ, type Point3 } from "../../../core/math.ts";
import { toTicks } from "../../../core/rules.ts";
import type { Entity } from "../../../core/store.ts";
import type { World } from "../../../core/world.ts";
import { currentTally, playAreaOf } from "../play-area.ts";
import { middleOf, ROBOT } from "./robots.ts";

/** Metres that a shot carries and by which it may miss, and the ticks between two. */
export const LASER = { range: 4, spread: 0.04, ticks: toTicks(0.4) };

/** For which a robot that has been hit is shielded, as it makes for cover. */
export const SHIELD_TICKS = toTicks(2);

/** A closed hand shoots along the aim, again and again. */
export function fireLaser(world: World): void {
  const { Laser, Intent, Holder, Robot } = world.components;
  for (const player of Laser.entities) {
    const laser = Laser.get(player);
    const { hands, aim } = Intent.get(player);
    const side = [RIGHT, LEFT].find((each) => hands[each].grip);
    if (side === undefined || world.tick - laser.firedTick < LASER.ticks) continue;
    const { x, y, z } = Holder.get(player).hands[side];
    const from = { x, y, z };
    const along = (metres: number): Point3 => ({
      x: x + metres * forwardX(aim.yaw) * Math.cos(aim.pitch),
      y: y + metres * Math.sin(aim.pitch),
      z: z + metres * forwardZ(aim.yaw) * Math.cos(aim.pitch),
    });
    const free = LASER.range * playAreaOf(world).round.cover.shareBefore(from, along(LASER.range));
    const metresTo = (robot: Entity): number => {
      const metres = distance3(from, middleOf(world, robot));
      const isMet =
        metres <= free + ROBOT.radius &&
        distance3(along(metres), middleOf(world, robot)) <= ROBOT.radius + LASER.spread;
      return isMet ? metres : Number.POSITIVE_INFINITY;
    };
    const target = cheapest(Robot.entities, metresTo);
    Object.assign(laser, { firedTick: world.tick, from, to: along(target ? metresTo(target) : free) });
    currentTally(world).shots++;
    emit(world, "fired", player, player);
    if (target) hit(world, target, player);
  }
}

export function isShielded(world: World, robot: Entity): boolean {
  return world.tick - world.components.Robot.get(robot).hitTick < SHIELD_TICKS;
}

function hit(world: World, entity: Entity, player: Entity): void {
  if (isShielded(world, entity)) return;
  const robot = world.components.Robot.get(entity);
  robot.hitTick = world.tick;
  robot.charge = undefined;
  currentTally(world).hits++;
  emit(world, --robot.health > 0 ? "hit" : "destroyed", entity, player);
  if (robot.health > 0) return;
  removeEntity(world, entity);
  commitRemovals(world);
}
