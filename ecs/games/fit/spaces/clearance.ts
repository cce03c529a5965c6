import type { Point } from "../../../core/math.ts";
import { crossingOf, distanceToWall, isInside, type Wall, wallsOfRing } from "../../../space/plans/walls.ts";
import type { Space } from "./space.ts";

/**
 * Metres from a place to the nearest real wall or furniture. It is 0 inside furniture, and off the floor.
 * Furniture that is no taller than `over` metres is left out.
 */
export function clearanceAt({ walls, furniture: all }: Space, at: Point, over?: number): number {
  const furniture = over === undefined ? all : all.filter(({ height }) => height > over);
  if (!isInside(walls, at) || furniture.some((thing) => isInside(thing.walls, at))) return 0;
  let least = Number.POSITIVE_INFINITY;
  for (const each of [walls, ...furniture.map((thing) => thing.walls)])
    for (const wall of each) least = Math.min(least, distanceToWall(wall, at.x, at.z));
  return least;
}

/** The least of that over a whole polygon. */
export function clearanceOf(space: Space, ring: readonly Point[]): number {
  const sides = wallsOfRing(ring);
  let least = Math.min(...ring.map((corner) => clearanceAt(space, corner)));
  for (const wall of realWallsOf(space)) {
    if (isInside(sides, wall.from)) return 0;
    for (const side of sides)
      least = crossingOf(side, wall) ? 0 : Math.min(least, distanceToWall(side, wall.from.x, wall.from.z));
  }
  return least;
}

export function realWallsOf({ walls, furniture }: Space): Wall[] {
  return [...walls, ...furniture.flatMap((thing) => thing.walls)];
}
