import type { Point3 } from "../../../core/math.ts";

export const ZERO: Readonly<Point3> = { x: 0, y: 0, z: 0 };

/** `a` plus so many times `b`. */
export function plus(a: Point3, b: Point3, times = 1): Point3 {
  return { x: a.x + times * b.x, y: a.y + times * b.y, z: a.z + times * b.z };
}

export function scaled(a: Point3, times: number): Point3 {
  return { x: times * a.x, y: times * a.y, z: times * a.z };
}

export function dot(a: Point3, b: Point3): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

export function cross(a: Point3, b: Point3): Point3 {
  return { x: a.y * b.z - a.z * b.y, y: a.z * b.x - a.x * b.z, z: a.x * b.y - a.y * b.x };
}

export function sizeOf(a: Point3): number {
  return Math.sqrt(dot(a, a));
}

/** Zero stays zero. */
export function unit(a: Point3): Point3 {
  return scaled(a, 1 / (sizeOf(a) || 1));
}

/** Shortened to this length, if it is longer. */
export function atMost(a: Point3, length: number): Point3 {
  return scaled(a, Math.min(1, length / (sizeOf(a) || 1)));
}
