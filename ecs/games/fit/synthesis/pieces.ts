import type { Box } from "./raster.ts";

/** Metres along a cell, and the dots along one. A fence slides a dot at a time. */
export const CELL = 0.5;
export const DOTS = 20;
export const DOT = CELL / DOTS;

export type Label = "walkable" | "boundary" | "obstacle";

/** [x, z] outwards through a boundary, clockwise from north. The odd ones are corners. */
export const FACINGS = [
  [0, -1],
  [1, -1],
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
] as const;

/** What stands in a cell. */
export interface Piece {
  label: Label;
  /** An index into `FACINGS`. It is 0 for all but boundaries. */
  facing: number;
  /** The part of the cell that looks walkable, in dots from the cell's own corner. */
  ground: readonly Box[];
}

export const WHOLE: Box = { left: 0, top: 0, right: DOTS, bottom: DOTS };

export const OPEN: Piece = { label: "walkable", facing: 0, ground: [WHOLE] };
export const SOLID: Piece = { label: "obstacle", facing: 0, ground: [] };

export function moved({ left, top, right, bottom }: Box, across: number, down: number): Box {
  return { left: left + across, top: top + down, right: right + across, bottom: bottom + down };
}
