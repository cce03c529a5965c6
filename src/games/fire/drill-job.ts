import type { Point } from "../../../ecs/core/math.ts";
import type { Building } from "../../../ecs/games/fire/buildings/building.ts";
import { Frame } from "../../../ecs/games/fire/buildings/frame.ts";
import { DEFAULT_WEIGHTS } from "../../../ecs/games/fire/synthesis/figures.ts";
import {
  type Drill,
  type DrillSettings,
  poseProblem,
  synthesize,
} from "../../../ecs/games/fire/synthesis/synthesize.ts";
import { FloorGrid } from "../../../ecs/space/plans/floor-grid.ts";

// A worker gets its own copy of all that it imports, so this takes a building that the page has already parsed.

/** Plain data, which can be posted to a worker. */
export interface DrillJob {
  building: Omit<Building, "frame" | "grid" | "map">;
  frame: Frame["recipe"];
  /** Four numbers for each, which are copied far faster than objects. */
  walls: Float64Array;
  far: Point;
  cell: number;
  settings: DrillSettings;
  seed: number;
}

export function packJob(
  { frame, grid, map: _, ...building }: Building,
  settings: DrillSettings,
  seed: number,
): DrillJob {
  const walls = new Float64Array(4 * grid.walls.length);
  for (const [index, { from, to }] of grid.walls.entries())
    walls.set([from.x, from.z, to.x, to.z], 4 * index);
  return { building, frame: frame.recipe, walls, far: frame.far, cell: grid.cell, settings, seed };
}

/** Throws an `InputError` if the targets cannot be reached. */
export function runJob({ building, frame, walls, far, cell, settings, seed }: DrillJob): Drill {
  const pointAt = (index: number): Point => ({ x: walls[index], z: walls[index + 1] });
  const lines = Array.from({ length: walls.length / 4 }, (_, wall) => ({
    from: pointAt(4 * wall),
    to: pointAt(4 * wall + 2),
  }));
  const whole = {
    ...building,
    frame: new Frame(...frame),
    grid: new FloorGrid(lines, far, cell),
    map: undefined,
  };
  return synthesize({ ...poseProblem(whole, settings), weights: DEFAULT_WEIGHTS, strategy: "varied", seed });
}
