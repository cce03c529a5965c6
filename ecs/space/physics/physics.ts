import type RAPIER from "@dimforge/rapier3d-compat";
import type { Extent, Point3 } from "../../core/math.ts";
import { SECONDS_PER_TICK } from "../../core/rules.ts";
import type { World } from "../../core/world.ts";

export interface PhysicsSettings {
  /** m/s², downwards. */
  gravity: number;
  /** Steps of loose bodies in a tick, for a game whose things are small and fast. */
  substeps: number;
}

declare module "../../core/world.ts" {
  interface World {
    readonly physics: Physics;
  }
}

export interface Physics extends PhysicsSettings {
  space: RAPIER.World;
  controller: RAPIER.KinematicCharacterController;
  /** A step is due: a body is moving, or a box was added or moved, which queries see only after one. */
  stale: boolean;
  /** There was a step on this tick. */
  stepped: boolean;
}

const LAYER = { wall: 1, prop: 2, item: 4, fence: 8 } as const;
export type Layer = keyof typeof LAYER;

const EVERY_LAYER = 0xffff;

/** Rapier packs what a collider is, and what it meets, into one number. */
function groups(memberOf: number, meets: number): number {
  return ((memberOf << 16) | meets) >>> 0;
}

export const GROUPS: Record<Layer | "none", number> = {
  none: 0,
  wall: groups(LAYER.wall, EVERY_LAYER),
  prop: groups(LAYER.prop, EVERY_LAYER),
  // Loose items pass under characters' feet, so nobody can climb on a pile of them.
  item: groups(LAYER.item, LAYER.wall | LAYER.prop | LAYER.item),
  // Stops bodies, but neither hands nor items.
  fence: groups(LAYER.fence, EVERY_LAYER),
};

const MEETS_WALLS = groups(EVERY_LAYER, LAYER.wall);
export const MEETS_SOLIDS = groups(EVERY_LAYER, LAYER.wall | LAYER.prop);
export const MEETS_BARRIERS = groups(EVERY_LAYER, LAYER.wall | LAYER.prop | LAYER.fence);

/** Metres that the character controller keeps between a body and what it slides along. */
export const SKIN = 0.02;

/** Imported only when it is asked for, so that checking content, which knows every mechanic, does not load it. */
let rapier: typeof RAPIER;
let loading: Promise<void> | undefined;

export function loadPhysics(): Promise<void> {
  loading ??= import("@dimforge/rapier3d-compat").then((module) => {
    rapier = module.default;
    return rapier.init();
  });
  return loading;
}

export function createPhysics({ gravity, substeps }: PhysicsSettings): Physics {
  const space = new rapier.World({ x: 0, y: -gravity, z: 0 });
  space.timestep = SECONDS_PER_TICK / substeps;
  // Each removal of a body would search every collider for pieces of soft bodies, of which we have none.
  space.colliders.unmapRemovedColliders = () => {};
  const controller = space.createCharacterController(SKIN);
  return { gravity, substeps, space, controller, stale: false, stepped: false };
}

/** Rapier's memory is not garbage-collected. */
export function freeWorld(world: World): void {
  world.physics.space.free();
}

/** `World.step`, less its search of every collider for pieces of soft bodies, of which we have none. */
export function stepSpace(physics: Physics): void {
  const { space } = physics;
  for (let step = 0; step < physics.substeps; step++)
    space.physicsPipeline.step(
      space.gravity,
      space.integrationParameters,
      space.islands,
      space.broadPhase,
      space.narrowPhase,
      space.bodies,
      space.colliders,
      space.softBodies,
      space.impulseJoints,
      space.multibodyJoints,
      space.ccdSolver,
    );
  physics.stale = false;
}

export function addBox(physics: Physics, base: Point3, extent: Extent, layer: Layer): RAPIER.Collider {
  const { halfX, halfZ, height } = extent;
  physics.stale = true;
  return physics.space.createCollider(
    rapier.ColliderDesc.cuboid(halfX, height / 2, halfZ)
      .setTranslation(base.x, base.y + height / 2, base.z)
      .setCollisionGroups(GROUPS[layer]),
  );
}

/** A shape for the character controller to sweep. Nothing else meets it. */
export function addCapsule(physics: Physics, radius: number, height: number): RAPIER.Collider {
  const shape = rapier.ColliderDesc.capsule(Math.max(0.01, height / 2 - radius), radius);
  return physics.space.createCollider(shape.setCollisionGroups(GROUPS.none));
}

/** A body whose origin is its base. It stays upright, so that it cannot roll out of reach. */
export function addItemBody(physics: Physics, base: Point3, extent: Extent): RAPIER.RigidBody {
  const body = physics.space.createRigidBody(
    rapier.RigidBodyDesc.dynamic().setTranslation(base.x, base.y, base.z).lockRotations().setSleeping(true),
  );
  const shape = rapier.ColliderDesc.cuboid(extent.halfX, extent.height / 2, extent.halfZ)
    .setTranslation(0, extent.height / 2, 0)
    .setFriction(0.9)
    .setRestitution(0.3)
    .setCollisionGroups(GROUPS.item);
  physics.space.createCollider(shape, body);
  return body;
}

/** The share of the way from `from` to `to` that is free of what it `meets`: by default, walls and gates. */
export function shareBeforeWall(physics: Physics, from: Point3, to: Point3, meets = MEETS_WALLS): number {
  const ray = new rapier.Ray(from, { x: to.x - from.x, y: to.y - from.y, z: to.z - from.z });
  return physics.space.castRay(ray, 1, true, undefined, meets)?.timeOfImpact ?? 1;
}

/** Moves an item along with the box that it lies on. */
export function shiftBody(body: RAPIER.RigidBody, to: Point3): void {
  body.setTranslation(to, false);
  // Rapier reuses its contacts as if that box stood still, and lets the item sink, unless a shape is set anew.
  const collider = body.collider(0);
  collider.setShape(collider.shape);
}
