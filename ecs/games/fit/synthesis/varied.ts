import type { Point } from "../../../core/math.ts";
import { type Random, randomIndex } from "../../../core/random.ts";
import type { Steps } from "../../../core/steps.ts";
import { type Annealable, annealInLegs } from "../../../search/annealer.ts";
import { type Brief, costOf } from "./cost.ts";
import { Crates, metresFrom } from "./crates.ts";
import type { Passages } from "./passages.ts";
import { moved, type Piece, SOLID } from "./pieces.ts";

/** Metres from the player within which nothing grows. */
export const ELBOW_ROOM = 0.45;

/** Steps of annealing for each virtual obstacle, and at most this many looks at a cell of the passages in all. */
const STEPS = { each: 30, looks: 2e7 };

/** Obstacles that are tried between two stops: at least this many, or this share of those wanted. */
const LEG = { least: 6, share: 0.1 };

/**
 * Every cell gets the piece that suits it, with its fences at the margin, so no move can make a level unsafe. Only the
 * virtual obstacles are searched for: laid where the noise is highest, and annealed if that leaves any out of place.
 */
export function* fitVaried(
  brief: Brief,
  passages: Passages,
  random: Random,
  standing?: Point,
): Steps<Piece[]> {
  const { survey, ranked, wanted, offered } = brief;
  const allowed = ranked.filter(
    (cell) => !standing || metresFrom(survey.cells[cell].box, standing) > ELBOW_ROOM,
  );
  const crates = new Crates(survey, passages);
  const leg = Math.ceil(Math.max(LEG.least, LEG.share * wanted));
  for (const [index, cell] of allowed.entries()) {
    if (crates.cells.length === wanted) break;
    if (index % leg === 0) yield;
    crates.toggle(cell);
    if (!crates.leavesRoom()) crates.toggle(cell);
  }
  const chain = new CrateChain(brief, crates, allowed);
  if (allowed.length > 0 && crates.cells.filter((cell) => offered[cell]).length < wanted) {
    const steps = Math.min(STEPS.each * wanted, STEPS.looks / passages.cells.length);
    const aCell = 1 / survey.cells.length;
    yield* annealInLegs(chain, { from: aCell, to: aCell / 50, steps, leg: 2 * leg }, random);
    chain.goBackToBest();
  }
  yield;
  return withoutSlivers(brief, crates);
}

function piecesOf({ survey }: Brief, crates: Crates): Piece[] {
  const pieces: Piece[] = [...survey.cells];
  for (const cell of crates.cells) pieces[cell] = SOLID;
  return pieces;
}

/** A strip between a virtual obstacle and a fence would tempt the player along a real wall. */
function withoutSlivers(brief: Brief, crates: Crates): Piece[] {
  const { cells } = brief.survey;
  const pieces = piecesOf(brief, crates);
  for (const index of crates.cells.flatMap((cell) => cells[cell].neighbours)) {
    const { left, top } = cells[index].box;
    const ground = pieces[index].ground.filter((box) => crates.isBesidePassage(moved(box, left, top)));
    pieces[index] = { ...pieces[index], ground };
  }
  return pieces;
}

/** Replaces a piece or swaps two, among the free cells, and never closes a passage. */
class CrateChain implements Annealable {
  readonly #brief: Brief;
  readonly #crates: Crates;
  readonly #allowed: readonly number[];
  #toggled: number[] = [];
  #best = { energy: Number.POSITIVE_INFINITY, cells: [] as number[] };

  constructor(brief: Brief, crates: Crates, allowed: readonly number[]) {
    this.#brief = brief;
    this.#crates = crates;
    this.#allowed = allowed;
  }

  /** One too few or too many costs more than one in the wrong place. */
  energy(): number {
    const { wanted, weights, survey } = this.#brief;
    const miss = Math.abs(this.#crates.cells.length - wanted) / survey.cells.length;
    const scale = weights.mapping + weights.variation + 1;
    return costOf(this.#brief, piecesOf(this.#brief, this.#crates)).total / scale + 2 * miss;
  }

  move(random: Random): number {
    const { cells } = this.#crates;
    const cell = this.#allowed[randomIndex(random, this.#allowed.length)];
    const swaps = cells.length > 0 && !cells.includes(cell) && random() < 0.7;
    this.#toggled = swaps ? [cell, cells[randomIndex(random, cells.length)]] : [cell];
    this.undo();
    if (this.#crates.leavesRoom()) return 1;
    this.undo();
    return 0;
  }

  /** A move is its own reverse. */
  undo(): void {
    for (const cell of this.#toggled) this.#crates.toggle(cell);
  }

  visit(energy: number): void {
    if (energy < this.#best.energy) this.#best = { energy, cells: [...this.#crates.cells] };
  }

  goBackToBest(): void {
    for (const cell of [...this.#crates.cells, ...this.#best.cells]) this.#crates.toggle(cell);
  }
}
