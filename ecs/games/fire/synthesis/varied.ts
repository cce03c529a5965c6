import type { Random } from "../../../core/random.ts";
import { anneal, coolingSchedule } from "../../../search/annealer.ts";
import type { Solution } from "./paper.ts";
import { RouteChain } from "./route-chain.ts";
import type { Fire, Site, Survey } from "./site.ts";
import { drillCost, type Figures, missedTerms, toleranceOf } from "./targets.ts";

/** Each round starts afresh. The energy counts in tolerances. */
const ROUNDS = 12;
const STEPS = 500;
const TEMPERATURE = { from: 1, to: 0.1 };

/** Once a drill keeps the tolerances, it looks for this many more steps for a cheaper one, unless it costs no more than this. */
const POLISH = 250;
const GOOD_ENOUGH = 0.005;

/** Energy for each fire, so that those which change nothing go out. */
const PER_FIRE = 0.05;

/**
 * Anneals until a drill keeps every tolerance, and gives nothing if none does. Smoke does not alter the routes, so its
 * reach is solved for afterwards. Every other round sets out from `known`, if that is given.
 */
export function findVaried(
  site: Site,
  targets: Figures,
  weights: Figures,
  pinned: readonly Fire[],
  random: Random,
  known?: Survey,
): Solution | undefined {
  const { diagonal } = site.building;
  const found: { best?: Solution; cost: number; since: number } = {
    cost: Number.POSITIVE_INFINITY,
    since: 0,
  };
  const energyOf = (survey: Survey): number => {
    const cost = drillCost({ ...survey.figures, smoke: targets.smoke }, targets, weights, diagonal).total;
    if (found.best) found.since++;
    if (cost < found.cost && missedTerms(survey.figures, targets).length === 0) {
      const reaches = site.reachesFor(survey.fires, targets.smoke);
      const smoke = site.smokeShare(survey.fires, reaches);
      if (missedTerms({ smoke }, targets).length === 0)
        Object.assign(found, { best: { survey, reaches }, cost });
    }
    return energyFor(site, survey, targets);
  };
  const isDone = (): boolean => found.cost <= GOOD_ENOUGH || found.since >= POLISH;
  for (let round = 0; round < ROUNDS && !isDone(); round++) {
    const start = known && round % 2 === 1 ? known : site.survey(pinned);
    const cooling = coolingSchedule(TEMPERATURE.from, TEMPERATURE.to, STEPS);
    const schedule = { ...cooling, isDone: (step: number) => step >= STEPS || isDone() };
    anneal(new RouteChain(site, start, pinned.length, energyOf), schedule, random);
  }
  return found.best;
}

/** How many tolerances a drill is from whichever targets are given. */
export function energyFor(site: Site, { figures, fires }: Survey, targets: Partial<Figures>): number {
  const { length = figures.length, turns = figures.turns, fires: onRoutes = figures.fires, smoke } = targets;
  const burning = fires.reduce((sum, fire) => sum + fire.burning.length, 0) / site.building.cells.length;
  // Flames are always in smoke, and there is no smoke without them.
  const smokeMiss = smoke === undefined ? 0 : fires.length === 0 ? smoke : Math.max(0, burning - smoke);
  return (
    (0.5 * Math.abs(figures.length - length)) / (toleranceOf("length", length) || 1) +
    (0.5 * Math.abs(figures.turns - turns)) / toleranceOf("turns", turns) +
    Math.abs(figures.fires - onRoutes) +
    smokeMiss / toleranceOf("smoke", 0) +
    PER_FIRE * fires.length
  );
}
