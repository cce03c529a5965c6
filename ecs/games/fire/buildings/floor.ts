import type { Point } from "../../../core/math.ts";
import type { FloorGrid } from "../../../space/plans/floor-grid.ts";
import type { Frame } from "./frame.ts";
import { BUILDING_LIMITS } from "./limits.ts";

/** Where a building can be walked, whether it was given as a map or as WKT. */
export interface Floor {
  frame: Frame;
  grid: FloorGrid;
}

/** Metres across which even one room is larger. */
const SMALLEST = 2;

/** What is wrong with the size of a plan that has this far corner, if anything. */
export function sizeProblem({ x, z }: Point): string | undefined {
  const { side, area } = BUILDING_LIMITS;
  const size = `measures ${Number(x.toPrecision(4))} × ${Number(z.toPrecision(4))} m`;
  if (Math.max(x, z) < SMALLEST) return `${size}, which is too small. Give lengths in metres, not degrees.`;
  if (Math.max(x, z) <= side && x * z <= area) return undefined;
  return `${size}, which is over the limit of ${side} m a side and ${area} m². Give lengths in metres, not centimetres.`;
}
