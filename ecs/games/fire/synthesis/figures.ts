import { MOST_FIRES } from "../buildings/limits.ts";

// Apart from targets.ts, so that a worker can synthesize without the schemas.

export const TERMS = ["length", "turns", "fires", "smoke"] as const;
export type Term = (typeof TERMS)[number];

/** Metres and turns over all the routes, fires that they pass through, and the share of the floor that is in smoke. */
export type Figures = Record<Term, number>;

export const DEFAULT_WEIGHTS: Figures = { length: 1, turns: 0.4, fires: 0.6, smoke: 0.4 };

/** How far from its target `varied` lets a figure lie. */
export function toleranceOf(term: Term, target: number): number {
  return { length: 0.03 * target, turns: 2, fires: 0, smoke: 0.03 }[term];
}

/** The terms that have a target and lie outside its tolerance. */
export function missedTerms(measured: Partial<Figures>, targets: Partial<Figures>): Term[] {
  return TERMS.filter((term) => {
    const [value, target] = [measured[term], targets[term]];
    return (
      value !== undefined && target !== undefined && Math.abs(value - target) > toleranceOf(term, target)
    );
  });
}

/** The cost of Liu et al. (2022): four unweighted terms, and their weighted total. */
export function drillCost(
  measured: Figures,
  targets: Figures,
  weights: Figures,
  diagonal: number,
): Figures & { total: number } {
  const miss = (term: Term): number => Math.abs(measured[term] - targets[term]);
  const terms = {
    length: miss("length") / diagonal,
    turns: miss("turns") / Math.max(1, targets.turns),
    fires: miss("fires") / MOST_FIRES,
    smoke: miss("smoke"),
  };
  return { total: TERMS.reduce((sum, term) => sum + weights[term] * terms[term], 0), ...terms };
}
