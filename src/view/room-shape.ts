import type { ChunkDefinition } from "../../ecs/content/chunk-schema.ts";
import { PIT, PORCH, type TileMap } from "../../ecs/content/tile-map.ts";
import type { RowEnds } from "../../ecs/space/rooms/terrain.ts";
import { ARCHITECTURE, type Architecture, WALL_HEIGHT } from "./places.ts";

export const SIDES = [
  [0, 1],
  [1, 0],
  [0, -1],
  [-1, 0],
] as const;

const AROUND = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((z) => [x, z]));

/** What a tile is drawn as. All from `wall` on are a `#`, which blocks in the same way whatever it looks like. */
export type Piece =
  "nothing" | "floor" | "pit" | "bars" | "wall" | "gatehouse" | "parapet" | "quay" | "screen" | "flowerbed";

/** Metres above the floor beside them. */
const LOW = { parapet: 0.5, quay: 0.25, screen: 0.9, flowerbed: 0.35 } as const;

/** Tiles: a thicker wall is too solid to be a screen. */
const THICKEST_SCREEN = 2;

type Layout = Pick<ChunkDefinition, "map" | "tiles" | "style">;

/** What each tile of a room is drawn as, and how high. */
export class RoomShape {
  readonly chunk: Layout;
  readonly tiles: TileMap;
  readonly ends: RowEnds;
  readonly architecture: Architecture;
  readonly #pieces: Piece[] = [];
  readonly #tops: number[] = [];

  constructor(chunk: Layout, ends: RowEnds) {
    this.chunk = chunk;
    this.tiles = chunk.tiles;
    this.ends = ends;
    this.architecture = ARCHITECTURE[chunk.style.place];
    for (let row = -PORCH; row < this.tiles.rows + PORCH; row++) {
      for (let column = 0; column < this.tiles.columns; column++) {
        const piece = this.#choose(column, row);
        this.#pieces.push(piece);
        this.#tops.push(this.#heightOf(piece, column, row));
      }
    }
  }

  pieceAt(column: number, row: number): Piece {
    return this.#pieces[this.#indexOf(column, row)] ?? "nothing";
  }

  /** The height at which a tile is drawn. */
  topOf(column: number, row: number): number {
    return this.#tops[this.#indexOf(column, row)] ?? PIT;
  }

  /** Whether a row is in the open porch that a run starts or ends on. The others are covered passages. */
  isTerrace(row: number): boolean {
    return row < -0.5 ? this.ends.last : row > this.tiles.rows - 0.5 && this.ends.first;
  }

  /** Whether a place is under the room's roof, if it has one. */
  isUnderRoof(x: number, z: number): boolean {
    const { columns, rows } = this.tiles;
    return (
      this.architecture.roof !== undefined && x > -0.5 && x < columns - 0.5 && z > -0.5 && z < rows - 0.5
    );
  }

  /** Whether a wall tile has some of the room on both sides of it. Otherwise it is part of the outer wall. */
  isInnerWall(column: number, row: number, thickest = Number.POSITIVE_INFINITY): boolean {
    const across = this.#wallsTowards(column, row, 1, 0) + this.#wallsTowards(column, row, -1, 0);
    const along = this.#wallsTowards(column, row, 0, 1) + this.#wallsTowards(column, row, 0, -1);
    return Math.min(across, along) < thickest;
  }

  #indexOf(column: number, row: number): number {
    return column < 0 || column >= this.tiles.columns ? -1 : (row + PORCH) * this.tiles.columns + column;
  }

  /** How many more tiles of wall lie that way. Endless if they reach the edge of the map. */
  #wallsTowards(column: number, row: number, x: number, z: number): number {
    for (let steps = 1; ; steps++) {
      const tile = this.chunk.map[row + steps * z]?.[column + steps * x];
      if (tile === undefined) return Number.POSITIVE_INFINITY;
      if (tile !== "#") return steps - 1;
    }
  }

  #choose(column: number, row: number): Piece {
    const tile = this.tiles.tileAt(column, row);
    if (tile === " ") return "nothing";
    if (tile === "~") return this.architecture.pit ? "pit" : "nothing";
    if (tile === "#") return this.#chooseWall(column, row);
    return tile === "=" ? "bars" : "floor";
  }

  #chooseWall(column: number, row: number): Piece {
    const { rows, entrance, exit } = this.tiles;
    const { edge, roof } = this.architecture;
    if (row < 0 || row >= rows) return this.isTerrace(row) ? "flowerbed" : "gatehouse";
    // The first room lies open to the terrace on which the run starts.
    const facesStart = row === rows - 1 && this.ends.first;
    if (facesStart && !edge && this.tiles.tileAt(column, row - 1) === ".") return roof ? "screen" : "parapet";
    const isOpen = this.chunk.style.innerWalls === "open";
    if (isOpen && this.isInnerWall(column, row, THICKEST_SCREEN)) return "screen";
    if (!edge || (!isOpen && this.isInnerWall(column, row))) return "wall";
    const door = row === 0 ? exit : row === rows - 1 && !facesStart ? entrance : undefined;
    if (door && Math.abs(column - door.column) <= 2) return "gatehouse";
    return this.#highestFloorAround(column, row) === PIT ? "nothing" : edge;
  }

  #heightOf(piece: Piece, column: number, row: number): number {
    if (piece === "nothing" || piece === "pit") return PIT;
    if (piece === "floor") return this.tiles.heightAt(column, row);
    if (piece === "bars") return 0;
    if (piece === "wall") return this.architecture.wallHeight;
    if (piece === "gatehouse") return WALL_HEIGHT;
    return LOW[piece] + (piece === "flowerbed" ? 0 : Math.max(0, this.#highestFloorAround(column, row)));
  }

  #highestFloorAround(column: number, row: number): number {
    let highest = PIT;
    for (const [x, z] of AROUND) {
      if (this.tiles.tileAt(column + x, row + z) === "=") highest = Math.max(highest, 0);
      else if (this.tiles.isFloor(column + x, row + z))
        highest = Math.max(highest, this.tiles.heightAt(column + x, row + z));
    }
    return highest;
  }
}
