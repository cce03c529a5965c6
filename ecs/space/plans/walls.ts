import { clamp, length, type Point } from "../../core/math.ts";

/** A side of a walkable area. A plan's walls close into rings, in no particular order or direction. */
export interface Wall {
  from: Point;
  to: Point;
}

export function wallsOfRing(ring: readonly Point[]): Wall[] {
  return ring.map((from, index) => ({ from, to: ring[(index + 1) % ring.length] }));
}

export function distanceToWall({ from, to }: Wall, x: number, z: number): number {
  const alongX = to.x - from.x;
  const alongZ = to.z - from.z;
  const squared = alongX * alongX + alongZ * alongZ || 1;
  const share = clamp(((x - from.x) * alongX + (z - from.z) * alongZ) / squared, 0, 1);
  return length(from.x + share * alongX - x, from.z + share * alongZ - z);
}

/** The x at which a wall crosses a line of constant z, if it does. Each corner counts for only one of its walls. */
export function crossingAt({ from, to }: Wall, z: number): number | undefined {
  if (from.z > z === to.z > z) return undefined;
  return from.x + ((z - from.z) / (to.z - from.z)) * (to.x - from.x);
}

export function isInside(walls: readonly Wall[], { x, z }: Point): boolean {
  return walls.filter((wall) => (crossingAt(wall, z) ?? x) < x).length % 2 === 1;
}

/** Metres by which one wall must pass another to cross it, and not just touch. */
const TOUCH = 1e-6;

/** Where two walls cross, if they do. */
export function crossingOf(a: Wall, b: Wall): Point | undefined {
  const first = sideOf(b, a.from);
  const second = sideOf(b, a.to);
  if (!areOpposite(first, second) || !areOpposite(sideOf(a, b.from), sideOf(a, b.to))) return undefined;
  const share = first / (first - second);
  return { x: a.from.x + share * (a.to.x - a.from.x), z: a.from.z + share * (a.to.z - a.from.z) };
}

/** Where any two of these cross, if any do. */
export function findCrossing(walls: readonly Wall[]): Point | undefined {
  const spans = walls
    .map((wall) => ({
      wall,
      left: Math.min(wall.from.x, wall.to.x),
      right: Math.max(wall.from.x, wall.to.x),
    }))
    .sort((a, b) => a.left - b.left);
  for (const [index, { wall, right }] of spans.entries()) {
    for (let other = index + 1; other < spans.length && spans[other].left <= right; other++) {
      const crossing = crossingOf(wall, spans[other].wall);
      if (crossing) return crossing;
    }
  }
  return undefined;
}

/** Signed metres from a wall's line. */
function sideOf({ from, to }: Wall, { x, z }: Point): number {
  const across = (to.x - from.x) * (z - from.z) - (to.z - from.z) * (x - from.x);
  return across / (length(to.x - from.x, to.z - from.z) || 1);
}

function areOpposite(a: number, b: number): boolean {
  return Math.min(a, b) < -TOUCH && Math.max(a, b) > TOUCH;
}
