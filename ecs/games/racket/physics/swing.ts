import type { Point3 } from "../../../core/math.ts";
import { plus, scaled, sizeOf, unit, ZERO } from "./vector.ts";

/** A racket's face at a time, in the world's seconds. */
export interface RacketPose {
  time: number;
  /** Its middle, and a unit vector out of either side. */
  at: Point3;
  normal: Point3;
}

/** The latest poses of a racket, the oldest first. */
export type Swing = readonly RacketPose[];

/** Poses that a curve is laid through. Straight lines between them would give another stroke at each frame rate. */
export const CURVE_POSES = 4;

/** m/s above which a racket was not swung, but found somewhere else. */
const FASTEST = 45;

/** Seconds before its first pose and after its last for which a swing is taken to go on, and after that for which the racket is still there. */
const OVERRUN = 0.015;
const HELD = 2;

export interface RacketMotion {
  at: Point3;
  normal: Point3;
  /** Of each of those, for each second. */
  velocity: Point3;
  turning: Point3;
}

/**
 * From the first pose that is not before this time, and those before it. A later pose thus changes nothing, so what is
 * foreseen on one frame is what happens on the next tick.
 */
export function racketAt(swing: Swing, time: number): RacketMotion | undefined {
  if (swing.length < 2 || time < swing[0].time - OVERRUN) return undefined;
  const end = swing[swing.length - 1].time + OVERRUN;
  if (time <= end) return curveAt(swing, time);
  // Its poses are late, so it waits where it was.
  const held = time < end + HELD ? curveAt(swing, end) : undefined;
  return held && { ...held, velocity: ZERO, turning: ZERO };
}

function curveAt(swing: Swing, time: number): RacketMotion | undefined {
  let last = 1;
  while (last < swing.length - 1 && swing[last].time < time) last++;
  let first = last;
  while (first > 0 && last - first < CURVE_POSES - 1 && isSwung(swing[first - 1], swing[first])) first--;
  if (first === last) return undefined;
  const motion = { at: ZERO, normal: ZERO, velocity: ZERO, turning: ZERO };
  // Lagrange's polynomial and its slope.
  for (let own = first; own <= last; own++) {
    let [weight, slope] = [1, 0];
    for (let other = first; other <= last; other++) {
      if (other === own) continue;
      const apart = swing[own].time - swing[other].time;
      slope = (slope * (time - swing[other].time) + weight) / apart;
      weight *= (time - swing[other].time) / apart;
    }
    motion.at = plus(motion.at, swing[own].at, weight);
    motion.normal = plus(motion.normal, swing[own].normal, weight);
    motion.velocity = plus(motion.velocity, swing[own].at, slope);
    motion.turning = plus(motion.turning, swing[own].normal, slope);
  }
  return {
    ...motion,
    normal: unit(motion.normal),
    turning: scaled(motion.turning, 1 / (sizeOf(motion.normal) || 1)),
  };
}

function isSwung(from: RacketPose, to: RacketPose): boolean {
  return to.time > from.time && sizeOf(plus(to.at, from.at, -1)) <= FASTEST * (to.time - from.time);
}
