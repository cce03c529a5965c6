import { cheapest, distance, type Point, type Point3 } from "../../../core/math.ts";
import { areaOf, hullOf } from "../../../space/plans/polygons.ts";
import {
  distanceToWall,
  findCrossing,
  isInside,
  type Wall,
  wallsOfRing,
} from "../../../space/plans/walls.ts";
import { type SpaceFile, toPlace } from "./space-file.ts";

/** A plane or a mesh that a headset has found, with WebXR's label for it. */
export interface ScannedThing {
  label: string;
  /** Its corners or vertices. */
  points: readonly Point3[];
}

/** The room itself, and what lies flat on its walls. */
const NOT_FURNITURE = ["floor", "ceiling", "wall", "door", "window", "wall art", "global mesh"];

/** Metres: between the ends of two walls that meet, over the floor that a head and hands clear, and of the thinnest furniture. */
const CORNER_GAP = 0.25;
const HEADROOM = 2.3;
const THINNEST = 0.02;

/** Metres that a wall reaches at least. */
const TALL = 1.9;

interface Footprint {
  label: string;
  ring: Point[];
  height: number;
}

/**
 * The outline comes from the walls, since a scan's floor is a rectangle that overshoots them. If they do not close
 * into one ring it is the play boundary, or there is no space: a guess could put ground in the next room.
 */
export function spaceOfScan(things: readonly ScannedThing[], boundary?: Point[]): SpaceFile | undefined {
  const walls = things.filter(({ label }) => label === "wall");
  const bases = walls.map(({ points }) => baseOf(points));
  const outline = chainOf(bases) ?? chainOf(withOpenSides(bases, things)) ?? boundary;
  if (!outline) return undefined;
  const floorY = walls.length > 0 ? Math.min(...walls.flatMap(({ points }) => points.map(({ y }) => y))) : 0;
  const footprints = things
    .filter(
      ({ label, points }) => !NOT_FURNITURE.includes(label) && points.some(({ y }) => y < floorY + HEADROOM),
    )
    .map(({ label, points }) => ({
      label,
      ring: footprintOf(points),
      // Over the lower of the room's floor and the headset's, which can differ by a few centimetres.
      height: points.reduce((top, { y }) => Math.max(top, y), 0) - Math.min(0, floorY),
    }))
    .filter((footprint) => !isWholeRoom(footprint, outline))
    .sort((a, b) => areaOf(b.ring) * b.height - areaOf(a.ring) * a.height);
  const distinct = footprints.filter(
    (own, index) => !footprints.slice(0, index).some((other) => hides(other, own)),
  );
  return {
    format: 1,
    floor: [outline.map(toPlace)],
    obstacles: distinct.map(({ label, ring, height }) => ({
      outline: ring.map(toPlace),
      height: Math.ceil(100 * height) / 100,
      ...(label && { label }),
    })),
  };
}

/** The walls, and where the room opens into another, which a scan has as a "window" from the floor up in no wall. */
function withOpenSides(walls: readonly Wall[], things: readonly ScannedThing[]): Wall[] {
  const windows = things
    .filter(({ label, points }) => label === "window" && points.some(({ y }) => y < CORNER_GAP))
    .map(({ points }) => baseOf(points))
    .sort((a, b) => distance(b.from, b.to) - distance(a.from, a.to));
  const sides = [...walls];
  for (const { from, to } of windows)
    if (!sides.some((side) => [from, to].every(({ x, z }) => distanceToWall(side, x, z) < CORNER_GAP)))
      sides.push({ from, to });
  return sides;
}

/** The mesh of the whole room may come with any label, or none. */
function isWholeRoom({ ring, height }: Footprint, outline: readonly Point[]): boolean {
  return height > TALL && outline.every((corner) => isWithin(CORNER_GAP, ring, corner));
}

function isWithin(metres: number, ring: readonly Point[], point: Point): boolean {
  const sides = wallsOfRing(ring);
  return isInside(sides, point) || sides.some((side) => distanceToWall(side, point.x, point.z) < metres);
}

function baseOf(points: readonly Point[]): Wall {
  const furthestFrom = (from: Point): Point => cheapest(points, (point) => -distance(from, point)) as Point;
  const from = furthestFrom(points[0]);
  return { from, to: furthestFrom(from) };
}

/** Goes from each wall's end to the nearest end of another. */
function chainOf([first, ...others]: readonly Wall[]): Point[] | undefined {
  if (others.length < 2) return undefined;
  const left = new Set(others);
  const corners: Point[] = [];
  let end = first.to;
  while (corners.length <= others.length) {
    const ways = [...left].flatMap((wall) => [
      { wall, ...wall },
      { wall, from: wall.to, to: wall.from },
    ]);
    const next = cheapest(ways, ({ from }) => distance(end, from)) ?? { wall: first, ...first };
    if (distance(end, next.from) > CORNER_GAP) return undefined;
    corners.push({ x: (end.x + next.from.x) / 2, z: (end.z + next.from.z) / 2 });
    left.delete(next.wall);
    end = next.to;
  }
  return findCrossing(wallsOfRing(corners)) ? undefined : corners;
}

/** An upright plane, such as a screen, has no area of its own. */
function footprintOf(points: readonly Point[]): Point[] {
  // To a centimetre, so that the top and the bottom of a box give the same corners.
  const hull = hullOf(
    points.map(({ x, z }) => ({ x: Math.round(100 * x) / 100, z: Math.round(100 * z) / 100 })),
  );
  const { from, to } = baseOf(points);
  if (areaOf(hull) > THINNEST * distance(from, to)) return hull;
  const offsets = [-THINNEST, THINNEST];
  return hullOf(
    [from, to].flatMap(({ x, z }) =>
      offsets.flatMap((across) => offsets.map((down) => ({ x: x + across, z: z + down }))),
    ),
  );
}

/** A table comes both as a box and as the plane of its top. */
function hides(outer: Footprint, inner: Footprint): boolean {
  return (
    inner.height < outer.height + THINNEST &&
    inner.ring.every((point) => isWithin(THINNEST, outer.ring, point))
  );
}
