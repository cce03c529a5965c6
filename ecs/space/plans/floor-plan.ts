import { clamp, distance, length, type Point } from "../../core/math.ts";
import { CLEARANCE, type FloorGrid } from "./floor-grid.ts";
import { crossingOf, distanceToWall, type Wall } from "./walls.ts";

declare module "../../core/world.ts" {
  interface World {
    /** In a game that is not played in rooms, what characters walk on. Their room is then `NONE`. */
    floorPlan: FloorPlan | undefined;
  }
}

export const NO_CELL = -1;

/** Metres that a body's centre always keeps from a wall. It is under the grid's, so a body can go wherever a route does. */
const SQUEEZED = CLEARANCE - 0.01;

/** Metres along a bucket of walls, and round one within which it lists them. */
const BUCKET = 1;
const MARGIN = 0.5;

/** Metres. A longer step could end beyond a thin wall. */
const LONGEST_STEP = 0.12;

const NO_WALLS: readonly Wall[] = [];
const trial: Point = { x: 0, z: 0 };
const line: Wall = { from: trial, to: trial };

/** A level floor between walls at any angle, for moving round bodies over and for looking across. */
export class FloorPlan {
  readonly grid: FloorGrid;
  readonly #usable: Uint8Array;
  readonly #columns: number;
  readonly #buckets: (Wall[] | undefined)[];

  /** Bodies keep to these cells of the grid. */
  constructor(grid: FloorGrid, cells: Iterable<number>) {
    this.grid = grid;
    this.#usable = new Uint8Array(grid.open.length);
    for (const cell of cells) this.#usable[cell] = 1;
    this.#columns = Math.ceil((grid.columns * grid.cell) / BUCKET) + 2;
    this.#buckets = Array.from({ length: this.#columns * (Math.ceil((grid.rows * grid.cell) / BUCKET) + 2) });
    for (const wall of grid.walls) this.#list(wall);
  }

  /** At least those within half a metre. */
  wallsNear(x: number, z: number): readonly Wall[] {
    return this.#buckets[this.#bucketAt(x, z)] ?? NO_WALLS;
  }

