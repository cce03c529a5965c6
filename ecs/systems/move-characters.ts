import { carryingSpeed, leashStep, liftedLoad } from "../actors/carrying.ts";
import type { Character } from "../components/actors.ts";
import { type Entity, NONE } from "../components/store.ts";
import { emit } from "../events.ts";
import { clamp, distanceToBox, length, type Point3, turnBetween } from "../math.ts";
import { syncCapsule } from "../physics/characters.ts";
import { groundBelow } from "../physics/ground.ts";
import { GROUPS, MEETS_SOLIDS } from "../physics/physics.ts";
import { GRAVITY, PLAYER, SECONDS_PER_TICK, STEP_HEIGHT, TICKS_PER_SECOND } from "../rules.ts";
import type { World } from "../world.ts";

/** The part of a character that stands on things. */
const FEET = { halfX: 0.2, halfZ: 0.2 };

/** m/s at which a body is eased out of a gate or a load that came down on it. */
const SHOVE_SPEED = 2;

const step: Point3 = { x: 0, y: 0, z: 0 };

/** Turns, walks, jumps and drops every character, as far as walls, objects and the others allow. */
export function moveCharacters(world: World): void {
  for (const entity of world.components.Character.entities) moveCharacter(world, entity);
}

export function moveCharacter(world: World, entity: Entity): void {
  const { Character, Pose, Intent } = world.components;
  const character = Character.get(entity);
  const pose = Pose.get(entity);
  const { x, y, z } = pose;
  const maxTurn = character.turnRate * SECONDS_PER_TICK;
  pose.yaw += clamp(turnBetween(pose.yaw, Intent.get(entity).yaw), -maxTurn, maxTurn);

  planWalk(world, entity, character);
  planFall(world, entity, character);
  slide(world, entity, character);
  settle(world, entity, character, y);

  character.velocity.x = (pose.x - x) * TICKS_PER_SECOND;
  character.velocity.z = (pose.z - z) * TICKS_PER_SECOND;
  if (character.forcedTicks > 0) character.forcedTicks--;
  if (pose.x !== x || pose.y !== y || pose.z !== z) syncCapsule(world, entity);
}

function planWalk(world: World, entity: Entity, character: Character): void {
  if (character.forcedTicks > 0) {
    step.x = character.forced.x * SECONDS_PER_TICK;
    step.z = character.forced.z * SECONDS_PER_TICK;
    return;
  }
  const { moveX, moveZ } = world.components.Intent.get(entity);
  const load = liftedLoad(world, entity);
  const speed = load === NONE ? character.speed : carryingSpeed(world, load);
  const scale = (speed * SECONDS_PER_TICK) / Math.max(1, length(moveX, moveZ));
  step.x = moveX * scale;
  step.z = moveZ * scale;
  if (load !== NONE) leashStep(world, entity, load, step);
  // Backing down a ladder must not also walk off it.
  if (character.ladder !== NONE && character.velocity.y < 0) step.x = step.z = 0;
}

function planFall(world: World, entity: Entity, character: Character): void {
  const { Intent, Player } = world.components;
  const { velocity } = character;
  const mayJump = character.grounded && character.forcedTicks === 0 && Player.has(entity);
  if (mayJump && Intent.get(entity).jump && liftedLoad(world, entity) === NONE) {
    velocity.y = PLAYER.jumpSpeed;
    character.grounded = false;
    emit(world, "jumped", entity, entity);
  } else if (!character.grounded && character.ladder === NONE) velocity.y -= GRAVITY * SECONDS_PER_TICK;
  step.y = velocity.y * SECONDS_PER_TICK;
}

function slide(world: World, entity: Entity, character: Character): void {
  const { Collider, Pose, Player } = world.components;
  const { controller } = world.physics;
  const around = character.forcedTicks > 0 ? NONE : shoveOutOfSolid(world, entity, character);
  if (step.x === 0 && step.y === 0 && step.z === 0) return;
  // A player who is knocked back flies past the enemy that did it.
  const meets = character.forcedTicks > 0 && Player.has(entity) ? MEETS_SOLIDS : GROUPS.character;
  const ignored = Collider.find(around);
  const filter = ignored && ((other: { handle: number }) => other.handle !== ignored.handle);
  controller.computeColliderMovement(Collider.get(entity), step, undefined, meets, filter);
  const wantedY = step.y;
  controller.computedMovement(step);
  const pose = Pose.get(entity);
  pose.x += step.x;
  pose.z += step.z;
  // Sliding over a rounded edge never lifts a body, or it could creep up walls.
  pose.y += clamp(step.y, Math.min(0, wantedY), Math.max(0, wantedY));
}

/** Adds a way out of any solid that the character is inside, and returns that solid. */
function shoveOutOfSolid(world: World, entity: Entity, character: Character): Entity {
  const { Room, Pose, Extent, Solid } = world.components;
  const feet = Pose.get(entity);
  for (const solid of Room.get(character.room).solids) {
    const base = Pose.get(solid);
    const extent = Extent.get(solid);
    if (distanceToBox(feet.x, feet.z, base, extent) > character.radius - 0.08) continue;
    const spansWaist =
      base.y < feet.y + PLAYER.height && base.y + extent.height > feet.y + STEP_HEIGHT + 0.15;
    if (!spansWaist || !Solid.get(solid).blocking) continue;
    const alongX = Math.abs(feet.x - base.x) - extent.halfX > Math.abs(feet.z - base.z) - extent.halfZ;
    const axis = alongX ? "x" : "z";
    const outwards = feet[axis] < base[axis] ? -1 : 1;
    step[axis] = outwards * Math.max(outwards * step[axis], SHOVE_SPEED * SECONDS_PER_TICK);
    return solid;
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
