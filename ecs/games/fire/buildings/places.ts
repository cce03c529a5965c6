import type { Source } from "../../../space/plans/distance-field.ts";
import { distanceToWall, isInside } from "../../../space/plans/walls.ts";
import type { Floor } from "./floor.ts";
import { describePlace } from "./frame.ts";
import type { Place } from "./wkt.ts";

// Apart from building.ts, so that a worker can synthesize without the parsers.

/** Metres outside the floor at which a place still counts as on its edge, as an exit often is. */
const ON_THE_EDGE = 0.02;

export function sourcesAt(cells: readonly number[]): Source[] {
  return cells.map((cell) => [cell, 0]);
}

export function cellOf(floor: Floor, place: Place, refuse: (message: string) => never): number {
  const { grid, frame } = floor;
  const point = frame.toPlan(place);
  const isOnEdge = grid.walls.some((wall) => distanceToWall(wall, point.x, point.z) <= ON_THE_EDGE);
  const isOnFloor = isInside(grid.walls, point);
  if (!isOnEdge && !isOnFloor) {
    const isWithin = boundsOf(floor).every(
      ([least, most], axis) => place[axis] >= least && place[axis] <= most,
    );
    const where = isWithin ? "inside a wall, or outdoors" : `outside the building. ${describeBounds(floor)}`;
    refuse(`${describePlace(place)} is ${where}`);
  }
  const cell = grid.openCellNear(point, isOnFloor ? 0 : ON_THE_EDGE);
  return cell ?? refuse(`${describePlace(place)} is in a gap that is too narrow to stand in`);
}

/** The least and the greatest x, and then y. */
export function boundsOf({ grid, frame }: Floor): [number, number][] {
  const places = grid.walls.flatMap(({ from, to }) => [frame.toPlace(from), frame.toPlace(to)]);
  return [0, 1].map((axis) =>
    places.reduce<[number, number]>(
      ([least, most], place) => [Math.min(least, place[axis]), Math.max(most, place[axis])],
      [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY],
    ),
  );
}

export function describeBounds(floor: Floor): string {
  if (floor.grid.walls.length === 0) return "It has no floor.";
  const [[left, right], [bottom, top]] = boundsOf(floor);
  return `Its floor lies between ${describePlace([left, bottom])} and ${describePlace([right, top])}.`;
}