  /** The cell that a body at this place stands in or beside, or `NO_CELL`. */
  cellUnder(at: Point): number {
    const { grid } = this;
    // Beyond its sides, a number would wrap round into the next row.
    if (at.x < 0 || at.x > (grid.columns - 2) * grid.cell) return NO_CELL;
    const own = grid.cellAt(at);
    if (this.#usable[own]) return own;
    let [best, least] = [NO_CELL, Number.POSITIVE_INFINITY];
    for (const stride of grid.strides) {
      if (!this.#usable[own + stride]) continue;
      const centre = grid.centreOf(own + stride);
      const metres = distance(at, centre);
      if (metres < least && this.isInSight(at, centre)) [best, least] = [own + stride, metres];
    }
    return best;
  }

  isInSight(from: Point, to: Point): boolean {
    return this.shareBeforeWall(from, to) === 1;
  }

  /** The share of a line that comes before it meets a wall. */
  shareBeforeWall(from: Point, to: Point): number {
    const total = distance(from, to);
    const strides = Math.max(1, Math.ceil(total / MARGIN));
    let [share, last] = [1, NO_WALLS];
    line.from = from;
    line.to = to;
    for (let stride = 0; stride < strides && stride / strides < share; stride++) {
      const along = (stride + 0.5) / strides;
      const walls = this.wallsNear(from.x + (to.x - from.x) * along, from.z + (to.z - from.z) * along);
      if (walls === last) continue;
      last = walls;
      for (const wall of walls) {
        const crossing = crossingOf(wall, line);
        if (crossing) share = Math.min(share, distance(from, crossing) / total);
      }
    }
    return share;
  }

  /** Metres of a straight walk for which a body stays `radius` from the walls, or as far as it is at the start. */
  walkableLength(from: Point, to: Point, radius: number): number {
    const total = distance(from, to);
    const least = Math.min(radius, this.#clearanceAt(from.x, from.z)) - 0.005;
    for (let metres = 0, safe = 0; safe < total; ) {
      const share = metres / total;
      const room = this.#clearanceAt(from.x + (to.x - from.x) * share, from.z + (to.z - from.z) * share);
      if (room < least) return safe;
      safe = metres;
      metres = Math.min(total, metres + Math.max(0.08, room - least));
    }
    return total;
  }

  /**
   * Moves a body by a step, sliding along walls. It keeps `radius` from their faces where there is room, and squeezes
   * where there is not, so that no doorway which the grid has open is closed to it.
   */
  move(body: Point, stepX: number, stepZ: number, radius: number): void {
    const stride = length(stepX, stepZ);
    const scale = stride > LONGEST_STEP ? LONGEST_STEP / stride : 1;
    trial.x = body.x + stepX * scale;
    trial.z = body.z + stepZ * scale;
    const walls = this.wallsNear(trial.x, trial.z);
    if (walls.length > 0) {
      easeOffFaces(walls, radius, Math.min(stride, LONGEST_STEP / 2));
      if (!pushOut(walls) || !this.isInSight(body, trial) || this.cellUnder(trial) === NO_CELL) return;
    }
    body.x = trial.x;
    body.z = trial.z;
  }

  #clearanceAt(x: number, z: number): number {
    let least = MARGIN;
    for (const wall of this.wallsNear(x, z)) least = Math.min(least, distanceToWall(wall, x, z));
    return least;
  }

  #bucketAt(x: number, z: number): number {
    return Math.floor(x / BUCKET) + 1 + (Math.floor(z / BUCKET) + 1) * this.#columns;
  }

  #list(wall: Wall): void {
    const { from, to } = wall;
    const strides = Math.max(1, Math.ceil((4 * distance(from, to)) / BUCKET));
    const reach = MARGIN + BUCKET / 8;
    for (let stride = 0; stride <= strides; stride++) {
      const x = from.x + ((to.x - from.x) * stride) / strides;
      const z = from.z + ((to.z - from.z) * stride) / strides;
      for (const across of [-reach, 0, reach]) {
        for (const down of [-reach, 0, reach]) {
          const bucket = this.#bucketAt(x + across, z + down);
          this.#buckets[bucket] ??= [];
          if (this.#buckets[bucket].at(-1) !== wall) this.#buckets[bucket].push(wall);
        }
      }
    }
  }
}

/** Corners are left out, or the two at a narrow doorway would push a body back from it. */
function easeOffFaces(walls: readonly Wall[], radius: number, most: number): void {
  let pushX = 0;
  let pushZ = 0;
  for (const wall of walls) {
    const share = shareAlong(wall);
    if (share <= 0 || share >= 1) continue;
    const awayX = trial.x - wall.from.x - share * (wall.to.x - wall.from.x);
    const awayZ = trial.z - wall.from.z - share * (wall.to.z - wall.from.z);
    const metres = length(awayX, awayZ);
    if (metres >= radius || metres === 0) continue;
    pushX += (awayX / metres) * Math.min(most, radius - metres);
    pushZ += (awayZ / metres) * Math.min(most, radius - metres);
  }
  trial.x += pushX;
  trial.z += pushZ;
}

/** False if the place is too tight. */
function pushOut(walls: readonly Wall[]): boolean {
  for (let round = 0; round < 4; round++) {
    let isClear = true;
    for (const wall of walls) {
      const share = clamp(shareAlong(wall), 0, 1);
      const awayX = trial.x - wall.from.x - share * (wall.to.x - wall.from.x);
      const awayZ = trial.z - wall.from.z - share * (wall.to.z - wall.from.z);
      const metres = length(awayX, awayZ);
      if (metres >= SQUEEZED - 1e-4) continue;
      if (metres === 0) return false;
      trial.x += awayX * (SQUEEZED / metres - 1);
      trial.z += awayZ * (SQUEEZED / metres - 1);
      isClear = false;
    }
    if (isClear) return true;
  }
  return false;
}

function shareAlong({ from, to }: Wall): number {
  const alongX = to.x - from.x;
  const alongZ = to.z - from.z;
  return (
    ((trial.x - from.x) * alongX + (trial.z - from.z) * alongZ) / (alongX * alongX + alongZ * alongZ || 1)
  );
}
