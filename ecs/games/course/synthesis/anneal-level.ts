import type { Random } from "../../../core/random.ts";
import { type Annealable, anneal, coolingSchedule, type Observer } from "../../../search/annealer.ts";
import { Draft } from "./draft.ts";
import { initialLevels } from "./initial-levels.ts";
import { Moves } from "./moves.ts";
import type { LevelProblem } from "./problem.ts";

/** One stage of a tournament: the best `levels` so far are each annealed again. */
export interface Round {
  levels: number;
  stepsPerRoom: number;
  /** The starting temperature, as a multiple of the level's cost per room. */
  heat: number;
}

export interface Solution {
  ranks: Int32Array;
  cost: number;
  /** 0 for a level that meets every constraint. Below 1 if only the mean is off, by that much. */
  violation: number;
}

const COOLING = 1e-3;
/** Keeps the temperature above zero for a level that costs nothing. */
const LEAST_COST = 1e-9;
/** What missing the mean by 1 weighs, as a multiple of the weights' sum. */
const MEAN_PENALTY = 2;

/** The best level that annealing finds from many starts. It may violate a constraint. */
export function annealLevel(
  problem: LevelProblem,
  rounds: readonly Round[],
  random: Random,
  observe?: Observer,
): Solution {
  let solutions = initialLevels(problem).map((ranks) => assess(new Draft(problem, ranks)));
  for (const round of rounds) {
    solutions = shortlist(solutions, round.levels).map((solution) =>
      improve(problem, solution, round, random, observe),
    );
  }
  return shortlist(solutions, 1)[0];
}

function shortlist(solutions: Solution[], count: number): Solution[] {
  return [...solutions]
    .sort((a, b) => a.violation - b.violation || a.cost - b.cost)
    .filter(
      (solution, i, all) =>
        i === 0 || solution.cost !== all[i - 1].cost || solution.violation !== all[i - 1].violation,
    )
    .slice(0, count);
}

function assess(draft: Draft): Solution {
  return { ranks: draft.ranks, cost: draft.cost(), violation: draft.faults() + draft.meanExcess() };
}

function improve(
  problem: LevelProblem,
  start: Solution,
  round: Round,
  random: Random,
  observe?: Observer,
): Solution {
  const search = new CostSearch(problem, start);
  const temperature = (round.heat * Math.max(start.cost, LEAST_COST)) / problem.size;
  const steps = round.stepsPerRoom * problem.free.length;
  anneal(search, coolingSchedule(temperature, temperature * COOLING, steps), random, observe);
  // Assessed afresh, free of the rounding that running sums gather.
  return assess(new Draft(problem, search.best.ranks));
}

/** Lowers the cost. It may stray from the mean at a price, but its best is what violates the constraints least. */
class CostSearch implements Annealable {
  readonly best: Solution;
  readonly #draft: Draft;
  readonly #moves: Moves;
  readonly #penalty: number;
  /** Where the draft may differ from the best, so that keeping it does not copy the whole level. */
  readonly #changed = new Set<number>();

  constructor(problem: LevelProblem, start: Solution) {
    const { weights } = problem.request;
    this.best = { ...start, ranks: start.ranks.slice() };
    this.#draft = new Draft(problem, start.ranks);
    this.#moves = new Moves(problem, this.#draft);
    const scale = weights.mean + weights.variance + problem.progressWeight + start.cost || 1;
    // A level that misses the mean has nothing to lose, so its cost must not hold it back.
    this.#penalty = scale * (start.violation > 0 ? 1000 * MEAN_PENALTY : MEAN_PENALTY);
  }

  energy(): number {
    return this.#draft.cost() + this.#penalty * this.#violation();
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
    const violation = this.#violation();
    const cost = energy - this.#penalty * violation;
    if (violation > best.violation || (violation === best.violation && cost >= best.cost)) return;
    for (const position of this.#changed) best.ranks[position] = this.#draft.ranks[position];
    this.#changed.clear();
    best.cost = cost;
    best.violation = violation;
  }

  #violation(): number {
    return this.#draft.faults() + this.#draft.meanExcess();
  }
}
