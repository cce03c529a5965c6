import { DistanceField } from "../../../space/plans/distance-field.ts";
import { FloorGrid } from "../../../space/plans/floor-grid.ts";
import { outlineOf } from "./boxes.ts";
import type { Raster } from "./raster.ts";

/** Metres between the places at which a body is tried. */
export const STRIDE = 0.1;

/** Where a body walks at ease: the largest region that is well inside the ground's edge. */
export interface Passages {
  grid: FloorGrid;
  /** Of the grid. */
  cells: number[];
}

export function passagesOf(ground: Raster): Passages {
  const far = { x: ground.columns * ground.step, z: ground.rows * ground.step };
  const grid = new FloorGrid(outlineOf(ground), far, STRIDE);
  const field = new DistanceField(grid);
  const unseen = grid.open.slice();
  let cells: number[] = [];
  for (let first = unseen.indexOf(1); first >= 0; first = unseen.indexOf(1, first)) {
    const region = field.fill([[first, 0]]).order.subarray(0, field.count);
    for (const cell of region) unseen[cell] = 0;
    if (region.length > cells.length) cells = [...region];
  }
  return { grid, cells };
}
