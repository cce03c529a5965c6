import type { Character } from "../../core/actors.ts";
import { emit } from "../../core/events.ts";
import { ask, askAny } from "../../core/hooks.ts";
import { clamp, distanceToBox, length, type Point3, turnBetween } from "../../core/math.ts";
import { defineQuery } from "../../core/query.ts";
import { PLAYER, SECONDS_PER_TICK, STEP_HEIGHT, TICKS_PER_SECOND } from "../../core/rules.ts";
import { type Entity, NONE } from "../../core/store.ts";
import type { World } from "../../core/world.ts";
import { groundBelow, isClearAbove } from "../physics/ground.ts";
import { SKIN } from "../physics/physics.ts";
import type { FloorPlan } from "../plans/floor-plan.ts";
import { isBurdened, sweepCharacter } from "./characters.ts";

/** The part of a character that stands on things. */
const FEET = { halfX: 0.2, halfZ: 0.2 };

/** m/s at which a body is eased out of a gate or a load that came down on it. */
const SHOVE_SPEED = 2;

const step: Point3 = { x: 0, y: 0, z: 0 };
const surroundings = { halfX: 0, halfZ: 0 };

const characters = defineQuery("Character", "Pose", "Intent");

/** Turns, walks, jumps and drops every character, as far as walls, objects and the others allow. */
export function moveCharacters(world: World): void {
  for (const entity of characters(world)) moveCharacter(world, entity);
}

export function moveCharacter(world: World, entity: Entity): void {
  const { Character, Pose, Intent } = world.components;
  const character = Character.get(entity);
  const pose = Pose.get(entity);
  const { x, y, z } = pose;
  const maxTurn = character.turnRate * SECONDS_PER_TICK;
  pose.yaw += clamp(turnBetween(pose.yaw, Intent.get(entity).yaw), -maxTurn, maxTurn);

  planWalk(world, entity, character);
  if (askAny(world.hooks.isReal, world, entity)) walkFreely(world, entity);
  else if (world.floorPlan) crossFloor(world, world.floorPlan, entity, character);
  else {
    planFall(world, entity, character);
    slide(world, entity, character);
    settle(world, entity, character, y);
  }

  character.velocity.x = (pose.x - x) * TICKS_PER_SECOND;
  character.velocity.z = (pose.z - z) * TICKS_PER_SECOND;
  if (character.forcedTicks > 0) character.forcedTicks--;
}

function planWalk(world: World, entity: Entity, character: Character): void {
  if (character.forcedTicks > 0) {
    step.x = character.forced.x * SECONDS_PER_TICK;
    step.z = character.forced.z * SECONDS_PER_TICK;
    return;
  }
  const { moveX, moveZ } = world.components.Intent.get(entity);
  const burdenedSpeed = ask(world.hooks.burdenedSpeed, world, entity);
  const speed = burdenedSpeed ?? character.speed;
  const scale = (speed * SECONDS_PER_TICK) / Math.max(1, length(moveX, moveZ));
  step.x = moveX * scale;
  step.z = moveZ * scale;
  if (burdenedSpeed !== undefined)
    for (const limitStep of world.hooks.limitStep) limitStep(world, entity, step);
  // Backing down a ladder must not also walk off it.
  if (character.ladder !== NONE && character.velocity.y < 0) step.x = step.z = 0;
}

/** Nothing stops one who walks on their own legs. */
function walkFreely(world: World, entity: Entity): void {
  const { Pose, Intent } = world.components;
  const [pose, intent] = [Pose.get(entity), Intent.get(entity)];
  pose.x = intent.place?.x ?? pose.x + step.x;
  pose.z = intent.place?.z ?? pose.z + step.z;
  intent.place = undefined;
}

/** A floor plan is level, and has nothing to jump onto. */
function crossFloor(world: World, plan: FloorPlan, entity: Entity, character: Character): void {
  const pose = world.components.Pose.get(entity);
  const { x, z } = pose;
  if (step.x === 0 && step.z === 0) return;
  plan.move(pose, step.x, step.z, character.radius);
  if (!askAny(world.hooks.isOutOfBounds, world, entity)) return;
  pose.x = x;
  pose.z = z;
}

