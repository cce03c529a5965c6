import { InputError } from "../../../content/problems.ts";
import type { Point } from "../../../core/math.ts";
import { createRandom, type Random, randomIndex } from "../../../core/random.ts";
import type { Steps } from "../../../core/steps.ts";
import { largestBoxes } from "./boxes.ts";
import { briefOf, type Cost, costOf, type Terms } from "./cost.ts";
import { chooseStart, type Item, type Play, placeItems } from "./items.ts";
import { fitByPaper } from "./paper.ts";
import { type Passages, passagesOf } from "./passages.ts";
import { moved, type Piece } from "./pieces.ts";
import type { Box, Raster } from "./raster.ts";
import type { Site } from "./site.ts";
import type { Survey } from "./survey.ts";
import { fitVaried } from "./varied.ts";

export const USUAL_VARIATION = 0.2;

/** Metres: the least height of a block, so that it is not stepped over, and those of the virtual obstacles. */
const LOWEST_BLOCK = 0.45;
const CRATE_HEIGHTS = [0.6, 0.9, 1.4];

export interface FitRequest {
  site: Site;
  play: Play;
  variation: number;
  weights: Terms;
  strategy: "varied" | "paper";
  seed: number;
  /** Where the player is, on the plan. They start there, and nothing grows on them. */
  standing?: Point;
}

/** An obstacle of a level. A `real` one stands where furniture does, and is at least as tall. */
export interface Block {
  box: Box;
  /** Metres. */
  height: number;
  real: boolean;
}

/** One round, on the plan. */
export interface Layout {
  /** 1 where it looks walkable. */
  ground: Raster;
  passages: Passages;
  blocks: Block[];
  start: Point;
  items: Item[];
}

export interface Fitted {
  layout: Layout;
  cost: Cost;
  /** Counts of cells: those that are free in reality, and those of them that have an obstacle. */
  cells: { free: number; taken: number };
}

/** A `varied` layout has as many of the virtual obstacles that are asked for as leave every passage open. */
export function* layOut({
  site,
  play,
  variation,
  weights,
  strategy,
  seed,
  standing,
}: FitRequest): Steps<Fitted> {
  const { survey } = site;
  const random = createRandom(seed);
  const brief = briefOf(survey, variation, weights, random);
  const pieces =
    strategy === "paper"
      ? fitByPaper(brief, random)
      : yield* fitVaried(brief, site.passages, random, standing);
  const ground = groundOf(survey, pieces);
  yield;
  const passages = passagesOf(ground);
  yield;
  if (passages.cells.length === 0)
    throw new InputError(
      `With seed ${seed}, the ${strategy} strategy left nowhere to stand. Try another seed.`,
    );
  const start = standing ?? chooseStart(passages);
  // A nook whose only way in has gone.
  if (strategy === "varied") ground.keepRegion(1, ground.dotAt(passages.grid.centreOf(passages.cells[0])));
  yield;
  const items = placeItems(play, passages, start, random);
  yield;
  const taken = brief.ranked.filter((cell) => pieces[cell].label === "obstacle").length;
  return {
    layout: { ground, passages, blocks: blocksOf(survey, pieces, ground, random), start, items },
    cost: costOf(brief, pieces),
    cells: { free: brief.ranked.length, taken },
  };
}

function groundOf({ cells, ground: most }: Survey, pieces: readonly Piece[]): Raster {
  const ground = most.blank();
  for (const [index, { box }] of cells.entries())
    for (const each of pieces[index].ground) ground.fillBox(moved(each, box.left, box.top), 1);
  return ground;
}

/** Each fills what is not ground in a cell that has furniture or a virtual obstacle. */
function blocksOf({ cells }: Survey, pieces: readonly Piece[], ground: Raster, random: Random): Block[] {
  return cells.flatMap((cell, index) => {
    const real = cell.height !== undefined;
    if (!real && pieces[index].label !== "obstacle") return [];
    const height = real
      ? Math.max(LOWEST_BLOCK, cell.height ?? 0)
      : CRATE_HEIGHTS[randomIndex(random, CRATE_HEIGHTS.length)];
    return largestBoxes(ground, cell.floor, 0, Number.POSITIVE_INFINITY).map((box) => ({
      box,
      height,
      real,
    }));
  });
}
