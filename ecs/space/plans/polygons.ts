import { difference, type Geom, union } from "polyclip-ts";
import type { Point } from "../../core/math.ts";
import { wallsOfRing } from "./walls.ts";

/** An outline, and then its holes. */
export type Polygon = readonly (readonly Point[])[];

/** In either winding. */
export function areaOf(ring: readonly Point[]): number {
  return (
    Math.abs(wallsOfRing(ring).reduce((sum, { from, to }) => sum + from.x * to.z - to.x * from.z, 0)) / 2
  );
}

/** A side that two polygons share is gone, and so is a hole within a hole. */
export function unionOf(polygons: readonly Polygon[]): Polygon[] {
  // To a micrometre, so that sides which met before a plan was turned still do.
  const round = (metres: number): number => Math.round(metres * 1e6) / 1e6;
  const toGeom = (ring: readonly Point[]): Geom => [ring.map(({ x, z }) => [round(x), round(z)])];
  const [first, ...rest] = polygons.map(([outline, ...holes]) =>
    difference(toGeom(outline), ...holes.map(toGeom)),
  );
  return union(first, ...rest).map((rings) => rings.map((ring) => ring.slice(1).map(([x, z]) => ({ x, z }))));
}

/** The least convex ring round some points. */
export function hullOf(points: readonly Point[]): Point[] {
  const sorted = [...points].sort((a, b) => a.x - b.x || a.z - b.z);
  const turnsIn = (a: Point, b: Point, c: Point): boolean =>
    (b.x - a.x) * (c.z - a.z) - (b.z - a.z) * (c.x - a.x) > 1e-9;
  const side = (order: readonly Point[]): Point[] => {
    const chain: Point[] = [];
    for (const point of order) {
      while (chain.length > 1 && !turnsIn(chain[chain.length - 2], chain[chain.length - 1], point))
        chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...side(sorted), ...side(sorted.reverse())];
}
