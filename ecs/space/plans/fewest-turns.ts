import type { DistanceField } from "./distance-field.ts";
import { DIRECTIONS, type FloorGrid } from "./floor-grid.ts";

/** Marks a cell that has been come to. The lower bits are the directions in which a line has left it. */
const SEEN = 1 << DIRECTIONS.length;

/** Finds, of the cheapest ways through a field, one with the fewest turns. */
export class TurnSearch {
  readonly #field: DistanceField;
  readonly #marks: Uint16Array;
  readonly #cameFrom: Int32Array;

  constructor(field: DistanceField) {
    this.#field = field;
    this.#marks = new Uint16Array(field.costs.length);
    this.#cameFrom = new Int32Array(field.costs.length);
  }

  /** From a reached cell back to a source: the first cell, the corners and the last. */
  wayBack(start: number): number[] {
    const seen = [start];
    this.#marks[start] = SEEN;
    const corners = [this.#findSource(seen)];
    while (corners[0] !== start) corners.unshift(this.#cameFrom[corners[0]]);
    for (const cell of seen) this.#marks[cell] = 0;
    return corners;
  }

  /** Goes as far as it can in straight lines from each cell that it has come to, so those with fewer turns come first. */
  #findSource(seen: number[]): number {
    const [field, marks] = [this.#field, this.#marks];
    for (let index = 0; ; index++) {
      const corner = seen[index];
      let isSource = marks[corner] === SEEN;
      for (let direction = 0; direction < DIRECTIONS.length; direction++) {
        const bit = 1 << direction;
        for (let cell = corner; !(marks[cell] & bit) && field.leadsBack(cell, direction); isSource = false) {
          marks[cell] |= bit;
          cell += field.grid.strides[direction];
          if (marks[cell]) continue;
          marks[cell] = SEEN;
          this.#cameFrom[cell] = corner;
          seen.push(cell);
        }
      }
      if (isSource) return corner;
    }
  }
}

/** Adds every cell of a way that is given by its corners. */
export function addCellsAlong({ columns }: FloorGrid, corners: readonly number[], cells: number[]): void {
  cells.push(corners[0]);
  for (const [index, to] of corners.slice(1).entries()) {
    const from = corners[index];
    const down = Math.sign(Math.floor(to / columns) - Math.floor(from / columns));
    const stride = Math.sign((to % columns) - (from % columns)) + down * columns;
    for (let cell = from; cell !== to; cell += stride) cells.push(cell + stride);
  }
}
