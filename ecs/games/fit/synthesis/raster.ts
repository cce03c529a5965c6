import { distance, type Point } from "../../../core/math.ts";
import { crossingAt, type Wall } from "../../../space/plans/walls.ts";

/** In dots. It holds `left` and `top`, and ends before `right` and `bottom`. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Told of each run of dots in a row, which ends before `end`. */
export type RunVisitor = (row: number, start: number, end: number) => void;

/** A plan as small square dots, each a byte. */
export class Raster {
  readonly columns: number;
  readonly rows: number;
  /** Metres along a dot. */
  readonly step: number;
  readonly dots: Uint8Array;

  constructor(columns: number, rows: number, step: number) {
    this.columns = columns;
    this.rows = rows;
    this.step = step;
    this.dots = new Uint8Array(columns * rows);
  }

  blank(): Raster {
    return new Raster(this.columns, this.rows, this.step);
  }

  /** 0 outside it. */
  at(column: number, row: number): number {
    return column < 0 || column >= this.columns ? 0 : (this.dots[column + row * this.columns] ?? 0);
  }

  dotAt({ x, z }: Point): number {
    return Math.floor(x / this.step) + Math.floor(z / this.step) * this.columns;
  }

  fillBox({ left, top, right, bottom }: Box, value: number): void {
    for (let row = top; row < bottom; row++)
      this.dots.fill(value, row * this.columns + left, row * this.columns + right);
  }

  /** A visitor that sets these bits. */
  marking(bits: number): RunVisitor {
    const { dots, columns } = this;
    return (row, start, end) => {
      for (let dot = row * columns + start; dot < row * columns + end; dot++) dots[dot] |= bits;
    };
  }

  /** The dots whose centres are inside walls that close into rings. */
  visitInside(walls: readonly Wall[], visit: RunVisitor): void {
    const { step } = this;
    const crossings = new Map<number, number[]>();
    for (const wall of walls) {
      const [first, last] = this.#rowsOf(wall, 0);
      for (let row = first; row <= last; row++) {
        const x = crossingAt(wall, (row + 0.5) * step);
        if (x !== undefined) crossings.set(row, [...(crossings.get(row) ?? []), Math.round(x / step)]);
      }
    }
    for (const [row, all] of crossings) {
      all.sort((a, b) => a - b);
      for (let index = 0; index < all.length; index += 2)
        this.#visitRun(row, all[index], all[index + 1], visit);
    }
  }

  /** The dots of which any part, or else the centre, is within these metres of a wall. */
  visitNear(walls: readonly Wall[], metres: number, part: "any" | "centre", visit: RunVisitor): void {
    const { step } = this;
    const half = part === "any" ? 0.5 : 0;
    for (const wall of walls) {
      const [first, last] = this.#rowsOf(wall, metres);
      const sides = [-metres, metres].map((aside) => shifted(wall, aside));
      for (let row = first; row <= last; row++) {
        const [low, high] = spanOf(wall, sides, metres, (row + 0.5 - half) * step, (row + 0.5 + half) * step);
        this.#visitRun(row, Math.round(low / step - half), Math.round(high / step + half), visit);
      }
    }
  }

  /** Leaves 1 in the largest region of dots with this value, or in the one that has `dot`, and 0 elsewhere. Gives its m². */
  keepRegion(value: number, dot?: number): number {
    const { dots } = this;
    const unvisited = dots.map((each) => Number(each === value));
    let kept: number[] = [];
    let most = 0;
    for (
      let start = dot ?? unvisited.indexOf(1);
      start >= 0;
      start = dot === undefined ? unvisited.indexOf(1, start) : -1
    ) {
      const runs = takeRegion(unvisited, this.columns, start);
      const count = runs.reduce((sum, end, index) => (index % 2 === 0 ? sum - end : sum + end), 0);
      if (count > most) [kept, most] = [runs, count];
    }
    dots.fill(0);
    for (let index = 0; index < kept.length; index += 2) dots.fill(1, kept[index], kept[index + 1]);
    return most * this.step ** 2;
  }

  #rowsOf({ from, to }: Wall, metres: number): [first: number, last: number] {
    return [
      Math.max(0, Math.floor((Math.min(from.z, to.z) - metres) / this.step)),
      Math.min(this.rows - 1, Math.floor((Math.max(from.z, to.z) + metres) / this.step)),
    ];
  }

  #visitRun(row: number, start: number, end: number, visit: RunVisitor): void {
    const [left, right] = [Math.max(0, start), Math.min(this.columns, end)];
    if (left < right) visit(row, left, right);
  }
}

/** Clears the region round a dot. Gives the start and end of each of its runs, in turn. */
function takeRegion(dots: Uint8Array, columns: number, first: number): number[] {
  const runs: number[] = [];
  const waiting = [first];
  for (let dot = waiting.pop(); dot !== undefined; dot = waiting.pop()) {
    if (!dots[dot]) continue;
    const rowStart = dot - (dot % columns);
    let start = dot;
    let end = dot;
    while (start > rowStart && dots[start - 1]) start--;
    while (end < rowStart + columns && dots[end]) end++;
    dots.fill(0, start, end);
    runs.push(start, end);
    for (const offset of [-columns, columns]) {
      if (start + offset < 0 || end + offset > dots.length) continue;
      for (let next = start + offset; next < end + offset; next++)
        if (dots[next] && (next === start + offset || !dots[next - 1])) waiting.push(next);
    }
  }
  return runs;
}

function shifted({ from, to }: Wall, metres: number): Wall {
  const scale = metres / distance(from, to);
  const by = ({ x, z }: Point): Point => ({ x: x - (to.z - from.z) * scale, z: z + (to.x - from.x) * scale });
  return { from: by(from), to: by(to) };
}

/** The least and greatest x, between two lines of constant z, of all that is within these metres of a wall. */
function spanOf(
  wall: Wall,
  sides: readonly Wall[],
  metres: number,
  top: number,
  bottom: number,
): [number, number] {
  let low = Number.POSITIVE_INFINITY;
  let high = Number.NEGATIVE_INFINITY;
  for (const { x, z } of [wall.from, wall.to]) {
    const away = Math.max(0, top - z, z - bottom);
    if (away >= metres) continue;
    const reach = Math.sqrt(metres * metres - away * away);
    low = Math.min(low, x - reach);
    high = Math.max(high, x + reach);
  }
  for (const side of sides) {
    for (const x of [crossingAt(side, top), crossingAt(side, bottom)]) {
      low = Math.min(low, x ?? low);
      high = Math.max(high, x ?? high);
    }
  }
  return [low, high];
}
