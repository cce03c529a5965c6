import type { BareBuilding } from "../../../ecs/games/fire/buildings/building.ts";
import { FURNITURE } from "../../../ecs/games/fire/buildings/map-floor.ts";

// A plan as SVG path data, in metres, for pictures and canvases alike.

export const COLORS = {
  ground: "#eef1ea",
  floor: "#fffdf7",
  wall: "#33363f",
  furniture: "#cdb894",
  smoke: "#55586655",
  fire: "#f2622a",
  route: "#1f6fd0",
  exit: "#14904a",
  start: "#8a3fc0",
};

/** A building, or one with no exits yet. `cells` are those that count as floor. */
export type Outlined = BareBuilding & { cells: Int32Array };

/** A map's walls are to be filled, and any other building's to be stroked. */
export function outlinesOf(building: Outlined): { floor: string; furniture: string; walls: string } {
  const { map, grid, cells } = building;
  return {
    floor: pathOfCells(building, cells),
    furniture: map ? pathOfTiles(map.lines, map.tile, Object.keys(FURNITURE).join("")) : "",
    walls: map
      ? pathOfTiles(map.lines, map.tile, "#")
      : grid.walls
          .map(({ from, to }) => `M${round(from.x)} ${round(from.z)}L${round(to.x)} ${round(to.z)}`)
          .join(""),
  };
}

export function round(metres: number): number {
  return Math.round(1000 * metres) / 1000;
}

export function pathOfCells({ grid }: BareBuilding, cells: Int32Array): string {
  const marks = new Uint8Array(grid.open.length);
  for (const cell of cells) marks[cell] = 1;
  // Without the ring of closed cells, which lies outside the plan.
  const lines = Array.from({ length: grid.rows - 1 }, (_, row) =>
    marks.subarray((row + 1) * grid.columns + 1, (row + 2) * grid.columns).join(""),
  );
  return pathOfTiles(lines, grid.cell, "1");
}

/** A rectangle for each run of these letters. */
function pathOfTiles(lines: readonly string[], side: number, letters: string): string {
  const runs = new RegExp(`[${letters}]+`, "g");
  return lines
    .flatMap((line, row) =>
      [...line.matchAll(runs)].map(({ 0: run, index }) => {
        const width = round(run.length * side);
        return `M${round(index * side)} ${round(row * side)}h${width}v${side}h${-width}z`;
      }),
    )
    .join("");
}
