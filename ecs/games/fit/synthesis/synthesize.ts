import { finish } from "../../../core/steps.ts";
import type { Alignment } from "../spaces/alignment.ts";
import type { SpaceFile } from "../spaces/space-file.ts";
import type { Cost, Terms } from "./cost.ts";
import { type Drawing, drawingOf, groundClearance } from "./drawing.ts";
import { freeAreaOf } from "./free-area.ts";
import type { Play } from "./items.ts";
import { type FitRequest, layOut } from "./lay-out.ts";
import { DOT } from "./pieces.ts";

/** A level file. Its places are in the space's coordinates. */
export interface FittedLevel extends Drawing {
  format: 1;
  game: "fit";
  seed: number;
  strategy: FitRequest["strategy"];
  play: Play;
  targets: { variation: number; margin: number };
  weights: Terms;
  measured: {
    /** `area` over that of the largest connected part of the floor that keeps the margin. */
    coverage: number;
    /** The share of the `freeCells` that have a virtual obstacle. */
    variation: number;
    freeCells: number;
    /** m² of ground, and the least metres from it to a real thing. */
    area: number;
    clearance: number;
  };
  cost: Cost;
  /** Whether the ground keeps the margin. */
  safe: boolean;
  grid: Alignment;
  space: SpaceFile;
}

export function synthesize(request: FitRequest): FittedLevel {
  const { site, play, variation, weights, strategy, seed } = request;
  const { alignment, space, margin } = site.survey;
  const { layout, cost, cells } = finish(layOut(request));
  const drawing = drawingOf(site.survey, layout);
  const area = layout.ground.dots.reduce((sum, dot) => sum + dot, 0) * DOT * DOT;
  const clearance = groundClearance(space, drawing);
  return {
    format: 1,
    game: "fit",
    seed,
    strategy,
    play,
    targets: { variation, margin },
    weights,
    measured: {
      coverage: area / freeAreaOf(space, margin, alignment.angle),
      variation: cells.taken / Math.max(1, cells.free),
      freeCells: cells.free,
      area,
      clearance,
    },
    cost,
    safe: clearance >= margin,
    grid: alignment,
    ...drawing,
    space: space.file,
  };
}
