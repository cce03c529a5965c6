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

/** Enough to give exact search a low ceiling. */
const BRIEF: Round[] = [{ levels: 3, stepsPerRoom: 30, heat: 0.3 }];
const THOROUGH: Round[] = [
  { levels: 24, stepsPerRoom: 60, heat: 0.3 },
  { levels: 8, stepsPerRoom: 400, heat: 1 },
  { levels: 3, stepsPerRoom: 1500, heat: 0.5 },
];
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
  let best = annealLevel(problem, exact ? BRIEF : THOROUGH, random, observe);
  let proven = problem.free.length === 0;
  if (exact) ({ best, proven } = improveExactly(problem, best, goodEnough, random));
  if (exact && !proven) {
    const other = annealLevel(problem, THOROUGH, random, observe);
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
