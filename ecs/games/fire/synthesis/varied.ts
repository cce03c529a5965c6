import type { Random } from "../../../core/random.ts";
import { anneal, coolingSchedule, type Schedule } from "../../../search/annealer.ts";
import { drillCost, type Figures, missedTerms, toleranceOf } from "./figures.ts";
import type { Solution } from "./paper.ts";
import { RouteChain } from "./route-chain.ts";
import type { Fire, Site, Survey } from "./site.ts";

/** Rounds that look for any drill within the tolerances, each starting afresh. They stay hot, as detours come in big steps. */
const ROUNDS = 8;
const SEARCH = coolingSchedule(0.8, 0.6, 700);

/** Then one cold round looks for a cheaper one nearby, until the cost is good enough. */
const POLISH = coolingSchedule(0.01, 0.002, 250);
const GOOD_ENOUGH = 0.005;

const WANDER = coolingSchedule(0.03, 0.01, 200);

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
  const found: { best?: Solution; cost: number } = { cost: Number.POSITIVE_INFINITY };
  const costOf = ({ figures }: Survey): number =>
    drillCost({ ...figures, smoke: targets.smoke }, targets, weights, site.building.diagonal).total;
  const keepIfBest = (survey: Survey): void => {
    const cost = costOf(survey);
    if (cost > found.cost || missedTerms(survey.figures, targets).length > 0) return;
    if (cost === found.cost && survey.fires.length >= (found.best?.survey.fires.length ?? 0)) return;
    const reaches = site.reachesFor(survey.fires, targets.smoke);
    const smoke = site.smokeShare(survey.fires, reaches);
    if (missedTerms({ smoke }, targets).length === 0)
      Object.assign(found, { best: { survey, reaches }, cost });
  };
  const run = (
    start: Survey,
    schedule: Schedule,
    energyOf: (survey: Survey) => number,
    enough: number,
  ): void => {
    const chain = new RouteChain(site, start, pinned.length, (survey) => {
      keepIfBest(survey);
      return energyOf(survey);
    });
    anneal(
      chain,
      { ...schedule, isDone: (...now) => found.cost <= enough || schedule.isDone(...now) },
      random,
    );
  };

  for (let round = 0; round < ROUNDS && !found.best; round++) {
    const start =
      known && round % 2 === 1 ? wander(site, known, targets, pinned.length, random) : site.survey(pinned);
    run(start, SEARCH, (survey) => energyFor(site, survey, targets), Number.MAX_VALUE);
  }
  if (!found.best) return undefined;
  // The paper's term for fires is too light to keep their number exact.
  const polished = (survey: Survey): number =>
    costOf(survey) + 0.05 * Math.abs(survey.figures.fires - targets.fires);
  run(found.best.survey, POLISH, polished, GOOD_ENOUGH);
  // A fire that changes nothing only adds to what must be drawn.
  for (const fire of found.best.survey.fires.slice(pinned.length))
    keepIfBest(site.survey(found.best.survey.fires.filter((other) => other !== fire)));
  return found.best;
}

/** Moves the fires of a drill that every seed would otherwise share, while it keeps the tolerances. */
function wander(site: Site, known: Survey, targets: Figures, pins: number, random: Random): Survey {
  const chain = new RouteChain(site, known, pins, (survey) =>
    canMeet(site, survey, targets) ? PER_FIRE * survey.fires.length : Number.MAX_VALUE,
  );
  anneal(chain, WANDER, random);
  return chain.survey;
}

/** Whether a drill's routes keep the targets that are given, and its flames leave room for the smoke's. */
export function canMeet(site: Site, { figures, fires }: Survey, targets: Partial<Figures>): boolean {
  return missedTerms(figures, targets).length === 0 && smokeMiss(site, fires, targets.smoke) <= 0.5;
}

/** About how many tolerances a drill is from whichever targets are given. */
export function energyFor(site: Site, { figures, fires }: Survey, targets: Partial<Figures>): number {
  const { length = figures.length, turns = figures.turns, fires: onRoutes = figures.fires, smoke } = targets;
  return (
    (0.5 * Math.abs(figures.length - length)) / (toleranceOf("length", length) || 1) +
    (0.5 * Math.abs(figures.turns - turns)) / toleranceOf("turns", turns) +
    Math.abs(figures.fires - onRoutes) +
    smokeMiss(site, fires, smoke) +
    PER_FIRE * fires.length
  );
}

/** Tolerances by which these fires must miss a share of smoke: flames are always in it, and there is none without them. */
export function smokeMiss({ building }: Site, fires: readonly Fire[], share: number | undefined): number {
  if (share === undefined) return 0;
  const burning = fires.reduce((sum, fire) => sum + fire.burning.length, 0) / building.cells.length;
  return (fires.length === 0 ? share : Math.max(0, burning - share)) / toleranceOf("smoke", share);
}
