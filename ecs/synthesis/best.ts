import type { Random } from "../random.ts";
import { type Attempt, annealLevel, type Round } from "./anneal-level.ts";
import type { Observer } from "./annealer.ts";
import type { Hunt } from "./arrangements.ts";
import { Draft } from "./draft.ts";
import { searchExactly, suitsExactSearch } from "./exact-search.ts";
import type { LevelProblem } from "./problem.ts";
import { checkMeanPromise, layoutRefusal, meanRefusal } from "./promises.ts";

export interface Cheapest {
  ranks: Int32Array;
  cost: number;
  /** Whether exact search has shown that no level is cheaper, or that this one is good enough. */
  proven: boolean;
}

/** The effort is the same for each room, so that time grows in step with a level's size. */
const ROUNDS: readonly Round[] = [
  { levels: 12, stepsPerRoom: 15, heat: 0.05 },
  { levels: 3, stepsPerRoom: 50, heat: 0.15 },
  { levels: 1, stepsPerRoom: 250, heat: 0.3 },
];
/** Enough to give exact search a low ceiling. */
const BRIEF = ROUNDS.slice(0, 2);
/** A shorter level that exact search cannot settle gets as many steps as one of this size. */
const LEAST_EFFORT = 80;
const EXACT_STEPS = 20_000_000;
/** Levels that tie but for rounding are not worth visiting: a flat curve has millions. */
const TIE = 1e-13;

/** The cheapest level that keeps every promise, or any that costs under `goodEnough`. Refuses if it finds none. */
export function findCheapest(
  problem: LevelProblem,
  random: Random,
  observe?: Observer,
  goodEnough = 0,
): Cheapest {
  checkMeanPromise(problem);
  const exact = suitsExactSearch(problem);
  let best = annealLevel(problem, exact ? BRIEF : thorough(problem), random, observe);
  let proven = problem.free.length === 0;
  if (exact) ({ best, proven } = improveExactly(problem, best, goodEnough, random));
  if (exact && !proven) {
    const other = annealLevel(problem, thorough(problem), random, observe);
    if ((other.breach - best.breach || other.cost - best.cost) < 0) best = other;
  }
  if (best.breach >= 1) throw layoutRefusal(problem);
  if (best.breach > 0) {
    const enough = Math.ceil((problem.tolerance + best.breach) * 1e6) / 1e6;
    const verdict = proven ? "no level is" : "no level was found";
    throw meanRefusal(problem, `, but ${verdict} that close. A tolerance of ${enough} admits one`);
  }
  return { ranks: best.ranks, cost: best.cost, proven };
}

function thorough({ free }: LevelProblem): Round[] {
  const effort = Math.max(1, LEAST_EFFORT / Math.max(1, free.length));
  return ROUNDS.map((round) => ({ ...round, stepsPerRoom: Math.ceil(effort * round.stepsPerRoom) }));
}

function improveExactly(
  problem: LevelProblem,
  start: Attempt,
  goodEnough: number,
  random: Random,
): { best: Attempt; proven: boolean } {
  let best = start;
  const ceilingAfter = (cost: number): number => (cost < goodEnough ? 0 : cost - TIE);
  const hunt: Hunt = {
    ceiling: start.breach > 0 ? Number.MAX_VALUE : ceilingAfter(start.cost),
    maxReuse: Infinity,
    budget: EXACT_STEPS,
    found(ranks) {
      const cost = new Draft(problem, ranks).cost();
      if (best.breach === 0 && cost >= best.cost) return;
      best = { ranks: ranks.slice(), cost, breach: 0 };
      hunt.ceiling = ceilingAfter(cost);
    },
  };
  searchExactly(problem, hunt, random);
  return { best, proven: hunt.budget > 0 };
}
