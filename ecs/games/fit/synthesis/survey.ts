import type { Point } from "../../../core/math.ts";
import { type Alignment, wallsOnPlan } from "../spaces/alignment.ts";
import type { Space } from "../spaces/space.ts";
import { dotsIn, largestBoxes } from "./boxes.ts";
import { CELL, DOT, DOTS, moved, type Piece, WHOLE } from "./pieces.ts";
import { type Box, Raster, type RunVisitor } from "./raster.ts";

/** A cell of the real room, as the piece that suits it: with its fences slid as far as is safe. */
export interface Cell extends Piece {
  /** Its dots. */
  box: Box;
  /** The part of those that holds all its floor. */
  floor: Box;
  /** Metres: that of the tallest furniture in it or within the margin, if there is any. */
  height: number | undefined;
  /** The cells that share a side with it. */
  neighbours: number[];
}

/** A space under one grid. */
export interface Survey {
  space: Space;
  margin: number;
  alignment: Alignment;
  /** Those that have any floor. */
  cells: Cell[];
  /** The largest region that their ground makes, and its m². Cells have no ground outside it. */
  ground: Raster;
  area: number;
}

/** Metres added to the margin, which leave room for a level's corners to be rounded. */
export const SPARE = 0.002;

/** A dot is safe if it has only the first. */
const [FLOOR, BY_WALL, BY_FURNITURE] = [1, 2, 4];

/** Boxes of ground in a cell: one between fences, and a second for an inner corner. */
const MOST_BOXES = 2;

/** Dots under which a box is not worth its fences. */
const SCRAP = 4;

export function surveyOf(space: Space, margin: number, alignment: Alignment, far: Point): Survey {
  const [columns, rows] = [Math.ceil(far.x / CELL - 1e-9), Math.ceil(far.z / CELL - 1e-9)];
  const real = new Raster(columns * DOTS, rows * DOTS, DOT);
  const heights = paintSpace(real, space, alignment, margin + SPARE);
  const ground = real.blank();
  const found = new Map<number, Cell>();
  for (let index = 0; index < columns * rows; index++) {
    const box = moved(WHOLE, DOTS * (index % columns), DOTS * Math.floor(index / columns));
    const piece = labelOf(real, box);
    if (!piece) continue;
    const boxes = piece.label === "walkable" ? [box] : largestBoxes(real, box, FLOOR, MOST_BOXES);
    const kept = boxes.filter((each) => dotsIn(each) >= SCRAP);
    for (const each of kept) ground.fillBox(each, 1);
    found.set(index, {
      ...piece,
      ground: kept,
      box,
      floor: piece.label === "walkable" ? box : floorIn(real, box),
      height: heights.get(index),
      neighbours: [],
    });
  }
  const area = ground.keepRegion(1);
  const numbers = new Map([...found.keys()].map((index, number) => [index, number]));
  for (const [index, cell] of found) {
    const sides = [
      index - columns,
      index + columns,
      index % columns > 0 && index - 1,
      (index + 1) % columns > 0 && index + 1,
    ];
    cell.neighbours = sides.flatMap((side) => (side === false ? [] : (numbers.get(side) ?? [])));
    cell.ground = cell.ground.flatMap((each) =>
      ground.at(each.left, each.top) ? moved(each, -cell.box.left, -cell.box.top) : [],
    );
  }
  return { space, margin, alignment, cells: [...found.values()], ground, area };
}

/** Gives the furniture's height by cell. */
function paintSpace(real: Raster, space: Space, alignment: Alignment, reach: number): Map<number, number> {
  const heights = new Map<number, number>();
  const walls = wallsOnPlan(alignment, space.walls);
  real.visitInside(walls, real.marking(FLOOR));
  real.visitNear(walls, reach, "any", real.marking(BY_WALL));
  const mark = real.marking(BY_FURNITURE);
  for (const thing of space.furniture) {
    const sides = wallsOnPlan(alignment, thing.walls);
    const visit: RunVisitor = (row, start, end) => {
      mark(row, start, end);
      const first = Math.floor(row / DOTS) * (real.columns / DOTS);
      for (let cell = first + Math.floor(start / DOTS); cell < first + end / DOTS; cell++)
        heights.set(cell, Math.max(heights.get(cell) ?? 0, thing.height));
    };
    real.visitInside(sides, visit);
    real.visitNear(sides, reach, "any", visit);
  }
  return heights;
}

/** By whether walls or furniture take more of it. Nothing, if it has no floor. */
function labelOf({ dots, columns }: Raster, box: Box): Pick<Piece, "label" | "facing"> | undefined {
  let [floor, walled, furnished, x, z] = [0, 0, 0, 0, 0];
  for (let row = 0; row < DOTS; row++) {
    for (let column = 0; column < DOTS; column++) {
      const dot = dots[box.left + column + (box.top + row) * columns];
      floor += dot & FLOOR;
      if (dot === FLOOR) continue;
      if (dot & BY_FURNITURE) furnished++;
      if (dot === (FLOOR | BY_FURNITURE)) continue;
      walled++;
      // What is off the floor counts twice, so that a cell with no safe part still faces outwards.
      x += (2 * column + 1 - DOTS) * (2 - (dot & FLOOR));
      z += (2 * row + 1 - DOTS) * (2 - (dot & FLOOR));
    }
  }
  if (floor === 0) return undefined;
  if (furnished > 0 && furnished >= walled) return { label: "obstacle", facing: 0 };
  if (walled === 0) return { label: "walkable", facing: 0 };
  return { label: "boundary", facing: (Math.round(Math.atan2(x, -z) / (Math.PI / 4)) + 8) % 8 };
}

/** With a dot to spare, since a dot is floor only if its centre is. */
function floorIn(real: Raster, { left, top, right, bottom }: Box): Box {
  const floor = { left: right, top: bottom, right: left, bottom: top };
  for (let row = top; row < bottom; row++) {
    for (let column = left; column < right; column++) {
      if (!(real.dots[column + row * real.columns] & FLOOR)) continue;
      floor.left = Math.min(floor.left, Math.max(left, column - 1));
      floor.top = Math.min(floor.top, Math.max(top, row - 1));
      floor.right = Math.max(floor.right, Math.min(right, column + 2));
      floor.bottom = Math.min(bottom, row + 2);
    }
  }
  return floor;
}

/** Whether a virtual obstacle could stand there. */
export function isFree({ label, ground }: Cell): boolean {
  return label === "walkable" && ground.length > 0;
}
