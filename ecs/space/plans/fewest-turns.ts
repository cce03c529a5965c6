import type { DistanceField } from "./distance-field.ts";
import { DIRECTIONS } from "./floor-grid.ts";

/**
 * Of the cheapest ways from a reached cell back to a source, one with the fewest turns: its first cell, its corners and
 * its last. Each round goes as far as it can in straight lines from the cells that the round before came to.
 */
export function wayBack(field: DistanceField, start: number): number[] {
  const { strides } = field.grid;
  const cameFrom = new Map([[start, start]]);
  /** By cell, a bit for each direction in which a line has already left it. */
  const left = new Map<number, number>();
  // It grows as it is read, a round at a time.
  for (const corner of cameFrom.keys()) {
    let isSource = true;
    for (const direction of DIRECTIONS.keys()) {
      for (let cell = corner; field.leadsBack(cell, direction); ) {
        isSource = false;
        const lines = left.get(cell) ?? 0;
        if (lines & (1 << direction)) break;
        left.set(cell, lines | (1 << direction));
        cell += strides[direction];
        if (!cameFrom.has(cell)) cameFrom.set(cell, corner);
      }
    }
    if (isSource) return cornersTo(corner, cameFrom);
  }
  throw new Error("A field has a cell with no way back");
}

/** Every cell of a way that is given by its corners. */
export function cellsAlong({ grid }: DistanceField, corners: readonly number[]): number[] {
  const cells = [corners[0]];
  for (const [index, to] of corners.slice(1).entries()) {
    const from = corners[index];
    const across = Math.sign((to % grid.columns) - (from % grid.columns));
    const stride =
      across + grid.columns * Math.sign(Math.floor(to / grid.columns) - Math.floor(from / grid.columns));
    for (let cell = from; cell !== to; cell += stride) cells.push(cell + stride);
  }
  return cells;
}

function cornersTo(end: number, cameFrom: ReadonlyMap<number, number>): number[] {
  const corners = [end];
  for (let cell = end; cameFrom.get(cell) !== cell; corners.unshift(cell))
    cell = cameFrom.get(cell) as number;
  return corners;
}
