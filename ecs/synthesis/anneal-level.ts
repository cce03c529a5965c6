import type { Random } from "../random.ts";
import { type Annealable, anneal, coolingSchedule, type Observer } from "./annealer.ts";
import { Draft } from "./draft.ts";
import { Moves } from "./moves.ts";
import type { LevelProblem } from "./problem.ts";
import { sketchLevels } from "./sketches.ts";

/** One stage of a tournament: the best `levels` so far are each annealed again. */
export interface Round {
  levels: number;
  stepsPerRoom: number;
  /** The starting temperature, as a multiple of the level's cost per room. */
  heat: number;
}

export interface Attempt {
  ranks: Int32Array;
  cost: number;
  /** 0 for a level that keeps every promise. Below 1 if only the mean is off, by that much. */
  breach: number;
}

const COOLING = 1e-3;
/** Keeps the temperature above zero for a level that costs nothing. */
const LEAST_COST = 1e-9;
/** What missing the mean by 1 weighs, as a multiple of the weights' sum. */
const MEAN_PENALTY = 2;

/** The best level that annealing finds from many starts. It may break a promise. */
export function annealLevel(
  problem: LevelProblem,
  rounds: readonly Round[],
  random: Random,
  observe?: Observer,
): Attempt {
  let attempts = sketchLevels(problem).map((ranks) => assess(new Draft(problem, ranks)));
  for (const round of rounds) {
    attempts = shortlist(attempts, round.levels).map((attempt) =>
      improve(problem, attempt, round, random, observe),
    );
  }
  return shortlist(attempts, 1)[0];
}

function shortlist(attempts: Attempt[], count: number): Attempt[] {
  return attempts
    .toSorted((a, b) => a.breach - b.breach || a.cost - b.cost)
    .filter(
      (attempt, i, all) =>
        i === 0 || attempt.cost !== all[i - 1].cost || attempt.breach !== all[i - 1].breach,
    )
    .slice(0, count);
}

function assess(draft: Draft): Attempt {
  return { ranks: draft.ranks, cost: draft.cost(), breach: draft.faults() + draft.meanExcess() };
}

function improve(
  problem: LevelProblem,
  start: Attempt,
  round: Round,
  random: Random,
  observe?: Observer,
): Attempt {
  const search = new CostSearch(problem, start);
  const temperature = (round.heat * Math.max(start.cost, LEAST_COST)) / problem.size;
  const steps = round.stepsPerRoom * problem.free.length;
  anneal(search, coolingSchedule(temperature, temperature * COOLING, steps), random, observe);
  // Assessed afresh, free of the rounding that running sums gather.
  return assess(new Draft(problem, search.best.ranks));
}

/** Lowers the cost. It may stray from the mean at a price, but its best is what breaks promises least. */
class CostSearch implements Annealable {
  readonly best: Attempt;
  readonly #draft: Draft;
  readonly #moves: Moves;
  readonly #penalty: number;
  /** Where the draft may differ from the best, so that keeping it does not copy the whole level. */
  readonly #changed = new Set<number>();

  constructor(problem: LevelProblem, start: Attempt) {
    const { weights } = problem.request;
    this.best = { ...start, ranks: start.ranks.slice() };
    this.#draft = new Draft(problem, start.ranks);
    this.#moves = new Moves(problem, this.#draft);
    const scale = weights.mean + weights.variance + problem.progressWeight + start.cost || 1;
    // A level that misses the mean has nothing to lose, so its cost must not hold it back.
    this.#penalty = scale * (start.breach > 0 ? 1000 * MEAN_PENALTY : MEAN_PENALTY);
  }

  energy(): number {
    return this.#draft.cost() + this.#penalty * this.#breach();
  }

  move(random: Random): number {
    const faults = this.#draft.faults();
    if (!this.#moves.make(random)) return 0;
    if (this.#draft.faults() <= faults) return 1;
    this.#moves.undo();
    return 0;
  }

  undo(): void {
    this.#moves.undo();
  }

  visit(energy: number): void {
    const { best } = this;
    this.#moves.noteChanges(this.#changed);
    const breach = this.#breach();
    const cost = energy - this.#penalty * breach;
    if (breach > best.breach || (breach === best.breach && cost >= best.cost)) return;
    for (const position of this.#changed) best.ranks[position] = this.#draft.ranks[position];
    this.#changed.clear();
    best.cost = cost;
    best.breach = breach;
  }

  #breach(): number {
    return this.#draft.faults() + this.#draft.meanExcess();
  }
}
