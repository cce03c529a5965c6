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
  grid: ConstructorParameters<typeof FloorGrid>;
  settings: DrillSettings;
  seed: number;
}

export function packJob(
  { frame, grid, map: _, ...building }: Building,
  settings: DrillSettings,
  seed: number,
): DrillJob {
  return { building, frame: frame.recipe, grid: [grid.walls, frame.far, grid.cell], settings, seed };
}

/** Throws an `InputError` if the targets cannot be reached. */
export function runJob({ building, frame, grid, settings, seed }: DrillJob): Drill {
  const whole = { ...building, frame: new Frame(...frame), grid: new FloorGrid(...grid), map: undefined };
  return synthesize({ ...poseProblem(whole, settings), weights: DEFAULT_WEIGHTS, strategy: "varied", seed });
}
