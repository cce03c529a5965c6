import { createNoise2D } from "simplex-noise";
import type { Random } from "../../../core/random.ts";
import { dotsIn } from "./boxes.ts";
import { CELL, DOT, type Piece } from "./pieces.ts";
import { isFree, type Survey } from "./survey.ts";

/** As in Liu et al. (2021). */
export const DEFAULT_WEIGHTS = { mapping: 1, fitting: 1, variation: 0.5, accessibility: 1 };

export type Terms = typeof DEFAULT_WEIGHTS;
export type Cost = Terms & { total: number };

/** Metres from one clump of the noise to the next, roughly. */
const CLUMP = 1.4;

/** What the strategies are asked for. */
export interface Brief {
  survey: Survey;
  weights: Terms;
  /** The free cells, from the one where the noise is highest. */
  ranked: number[];
  /** The virtual obstacles that are wanted. */
  wanted: number;
  /** By cell, 1 where the noise layout has one. It has twice as many, so a level differs from it by the number wanted. */
  offered: Uint8Array;
  /** The share of all cells by which a level should differ from that layout. */
  target: number;
}

export function briefOf(survey: Survey, variation: number, weights: Terms, random: Random): Brief {
  const { cells } = survey;
  const noise = createNoise2D(random);
  // The noise is 0 at the origin, whatever the seed.
  const [x, z] = [100 * random(), 100 * random()];
  const levels = cells.map(({ box }) => noise(x + (box.left * DOT) / CLUMP, z + (box.top * DOT) / CLUMP));
  const ranked = [...cells.keys()]
    .filter((cell) => isFree(cells[cell]))
    .sort((a, b) => levels[b] - levels[a]);
  const wanted = Math.round(variation * ranked.length);
  const offers = ranked.slice(0, 2 * wanted);
  const offered = new Uint8Array(cells.length);
  for (const cell of offers) offered[cell] = 1;
  return { survey, weights, ranked, wanted, offered, target: (offers.length - wanted) / cells.length };
}

/** `pieces` are by cell. An obstacle where the noise layout has one is no mistake of mapping. */
export function costOf({ survey, weights, offered, target }: Brief, pieces: readonly Piece[]): Cost {
  const { cells, space } = survey;
  let [wrong, differing, area] = [0, 0, 0];
  for (let index = 0; index < cells.length; index++) {
    const { label, facing, ground } = pieces[index];
    const isAsReal = label === cells[index].label && facing === cells[index].facing;
    const isAsOffered = offered[index] === 1 && label === "obstacle";
    if (!isAsReal && !isAsOffered) wrong++;
    if (offered[index] ? !isAsOffered : label !== cells[index].label) differing++;
    if (label !== "boundary") area += CELL * CELL;
    else for (const box of ground) area += dotsIn(box) * DOT * DOT;
  }
  const terms: Terms = {
    mapping: wrong / cells.length,
    fitting: (area / space.area - 1) ** 2,
    variation: (differing / cells.length - target) ** 2,
    accessibility: unreachedShare(survey, pieces),
  };
  const total =
    weights.mapping * terms.mapping +
    weights.fitting * terms.fitting +
    weights.variation * terms.variation +
    weights.accessibility * terms.accessibility;
  return { total, ...terms };
}

/** Of the open cells, those outside the region that has the most of them. One that is cut off in reality does not count. */
function unreachedShare({ cells }: Survey, pieces: readonly Piece[]): number {
  const isSeen = new Uint8Array(cells.length);
  let [all, most] = [0, 0];
  for (let first = 0; first < cells.length; first++) {
    if (isSeen[first] || pieces[first].ground.length === 0) continue;
    const region = [first];
    let open = 0;
    isSeen[first] = 1;
    for (const cell of region) {
      const isCutOff = cells[cell].label === "walkable" && !isFree(cells[cell]);
      if (pieces[cell].label === "walkable" && !isCutOff) open++;
      for (const next of cells[cell].neighbours) {
        if (isSeen[next] || pieces[next].ground.length === 0) continue;
        isSeen[next] = 1;
        region.push(next);
      }
    }
    all += open;
    most = Math.max(most, open);
  }
  return all === 0 ? 0 : 1 - most / all;
}