function planFall(world: World, entity: Entity, character: Character): void {
  const { Intent, Player } = world.components;
  const { velocity } = character;
  const mayJump = character.grounded && character.forcedTicks === 0 && Player.has(entity);
  if (mayJump && Intent.get(entity).jump && !isBurdened(world, entity)) {
    velocity.y = PLAYER.jumpSpeed;
    character.grounded = false;
    emit(world, "jumped", entity, entity);
  } else if (!character.grounded && character.ladder === NONE)
    velocity.y -= world.physics.gravity * SECONDS_PER_TICK;
  step.y = velocity.y * SECONDS_PER_TICK;
}

function slide(world: World, entity: Entity, character: Character): void {
  const { Pose, Player } = world.components;
  const pose = Pose.get(entity);
  const thrown = character.forcedTicks > 0;
  // A player who is knocked back flies past the enemy that did it.
  if (!thrown || !Player.has(entity)) avoidOthers(world, entity, character);
  const inside = thrown ? NONE : shoveOutOfSolid(world, entity, character);
  if (step.x === 0 && step.y === 0 && step.z === 0) return;

  const wantedY = step.y;
  surroundings.halfX = surroundings.halfZ = character.radius + length(step.x, step.z) + 2 * SKIN;
  const open = isClearAbove(
    world,
    character.room,
    pose,
    surroundings,
    pose.y + Math.min(0, wantedY) + STEP_HEIGHT,
  );
  // In the open, where most steps are taken, there is nothing to sweep against.
  if (!open || wantedY > 0) sweepCharacter(world, entity, step, inside);
  pose.x += step.x;
  pose.z += step.z;
  // Sliding over a rounded edge never lifts a body, or it could creep up walls.
  pose.y += clamp(step.y, Math.min(0, wantedY), Math.max(0, wantedY));
}

/** Bodies slide round each other as upright cylinders, so nobody can stand on anybody. */
function avoidOthers(world: World, entity: Entity, character: Character): void {
  const { Character, Pose } = world.components;
  const pose = Pose.get(entity);
  const wanted = length(step.x, step.z);
  for (const other of characters(world)) {
    const at = Pose.get(other);
    const touching = character.radius + Character.get(other).radius;
    const awayX = pose.x + step.x - at.x;
    const awayZ = pose.z + step.z - at.z;
    const apart = length(awayX, awayZ);
    if (other === entity || apart >= touching || apart === 0 || Math.abs(at.y - pose.y) > PLAYER.height)
      continue;
    const push = Math.min(touching - apart, Math.max(wanted, SHOVE_SPEED * SECONDS_PER_TICK)) / apart;
    step.x += awayX * push;
    step.z += awayZ * push;
  }
}

/** Adds a way out of any solid that the character is inside, and returns that solid. */
function shoveOutOfSolid(world: World, entity: Entity, character: Character): Entity {
  const { Room, Pose } = world.components;
  const feet = Pose.get(entity);
  for (const box of Room.get(character.room).solids.near(feet, character.radius)) {
    const { pose: base, extent } = box;
    if (distanceToBox(feet.x, feet.z, base, extent) > character.radius - 0.08) continue;
    const spansWaist =
      base.y < feet.y + PLAYER.height && base.y + extent.height > feet.y + STEP_HEIGHT + 0.15;
    if (!spansWaist || !box.solid.blocking) continue;
    const alongX = Math.abs(feet.x - base.x) - extent.halfX > Math.abs(feet.z - base.z) - extent.halfZ;
    const axis = alongX ? "x" : "z";
    const outwards = feet[axis] < base[axis] ? -1 : 1;
    step[axis] = outwards * Math.max(outwards * step[axis], SHOVE_SPEED * SECONDS_PER_TICK);
    return box.entity;
  }
  return NONE;
}

/** Puts the feet on the ground when they reach it, and follows it up and down steps. */
function settle(world: World, entity: Entity, character: Character, previousY: number): void {
  const pose = world.components.Pose.get(entity);
  const { velocity } = character;
  const ground = groundBelow(world, character.room, pose, FEET, Math.max(pose.y, previousY) + STEP_HEIGHT);
  const snap = character.grounded ? STEP_HEIGHT : 0;
  const rising = velocity.y > 0 && (character.ladder === NONE || ground <= pose.y);
  const standing = !rising && pose.y <= ground + snap;
  // Wedged in a gap narrower than the body, it must still be able to jump out.
  const wedged = !standing && velocity.y < -1 && pose.y > previousY - 1e-4;
  character.landingSpeed = standing && !character.grounded ? -velocity.y : 0;
  if (character.landingSpeed > 2) emit(world, "landed", entity, entity);
  character.grounded = standing || wedged;
  if (standing) pose.y = ground;
  if (character.grounded) velocity.y = 0;
}
