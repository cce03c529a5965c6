import type { Point, Point3 } from "./math.ts";
import type { Entity } from "./store.ts";

/** A player or an enemy, as a moving body. Speeds are in m/s. */
export interface Character {
  /** `NONE` on a floor plan. */
  room: Entity;
  radius: number;
  speed: number;
  /** Radians a second. */
  turnRate: number;
  /** What it really moved by on the last tick. */
  velocity: Point3;
  grounded: boolean;
  /** Set on the one tick on which it lands. */
  landingSpeed: number;
  ladder: Entity;
  /** While `forcedTicks` last, this replaces walking: a lunge, or being knocked back. */
  forced: Point;
  forcedTicks: number;
}

export const MAX_SEATS = 8;

/** An index into `world.players`. */
export type Seat = number;

export interface Player {
  seat: Seat;
  /** Ticks for which it cannot be caught again. */
  safeTicks: number;
  /** Where it last pointed, and when. Only the host keeps it. */
  mark?: Point3 & { tick: number };
}

export interface Hand extends Point3 {
  /** Something was taken out of it, so it has to open before it can grab again. */
  spent: boolean;
}

/** One thing is held at a time, on every device, so that rooms measure the same on all of them. */
export interface Holder {
  hands: [Hand, Hand];
  /** The hand that has it, or had it last. */
  heldIn: number;
  /** From the holder to the centre of the load that it holds. */
  offset: Point;
}
