import type { Point } from "../../core/math.ts";
import type { DistanceField } from "./distance-field.ts";
import type { FloorPlan } from "./floor-plan.ts";

/** Metres of the way ahead that a walker cuts straight across, and by which it then clears the walls. */
const LOOK_AHEAD = 2.5;
const BERTH = 0.25;

/** The cells of a cheapest way from a reached cell towards a field's source, for up to these metres. */
export function cellsAhead(field: DistanceField, start: number, metres: number): number[] {
  const { grid } = field;
  const cells = [start];
  for (let [cell, direction] = [start, 0]; cells.length <= metres / grid.cell; ) {
    // It keeps its direction for as long as that is as cheap as any other.
    if (!field.leadsBack(cell, direction)) direction = 0;
    while (direction < grid.strides.length && !field.leadsBack(cell, direction)) direction++;
    if (direction === grid.strides.length) break;
    cell += grid.strides[direction];
    cells.push(cell);
  }
  return cells;
}

/** The furthest place on the way that a body in this cell can walk straight to, by a line that `isClear` of all else. */
export function waypointOn(
  plan: FloorPlan,
  field: DistanceField,
  body: Point,
  cell: number,
  isClear: (from: Point, to: Point, berth: number) => boolean,
): Point {
  const cells = cellsAhead(field, cell, LOOK_AHEAD);
  for (let index = cells.length - 1; index > 0; index = Math.floor(index * 0.6)) {
    const place = plan.grid.centreOf(cells[index]);
    const metres = Math.hypot(place.x - body.x, place.z - body.z);
    const berth = index === 1 ? 0 : BERTH;
    if (
      plan.walkableLength(body, place, Math.max(0.1, berth)) >= metres - 1e-6 &&
      isClear(body, place, berth)
    )
      return place;
  }
  const centre = plan.grid.centreOf(cell);
  const isThere = Math.hypot(centre.x - body.x, centre.z - body.z) < 0.1;
  return isThere && cells.length > 1 ? plan.grid.centreOf(cells[1]) : centre;
}
