import { cheapest, clamp } from "../../../core/math.ts";
import { createRandom } from "../../../core/random.ts";
import { anneal, coolingSchedule } from "../../../search/annealer.ts";
import { type Figures, missedTerms, type Term } from "./figures.ts";
import { RouteChain } from "./route-chain.ts";
import type { Fire, Site, Survey } from "./site.ts";
import { canMeet, energyFor, smokeMiss } from "./varied.ts";

/** The terms that follow from the routes. */
export const ROUTE_TERMS = ["length", "turns", "fires"] as const;
type RouteTerm = (typeof ROUTE_TERMS)[number];

const STEPS = 300;

/** Fires on the routes at the top of the range for a preset, however many more a building could hold. */
const MOST_FIRES_TO_FIGHT = 9;

/**
 * Drills that a building can have while keeping the targets that are given, from searches that push each of `pushed`
 * each way in `signs`: 1 for up, -1 for down and 0 for neither. It is the same every time, so that a preset means one thing.
 */
export function explore(
  site: Site,
  pinned: readonly Fire[],
  given: Partial<Figures>,
  pushed: readonly RouteTerm[],
  signs: readonly number[] = [1],
): Survey[] {
  const start = site.survey(pinned);
  const units = { length: 0.05 * Math.max(1, start.figures.length), turns: 2, fires: 1 };
  const random = createRandom(0);
  const kept: Survey[] = [];
  for (const [term, sign] of pushed.flatMap((each) => signs.map((towards) => [each, towards] as const))) {
    const energyOf = (survey: Survey): number => {
      if (canMeet(site, survey, given)) kept.push(survey);
      return 4 * energyFor(site, survey, given) - (sign * survey.figures[term]) / units[term];
    };
    anneal(new RouteChain(site, start, pinned.length, energyOf), coolingSchedule(1.5, 0.3, STEPS), random);
  }
  return kept;
}

export function rangeOf(drills: readonly Survey[], term: RouteTerm): [least: number, most: number] {
  const values = drills.map(({ figures }) => figures[term]);
  return [Math.min(...values), Math.max(...values)];
}

/** The difficulties of the built-in presets, from the hardest. */
const RUNGS = [0.8, 0.5, 0.2];

/** The drill whose open terms are nearest to this far up their ranges, from 0 to 1, and none above a harder rung's. */
export function drillAt(
  drills: readonly Survey[],
  open: readonly RouteTerm[],
  difficulty: number,
): Survey | undefined {
  let chosen: Survey | undefined;
  for (const rung of [...RUNGS.filter((each) => each > difficulty), difficulty]) {
    const above = chosen?.figures;
    const allowed = drills.filter(({ figures }) =>
      open.every((term) => !above || figures[term] <= above[term]),
    );
    chosen = cheapest(allowed, distanceFrom(drills, open, rung));
  }
  return chosen;
}

/** Fires count most, as people feel them most. */
function distanceFrom(
  drills: readonly Survey[],
  open: readonly RouteTerm[],
  difficulty: number,
): (drill: Survey) => number {
  const aims = open.map((term) => {
    const [least, highest] = rangeOf(drills, term);
    const span =
      (term === "fires" ? Math.max(least, Math.min(highest, MOST_FIRES_TO_FIGHT)) : highest) - least;
    return { term, aim: least + difficulty * span, unit: (span || 1) / (term === "fires" ? 2 : 1) };
  });
  return ({ figures }) =>
    aims.reduce((sum, { term, aim, unit }) => sum + ((figures[term] - aim) / unit) ** 2, 0);
}

/** Says which target is out of reach, what was reached in its place, and which other flags limit it. */
export function explainMiss(site: Site, pinned: readonly Fire[], targets: Partial<Figures>): string {
  const given = ROUTE_TERMS.filter((term) => targets[term] !== undefined);
  const flags = (terms: readonly Term[]): string =>
    terms.map((term) => `--${term} ${targets[term]}`).join(" and ");
  const refusal = (
    term: Term,
    [least, most]: readonly (number | string)[],
    others: readonly Term[],
  ): string =>
    `${flags([term])} is out of reach: the search reached ${least} to ${most}${term === "length" ? " m" : ""}${
      others.length > 0
        ? ` with ${flags(others)}. Change one of them, or if it is near, try another --seed.`
        : `, with the other targets left free. The building limits it: see --building, --exit, --group and --pin.`
    }`;
  const isOutside = (term: RouteTerm, range: readonly number[]): boolean => {
    const nearest = clamp(targets[term] as number, range[0], range[1]);
    return missedTerms({ [term]: nearest }, targets).length > 0;
  };

  for (const term of given) {
    const range = rangeOf(explore(site, pinned, {}, [term], [1, -1]), term);
    if (isOutside(term, range)) return refusal(term, range.map(Math.round), []);
  }
  const withAnySmoke = explore(site, pinned, { ...targets, smoke: undefined }, ["fires"], [0, 0]);
  const clearest = cheapest(withAnySmoke, ({ fires }) => smokeMiss(site, fires, targets.smoke));
  if (clearest) {
    const range = [0, 1].map((share) =>
      site.smokeShare(clearest.fires, site.reachesFor(clearest.fires, share)),
    );
    const nearest = clamp(targets.smoke ?? 0, range[0], range[1]);
    if (missedTerms({ smoke: nearest }, targets).length > 0)
      return refusal(
        "smoke",
        range.map((share) => share.toFixed(2)),
        given,
      );
  }
  for (const term of given) {
    const drills = explore(site, pinned, { ...targets, [term]: undefined }, [term], [1, 0, -1]);
    const range = rangeOf(drills, term);
    if (drills.length > 0 && isOutside(term, range))
      return refusal(
        term,
        range.map(Math.round),
        given.filter((other) => other !== term),
      );
  }
  return `No drill was found with ${flags(given.length > 0 ? given : ["smoke"])}. Routes change in steps, so try figures near these, or another --seed.`;
}
