import { clamp } from "../../../core/math.ts";
import { type Random, randomIndex } from "../../../core/random.ts";
import type { Annealable } from "../../../search/annealer.ts";
import { annealInSteps } from "../../../search/stepped-cooling.ts";
import { type Brief, costOf } from "./cost.ts";
import { DOTS, FACINGS, OPEN, type Piece, SOLID } from "./pieces.ts";

/** The chances of the first three moves. The rest of the time, a fence slides. */
const CHANCE = { replace: 0.3, swap: 0.2, turn: 0.2 };

const COOLING = { from: 1, fall: 0.1, steps: 1000, settled: { share: 0.05, steps: 100 } };

/** Ours: the most dots by which a fence slides in one move. */
const SLIDE = 4;

/** The annealing of Liu et al. (2021), from random pieces. Returns the best layout seen; promises nothing. */
export function fitByPaper(brief: Brief, random: Random): Piece[] {
  return search(brief, random, COOLING.from);
}

/** The paper's baseline: the same moves, of which it takes none that raises the cost. */
export function fitGreedily(brief: Brief, random: Random): Piece[] {
  return search(brief, random, 0);
}

function search(brief: Brief, random: Random, from: number): Piece[] {
  const chain = new PieceChain(brief, random);
  annealInSteps(chain, { ...COOLING, from }, random);
  return chain.best;
}

/** A piece of the paper's, with how far its fence is from the cell's edge, in dots. */
type SlidPiece = Piece & { inset?: number };

function boundary(facing: number, inset: number): SlidPiece {
  const [x, z] = FACINGS[facing];
  const box = {
    left: x < 0 ? inset : 0,
    top: z < 0 ? inset : 0,
    right: x > 0 ? DOTS - inset : DOTS,
    bottom: z > 0 ? DOTS - inset : DOTS,
  };
  return { label: "boundary", facing, inset, ground: inset < DOTS ? [box] : [] };
}

/** Open ground, an obstacle, a straight boundary or a corner, each as likely. */
function randomPiece(random: Random): SlidPiece {
  const kind = randomIndex(random, 4);
  return [OPEN, SOLID][kind] ?? boundary(2 * randomIndex(random, 4) + (kind % 2), DOTS / 2);
}

class PieceChain implements Annealable {
  best: Piece[] = [];
  #bestCost = Number.POSITIVE_INFINITY;
  readonly #brief: Brief;
  readonly #pieces: SlidPiece[];
  #replaced: [cell: number, piece: SlidPiece][] = [];

  constructor(brief: Brief, random: Random) {
    this.#brief = brief;
    this.#pieces = brief.survey.cells.map(() => randomPiece(random));
  }

  energy(): number {
    return costOf(this.#brief, this.#pieces).total;
  }

  move(random: Random): number {
    const pieces = this.#pieces;
    const [cell, other] = [randomIndex(random, pieces.length), randomIndex(random, pieces.length)];
    const piece = pieces[cell];
    const { facing, inset } = piece;
    const [draw, sign] = [random(), random() < 0.5 ? -1 : 1];
    this.#replaced = [
      [cell, piece],
      [other, pieces[other]],
    ];
    if (draw < CHANCE.replace) pieces[cell] = randomPiece(random);
    else if (draw < CHANCE.replace + CHANCE.swap) [pieces[cell], pieces[other]] = [pieces[other], piece];
    else if (inset === undefined) return 0;
    else if (draw < CHANCE.replace + CHANCE.swap + CHANCE.turn)
      pieces[cell] = boundary((facing + 2 * sign + FACINGS.length) % FACINGS.length, inset);
    else pieces[cell] = boundary(facing, clamp(inset + sign * (1 + randomIndex(random, SLIDE)), 0, DOTS));
    return 1;
  }

  undo(): void {
    for (const [cell, piece] of this.#replaced) this.#pieces[cell] = piece;
  }

  visit(energy: number): void {
    if (energy < this.#bestCost) [this.#bestCost, this.best] = [energy, [...this.#pieces]];
  }
}
