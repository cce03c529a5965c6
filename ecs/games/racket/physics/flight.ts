import type { Point3 } from "../../../core/math.ts";
import type { Court } from "../court.ts";

/** m/s². A ball has the real one, and not the course's. */
const GRAVITY = 9.81;

/** Seconds: a step where nothing can be hit, and the longest flight that is followed. */
const LONG_STEP = 1 / 60;
const LONGEST = 4;

export interface Ball {
  at: Point3;
  /** m/s and rad/s. */
  velocity: Point3;
  spin: Point3;
}

export function copyOf({ at, velocity, spin }: Ball): Ball {
  return {
    at: { x: at.x, y: at.y, z: at.z },
    velocity: { x: velocity.x, y: velocity.y, z: velocity.z },
    spin: { x: spin.x, y: spin.y, z: spin.z },
  };
}

/** One step through the air, by the midpoint rule: a = g − k|v|v + m(ω × v). */
export function fly({ at, velocity, spin }: Ball, { drag, lift }: Court["ball"], seconds: number): void {
  let { x, y, z } = velocity;
  for (let share = 0.5; share <= 1; share += 0.5) {
    if (share === 1) {
      at.x += seconds * x;
      at.y += seconds * y;
      at.z += seconds * z;
    }
    const slowing = drag * Math.sqrt(x * x + y * y + z * z);
    const ax = lift * (spin.y * z - spin.z * y) - slowing * x;
    const ay = lift * (spin.z * x - spin.x * z) - slowing * y - GRAVITY;
    const az = lift * (spin.x * y - spin.y * x) - slowing * z;
    x = velocity.x + share * seconds * ax;
    y = velocity.y + share * seconds * ay;
    z = velocity.z + share * seconds * az;
  }
  velocity.x = x;
  velocity.y = y;
  velocity.z = z;
}

export interface Arc {
  /** Where it comes down to the table's level. */
  landing: Point3;
  /** Metres between it and the net's top. If it comes down first, less than 0. */
  clearance: number;
}

/** A ball's flight as if nothing were in its way. */
export function arcOf({ table, net, ball: kind }: Court, start: Ball): Arc {
  const ball = copyOf(start);
  const { at } = ball;
  const level = table.height + kind.diameter / 2;
  let clearance = -net.height;
  for (let seconds = 0; seconds < LONGEST; seconds += LONG_STEP) {
    const { x, y, z } = at;
    fly(ball, kind, LONG_STEP);
    if (z < 0 !== at.z < 0) clearance = y + ((at.y - y) * z) / (z - at.z) - level - net.height;
    if (at.y > level || at.y > y) continue;
    const share = Math.max(0, (y - level) / (y - at.y));
    return { landing: { x: x + share * (at.x - x), y: level, z: z + share * (at.z - z) }, clearance };
  }
  return { landing: at, clearance };
}
