import { quote } from "../../../content/problems.ts";
import type { Point } from "../../../core/math.ts";
import { FloorGrid } from "../../../space/plans/floor-grid.ts";
import type { Wall } from "../../../space/plans/walls.ts";
import { type Floor, sizeProblem } from "./floor.ts";
import { Frame } from "./frame.ts";
import type { Place } from "./wkt.ts";

/** Tiles that can be walked on, and those that cannot. */
const OPEN = { ".": "floor", D: "door", X: "exit", G: "group", P: "player's start" };
export const FURNITURE = { T: "table", B: "bookshelf", C: "chairs", L: "lockers", W: "washbasin or stall" };
const CLOSED = { "#": "wall", " ": "outdoors", A: "assembly point", ...FURNITURE };

/** Metres along the largest cell, which keeps fires round. */
const COARSEST = 0.5;

/** Throws, about a row of the map. */
export type RefuseRow = (row: number, message: string) => never;

/** A building drawn in rows of letters. Its bottom left corner is at (0, 0), and short rows end outdoors. */
export class BuildingMap {
  readonly lines: readonly string[];
  readonly tile: number;
  readonly columns: number;

  constructor(written: readonly string[], tile: number, refuse: RefuseRow) {
    this.lines = written.map((line) => line.replace(/[a-z]/g, (letter) => letter.toUpperCase()));
    this.tile = tile;
    this.columns = this.lines.reduce((most, line) => Math.max(most, line.length), 0);
    const problem = sizeProblem({ x: this.columns * tile, z: written.length * tile });
    if (problem) refuse(0, problem.replace(/ Give.*/, ""));
    for (const [row, line] of this.lines.entries()) {
      const column = [...line].findIndex((letter) => !(letter in OPEN || letter in CLOSED));
      if (column >= 0)
        refuse(row, `no tile ${quote([...line][column])} (column ${column}). The tiles are ${legend()}.`);
    }
  }

  floor(): Floor {
    const frame = new Frame([[0, 0], this.#place(this.columns, 0)]);
    const cell = this.tile / Math.ceil(this.tile / COARSEST);
    return { frame, grid: new FloorGrid([...this.#walls(false), ...this.#walls(true)], frame.far, cell) };
  }

  /** At a place on the plan. */
  letterAt({ x, z }: Point): string {
    return this.lines[Math.floor(z / this.tile)]?.[Math.floor(x / this.tile)] ?? " ";
  }

  /** For each patch of touching tiles with this letter, the middle of the one that is nearest its centre. */
  find(letter: string): Place[] {
    const seen = new Set<number>();
    return this.lines.flatMap((line, row) =>
      [...line].flatMap((each, column) => {
        if (each !== letter || seen.has(this.#key(column, row))) return [];
        const patch = this.#patchAt(column, row, seen);
        const [x, z] = (["x", "z"] as const).map(
          (axis) => patch.reduce((sum, at) => sum + at[axis], 0) / patch.length,
        );
        const [middle] = patch.sort((a, b) => Math.hypot(a.x - x, a.z - z) - Math.hypot(b.x - x, b.z - z));
        return [this.#place(middle.x + 0.5, middle.z + 0.5)];
      }),
    );
  }

  #patchAt(column: number, row: number, seen: Set<number>): Point[] {
    const patch = [{ x: column, z: row }];
    seen.add(this.#key(column, row));
    for (const { x, z } of patch) {
      for (const next of [
        { x: x - 1, z },
        { x: x + 1, z },
        { x, z: z - 1 },
        { x, z: z + 1 },
      ]) {
        if (this.lines[next.z]?.[next.x] !== this.lines[row][column] || seen.has(this.#key(next.x, next.z)))
          continue;
        seen.add(this.#key(next.x, next.z));
        patch.push(next);
      }
    }
    return patch;
  }

  #key(column: number, row: number): number {
    return column + row * this.columns;
  }

  #place(column: number, row: number): Place {
    return [column * this.tile, (this.lines.length - row) * this.tile];
  }

  /** Between rows, or between columns. Each runs for as long as the floor is on one side of it. */
  #walls(upright: boolean): Wall[] {
    const [lines, steps] = upright ? [this.columns, this.lines.length] : [this.lines.length, this.columns];
    const isOpen = (line: number, step: number): number =>
      Number(((upright ? this.lines[step]?.[line] : this.lines[line]?.[step]) ?? " ") in OPEN);
    const point = (line: number, step: number): Point =>
      upright ? { x: line * this.tile, z: step * this.tile } : { x: step * this.tile, z: line * this.tile };
    const walls: Wall[] = [];
    for (let line = 0; line <= lines; line++) {
      for (let [step, start, side] = [0, 0, 0]; step <= steps; step++) {
        const now = isOpen(line, step) - isOpen(line - 1, step);
        if (now === side) continue;
        if (side !== 0) walls.push({ from: point(line, start), to: point(line, step) });
        [start, side] = [step, now];
      }
    }
    return walls;
  }
}

function legend(): string {
  const tiles = Object.entries({ ...OPEN, ...CLOSED });
  return tiles.map(([letter, meaning]) => `${letter === " " ? "a space for" : letter} ${meaning}`).join(", ");
}
