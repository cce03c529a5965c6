import { cheapest, distance, type Point } from "../../core/math.ts";
import { crossingAt, crossingOf, distanceToWall, type Wall } from "./walls.ts";

/** Metres that an open cell's centre keeps from every wall. */
export const CLEARANCE = 0.15;

/**
 * Metres along a cell for walls that may lie anywhere. It is under twice the clearance, so no wall, however thin, fits
 * between two open cells; and a gap of 0.6 m at any angle has a line of them through it.
 */
export const FINE_CELL = 0.2;

/** [columns, rows] to each neighbour: the four straight ones, and then the diagonals. */
export const DIRECTIONS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
] as const;

/** Metres from a place within which it gets a cell. */
const NEAR = 0.75;

/** The cells of a floor plan on which a person can stand. The plan starts at (0, 0), inside a ring of closed cells. */
export class FloorGrid {
  readonly walls: readonly Wall[];
  /** Metres along a cell. */
  readonly cell: number;
  readonly columns: number;
  readonly rows: number;
  /** By cell, 1 or 0. */
  readonly open: Uint8Array;
  /** By cell, a bit for each direction in which a step can be taken. No diagonal cuts a corner. */
  readonly links: Uint8Array;
  /** By direction, what a step adds to a cell's number. */
  readonly strides: Int32Array;

  constructor(walls: readonly Wall[], far: Point, cell: number) {
    this.walls = walls;
    this.cell = cell;
    this.columns = Math.ceil(far.x / cell) + 2;
    this.rows = Math.ceil(far.z / cell) + 2;
    this.open = new Uint8Array(this.columns * this.rows);
    this.links = new Uint8Array(this.open.length);
    this.strides = Int32Array.from(DIRECTIONS, ([across, down]) => across + down * this.columns);
    this.#openInside();
    for (const wall of walls) this.#closeAlong(wall);
    for (let each = 0; each < this.open.length; each++) if (this.open[each]) this.#link(each);
  }

  centreOf(cell: number): Point {
    return { x: this.#middle(cell % this.columns), z: this.#middle(Math.floor(cell / this.columns)) };
  }

  cellAt({ x, z }: Point): number {
    return this.#line(x) + this.#line(z) * this.columns;
  }

  /** Those of the grid whose centres are within these metres, open or not. */
  cellsAround(point: Point, metres: number): number[] {
    const cells: number[] = [];
    const lastColumn = Math.min(this.columns - 1, this.#line(point.x + metres));
    const lastRow = Math.min(this.rows - 1, this.#line(point.z + metres));
    for (let row = Math.max(0, this.#line(point.z - metres)); row <= lastRow; row++) {
      for (let column = Math.max(0, this.#line(point.x - metres)); column <= lastColumn; column++) {
        const [x, z] = [this.#middle(column) - point.x, this.#middle(row) - point.z];
        if (x * x + z * z <= metres * metres) cells.push(column + row * this.columns);
      }
    }
    return cells;
  }

  /** The nearest open cell on the same side of every wall, if there is one close by. Walls within `slack` metres are ignored. */
  openCellNear(point: Point, slack = 0): number | undefined {
    const walls = this.walls.filter((wall) => {
      const metres = distanceToWall(wall, point.x, point.z);
      return metres > slack && metres <= NEAR;
    });
    const inSight = this.cellsAround(point, NEAR).filter((cell) => {
      const line = { from: point, to: this.centreOf(cell) };
      return this.open[cell] && !walls.some((wall) => crossingOf(wall, line));
    });
    return cheapest(inSight, (cell) => distance(point, this.centreOf(cell)));
  }

  #line(metres: number): number {
    return Math.floor(metres / this.cell) + 1;
  }

  #middle(line: number): number {
    return (line - 0.5) * this.cell;
  }

  #openInside(): void {
    const crossings = Array.from({ length: this.rows }, (): number[] => []);
    for (const wall of this.walls) {
      const last = this.#line(Math.max(wall.from.z, wall.to.z));
      for (let row = this.#line(Math.min(wall.from.z, wall.to.z)); row <= last; row++) {
        const x = crossingAt(wall, this.#middle(row));
        if (x !== undefined) crossings[row].push(x);
      }
    }
    for (const [row, all] of crossings.entries()) {
      const cells = all.sort((a, b) => a - b).map((x) => row * this.columns + this.#line(x + this.cell / 2));
      for (let index = 0; index < cells.length; index += 2) this.open.fill(1, cells[index], cells[index + 1]);
    }
  }

  #closeAlong(wall: Wall): void {
    const { from, to } = wall;
    const steps = Math.max(1, Math.ceil(distance(from, to) / this.cell));
    for (let step = 0; step <= steps; step++) {
      const at = {
        x: from.x + ((to.x - from.x) * step) / steps,
        z: from.z + ((to.z - from.z) * step) / steps,
      };
      for (const cell of this.cellsAround(at, CLEARANCE + this.cell / 2)) {
        const { x, z } = this.centreOf(cell);
        if (distanceToWall(wall, x, z) < CLEARANCE - 1e-9) this.open[cell] = 0;
      }
    }
  }

  #link(cell: number): void {
    const { open, columns } = this;
    for (let direction = 0; direction < DIRECTIONS.length; direction++) {
      const [across, down] = DIRECTIONS[direction];
      if (open[cell + across] && open[cell + down * columns] && open[cell + across + down * columns])
        this.links[cell] |= 1 << direction;
    }
  }
}
