import { distance, type Point } from "../../core/math.ts";
import type { DistanceField } from "./distance-field.ts";
import type { FloorPlan } from "./floor-plan.ts";

/** Metres of the way ahead that a walker cuts straight across, and by which it then clears the walls. */
const LOOK_AHEAD = 2.5;
const BERTH = 0.25;

/** Metres ahead that it aims at least, sliding if it must. A nearer cell may be closer to a wall than its body goes. */
const NEAREST = 0.35;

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
  const nearest = Math.min(cells.length - 1, Math.ceil(NEAREST / plan.grid.cell));
  for (let index = cells.length - 1; index > nearest; index = Math.floor(index * 0.6)) {
    const place = plan.grid.centreOf(cells[index]);
    const isWalkable = plan.walkableLength(body, place, BERTH) >= distance(body, place);
    if (isWalkable && isClear(body, place, BERTH)) return place;
  }
  return plan.grid.centreOf(cells[nearest]);
}
