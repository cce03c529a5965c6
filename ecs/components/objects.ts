import type { Collider, RigidBody } from "@dimforge/rapier3d-compat";
import type { Components } from "../content/component-schemas.ts";
import type { Extent, Pose } from "../math.ts";
import type { Entity, Store } from "./store.ts";

/** A box that blocks the way. */
export interface Solid {
  /** False for an open gate, a broken ladder or a lifted load. */
  blocking: boolean;
  /** m/s, downwards. */
  fallSpeed: number;
}

/** A stocked item is out of play: unseen, and with no keeper. */
export const KEPT = ["loose", "held", "stowed", "worn", "stocked"] as const;

export interface Grabbable {
  body: RigidBody;
  /** The hand's owner, container or wearer that has it. Otherwise it is loose, and physics moves it. */
  keeper: Entity;
  /** Loose and not yet at rest. While no item is, physics has nothing to do. */
  moving: boolean;
  kept: (typeof KEPT)[number];
}

export interface Carriable extends NonNullable<Components["carriable"]> {
  carriers: number;
  lifted: boolean;
  /** The socket that has taken it. It cannot be lifted again. */
  socket: Entity;
}

export interface Pushable extends NonNullable<Components["pushable"]> {
  pushers: number;
}

export interface Climbable {
  lastClimber: Entity;
}

export interface Breakable {
  brokenBy: Entity;
}

export interface ObjectComponents {
  Pose: Store<Pose>;
  Extent: Store<Extent>;
  Collider: Store<Collider>;
  Solid: Store<Solid>;
  Grabbable: Store<Grabbable>;
  Carriable: Store<Carriable>;
  Pushable: Store<Pushable>;
  Climbable: Store<Climbable>;
  Breakable: Store<Breakable>;
  Counter: Store<NonNullable<Components["counter"]>>;
  Dispenser: Store<NonNullable<Components["dispenser"]>>;
}
