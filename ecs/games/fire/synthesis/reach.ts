import { cheapest } from "../../../core/math.ts";
import { createRandom } from "../../../core/random.ts";
import { anneal, coolingSchedule } from "../../../search/annealer.ts";
import { RouteChain } from "./route-chain.ts";
import type { Fire, Site, Survey } from "./site.ts";
import { type Figures, missedTerms, type Term } from "./targets.ts";
import { energyFor, smokeMiss } from "./varied.ts";

/** The terms that follow from the routes. */
export const ROUTE_TERMS = ["length", "turns", "fires"] as const;
type RouteTerm = (typeof ROUTE_TERMS)[number];

const STEPS = 300;

/** Fires on the routes at the top of the range for a preset, however many more a building could hold. */
const MOST_FIRES_TO_FIGHT = 9;

/**
 * Drills that a building can have while keeping the targets that are given, from searches that push each of `pushed`
 * up, and down too if that is asked for. It is the same every time, so that a preset means one thing.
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
      if (
        missedTerms(survey.figures, given).length === 0 &&
        smokeMiss(site, survey.fires, given.smoke) <= 0.5
      )
        kept.push(survey);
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

/** The drill whose open terms are nearest to this far up their ranges, from 0 to 1. Fires count most, as people feel them most. */
export function drillAt(
  drills: readonly Survey[],
  open: readonly RouteTerm[],
  difficulty: number,
): Survey | undefined {
  const aims = open.map((term) => {
    const [least, highest] = rangeOf(drills, term);
    const span =
      (term === "fires" ? Math.max(least, Math.min(highest, MOST_FIRES_TO_FIGHT)) : highest) - least;
    return { term, aim: least + difficulty * span, unit: (span || 1) / (term === "fires" ? 2 : 1) };
  });
  return cheapest(drills, ({ figures }) =>
    aims.reduce((sum, { term, aim, unit }) => sum + ((figures[term] - aim) / unit) ** 2, 0),
  );
}

/** Says which target is out of reach, what was reached in its place, and which other flags limit it. */
export function explainMiss(site: Site, pinned: readonly Fire[], targets: Partial<Figures>): string {
  const given = (Object.keys(targets) as Term[]).filter((term) => targets[term] !== undefined);
  const flag = (term: Term): string => `--${term} ${targets[term]}`;
  const limits = `The building limits it${pinned.length > 0 ? ", with its pinned fires" : ""}: see --building, --exit and --group.`;
  const routeTerms = ROUTE_TERMS.filter((term) => given.includes(term));
  const describe = (term: RouteTerm, drills: Survey[]): string =>
    `${flag(term)} is out of reach: the search reached ${rangeOf(drills, term).map(Math.round).join(" to ")}${term === "length" ? " m" : ""}`;
  const isOutside = (term: RouteTerm, drills: Survey[]): boolean =>
    drills.length > 0 &&
    !drills.some(({ figures }) => missedTerms(figures, { [term]: targets[term] }).length === 0);

  for (const term of routeTerms) {
    const drills = explore(site, pinned, {}, [term], [1, -1]);
    const [least, most] = rangeOf(drills, term);
    const target = targets[term] as number;
    if (isOutside(term, drills) && (target < least || target > most))
      return `${describe(term, drills)}. ${limits}`;
  }
  for (const term of routeTerms) {
    const drills = explore(site, pinned, { ...targets, [term]: undefined }, [term], [1, -1]);
    const others = given.filter((other) => other !== term && other !== "smoke").map(flag);
    if (drills.length === 0) continue;
    const cause =
      others.length > 0 ? ` with ${others.join(" and ")}, which limit it` : ", but not all values between";
    return `${describe(term, drills)}${cause}. Another --seed may find it, if it is near.`;
  }
  const drills = explore(site, pinned, { ...targets, smoke: undefined }, routeTerms.slice(0, 1), [-1]);
  if (drills.length === 0)
    return `No drill was found that has ${given.map(flag).join(", ")} together. ${limits}`;
  const { fires } = cheapest(drills, (drill) =>
    drill.fires.reduce((sum, fire) => sum + fire.burning.length, 0),
  ) as Survey;
  const [least, most] = [0, 1].map((share) =>
    site.smokeShare(fires, site.reachesFor(fires, share)).toFixed(2),
  );
  return `${flag("smoke")} is out of reach: the search reached ${least} to ${most} with ${routeTerms.map(flag).join(" and ")}, which limit it.`;
}
