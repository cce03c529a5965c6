import { type Random, randomIndex } from "../../../core/random.ts";
import type { Annealable } from "../../../search/annealer.ts";
import type { Row, Targets, Terms } from "./cost.ts";
import type { Draft, Envelope } from "./envelope.ts";

/** What is asked of a search. */
export interface Brief {
  envelope: Envelope;
  targets: Targets;
  weights: Terms;
  count: number;
}

/** What a move changes of one shot. */
export interface Move {
  place?: boolean;
  speed?: boolean;
  rate?: boolean;
}

/** The paper's seven, each with its chance. */
const MOVES: readonly (Move & { chance: number })[] = [
  { chance: 0.25, place: true },
  { chance: 0.25, speed: true },
  { chance: 0.25, rate: true },
  { chance: 0.1, place: true, speed: true },
  { chance: 0.05, place: true, rate: true },
  { chance: 0.05, speed: true, rate: true },
  { chance: 0.05, place: true, speed: true, rate: true },
];

export function chooseMove(random: Random): Move {
  let left = random();
  for (const move of MOVES) {
    left -= move.chance;
    if (left < 0) return move;
  }
  return MOVES[0];
}

/** Changes one shot at a time, and can go back to the best row that it has seen. */
export abstract class ShotChain implements Annealable {
  protected readonly brief: Brief;
  protected readonly row: Row;
  #bestEnergy = Number.POSITIVE_INFINITY;
  /** What has been replaced since the best, which is cheaper to keep than a copy of each better row. */
  readonly #replaced: { index: number; shot: Draft }[] = [];

  constructor(brief: Brief, row: Row) {
    this.brief = brief;
    this.row = row;
  }

  abstract energy(): number;

  protected abstract propose(index: number, random: Random): Draft;

  move(random: Random): number {
    const index = randomIndex(random, this.row.shots.length);
    this.#replaced.push({ index, shot: this.row.shots[index] });
    this.row.replace(index, this.propose(index, random));
    return 1;
  }

  undo(): void {
    const last = this.#replaced.pop();
    if (last) this.row.replace(last.index, last.shot);
  }

  visit(energy: number): void {
    if (energy >= this.#bestEnergy) return;
    this.#bestEnergy = energy;
    this.#replaced.length = 0;
  }

  best(): Draft[] {
    while (this.#replaced.length > 0) this.undo();
    return this.row.shots;
  }
}
