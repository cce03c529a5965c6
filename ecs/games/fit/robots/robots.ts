import { addEntity } from "bitecs";
import { createBrain } from "../../../agents/brain.ts";
import { emit } from "../../../core/events.ts";
import { distance3, type Point3 } from "../../../core/math.ts";
import { toTicks } from "../../../core/rules.ts";
import { type Entity, NONE } from "../../../core/store.ts";
import type { World } from "../../../core/world.ts";
import { addCharacter } from "../../../space/bodies/characters.ts";
import { eyesOf } from "../body.ts";
import { currentTally, playAreaOf } from "../play-area.ts";
import type { Item } from "../synthesis/items.ts";

/** In metres and seconds. It is slower than a stroll, so that nobody has to back away blind. */
export const ROBOT = { radius: 0.16, speed: 0.6, turnRate: 4, health: 3 };

/** Ticks to charge a bolt and to rest after it, and the metres from the eyes within which it strikes. */
export const BOLT = { charge: toTicks(1.2), rest: toTicks(2.5), width: 0.22 };

/** Metres above the floor. */
const LOWEST_HOVER = 0.4;

export function addRobot(world: World, { x, z, height }: Item): void {
  const { Pose, Extent, Robot, Brain } = world.components;
  const robot = addEntity(world);
  Pose.add(robot, { x, y: 0, z, yaw: 0 });
  Extent.add(robot, { halfX: ROBOT.radius, halfZ: ROBOT.radius, height: 1 });
  addCharacter(world, robot, { room: NONE, speed: ROBOT.speed, turnRate: ROBOT.turnRate });
  Robot.add(robot, {
    hover: Math.max(LOWEST_HOVER, height),
    health: ROBOT.health,
    hitTick: Number.NEGATIVE_INFINITY,
    charge: undefined,
    firedTick: world.tick,
  });
  Brain.add(robot, createBrain("enemy"));
}

export function middleOf({ components }: World, robot: Entity): Point3 {
  const { x, z } = components.Pose.get(robot);
  return { x, y: components.Robot.get(robot).hover, z };
}

/**
 * A robot's jump starts a bolt, at where the player's eyes are then. A duck or a lean beats it. One that strikes is
 * only counted, since nothing may push a player who is really walking.
 */
export function fireBolts(world: World): void {
  const { Robot, Intent } = world.components;
  const [player] = world.players;
  for (const entity of Robot.entities) {
    const robot = Robot.get(entity);
    if (!robot.charge && Intent.get(entity).jump && world.tick - robot.firedTick >= BOLT.rest) {
      robot.charge = { at: eyesOf(world, player), tick: world.tick + BOLT.charge };
      emit(world, "woundUp", entity, entity);
    }
    if (!robot.charge || world.tick < robot.charge.tick) continue;
    const { at } = robot.charge;
    robot.charge = undefined;
    robot.firedTick = world.tick;
    emit(world, "fired", entity, entity);
    const isOpen = playAreaOf(world).round.cover.isInSight(middleOf(world, entity), at);
    if (!isOpen || distance3(at, eyesOf(world, player)) > BOLT.width) continue;
    currentTally(world).zapped++;
    emit(world, "zapped", player, entity);
  }
}
