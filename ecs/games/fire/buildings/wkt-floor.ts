import type { Point } from "../../../core/math.ts";
import { FINE_CELL, FloorGrid } from "../../../space/plans/floor-grid.ts";
import { areaOf, unionOf } from "../../../space/plans/polygons.ts";
import { distanceToWall, findCrossing, isInside, wallsOfRing } from "../../../space/plans/walls.ts";
import { type Floor, sizeProblem } from "./floor.ts";
import { describePlace, Frame, mainAngleOf } from "./frame.ts";
import { type Polygon, parseWkt, type Refuse } from "./wkt.ts";

/** The floor is the union of the polygons. */
export function floorOfWkt(text: string, refuse: Refuse): Floor {
  const polygons = parseWkt(text, refuse);
  const rings = polygons.flat().map(({ corners }) => corners);
  const frame = new Frame(rings.flat(), mainAngleOf(rings));
  const problem = sizeProblem(frame.far);
  if (problem) refuse(0, problem);
  const inPlan = polygons.map((polygon) => checkedRings(polygon, frame, refuse));
  const walls = inPlan.flat().flatMap(wallsOfRing);
  const isPlain = inPlan.length === 1 && inPlan[0].length <= 2;
  return {
    frame,
    grid: new FloorGrid(isPlain ? walls : unionOf(inPlan).flat().flatMap(wallsOfRing), frame.far, FINE_CELL),
  };
}

function checkedRings(polygon: Polygon, frame: Frame, refuse: Refuse): Point[][] {
  const rings = polygon.map(({ corners }) => corners.map((corner) => frame.toPlan(corner)));
  const outline = wallsOfRing(rings[0]);
  const crossing = findCrossing(rings.flatMap(wallsOfRing));
  if (crossing)
    refuse(polygon[0].offset, `this polygon's sides cross at ${describePlace(frame.toPlace(crossing))}`);
  const isOutside = (corner: Point): boolean =>
    !isInside(outline, corner) && outline.every((wall) => distanceToWall(wall, corner.x, corner.z) > 1e-6);
  for (const [index, ring] of rings.entries()) {
    if (areaOf(ring) < 1e-9) refuse(polygon[index].offset, "this ring has no area");
    if (index > 0 && ring.slice(0, 3).some(isOutside))
      refuse(polygon[index].offset, "this hole lies outside its polygon");
  }
  return rings;
}
