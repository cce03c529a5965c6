import { distanceToBox, type Point } from "../../../core/math.ts";
import { CLEARANCE } from "../../../space/plans/floor-grid.ts";
import { type Passages, STRIDE } from "./passages.ts";
import { CELL, DOT } from "./pieces.ts";
import type { Box } from "./raster.ts";
import type { Survey } from "./survey.ts";

/** m² of passages that a level needs. */
export const LEAST_PASSAGES = 0.3;

/** The share of a room's passages that virtual obstacles leave at least. */
const LEAST_LEFT = 0.15;

/** Metres from a box of dots. */
export function metresFrom({ left, top, right, bottom }: Box, { x, z }: Point): number {
  const centre = { x: (DOT * (left + right)) / 2, z: (DOT * (top + bottom)) / 2 };
  return distanceToBox(x, z, centre, {
    halfX: (DOT * (right - left)) / 2,
    halfZ: (DOT * (bottom - top)) / 2,
    height: 0,
  });
}

/** The virtual obstacles of a level, and what they leave of its passages. */
export class Crates {
  /** Of the survey. */
  readonly cells: number[] = [];
  readonly #survey: Survey;
  readonly #passages: Passages;
  /** By cell of the passages' grid: how many things close it. */
  readonly #closed: Uint8Array;
  readonly #closes = new Map<number, number[]>();

  constructor(survey: Survey, passages: Passages) {
    this.#survey = survey;
    this.#passages = passages;
    this.#closed = new Uint8Array(passages.grid.open.length).fill(1);
    for (const cell of passages.cells) this.#closed[cell] = 0;
  }

  /** Adds one, or takes away the one that is there. */
  toggle(cell: number): void {
    const index = this.cells.indexOf(cell);
    if (index < 0) this.cells.push(cell);
    else this.cells.splice(index, 1);
    for (const each of this.#closedBy(cell)) this.#closed[each] += index < 0 ? 1 : -1;
  }

  /** Whether a body can still get to all that is left, and enough is. */
  leavesRoom(): boolean {
    const closed = this.#closed.slice();
    const { columns } = this.#passages.grid;
    const strides = [1, -1, columns, -columns];
    const reached = [closed.indexOf(0)];
    closed[reached[0]] = 1;
    for (const cell of reached) {
      for (const stride of strides) {
        if (closed[cell + stride] !== 0) continue;
        closed[cell + stride] = 1;
        reached.push(cell + stride);
      }
    }
    const needed = Math.max(LEAST_PASSAGES / STRIDE ** 2, LEAST_LEFT * this.#passages.cells.length);
    return !closed.includes(0) && reached.length >= needed;
  }

  /** Whether a body that walks the passages would brush a box of dots. */
  isBesidePassage(box: Box): boolean {
    return this.#cellsBeside(box).some((cell) => this.#closed[cell] === 0);
  }

  #closedBy(cell: number): number[] {
    const known = this.#closes.get(cell) ?? this.#cellsBeside(this.#survey.cells[cell].box);
    this.#closes.set(cell, known);
    return known;
  }

  #cellsBeside(box: Box): number[] {
    const { grid } = this.#passages;
    return grid
      .cellsAround({ x: DOT * box.left, z: DOT * box.top }, 2 * CELL)
      .filter((cell) => metresFrom(box, grid.centreOf(cell)) < CLEARANCE - 1e-6);
  }
}
