import { spliced } from "../../../core/lists.ts";
import { type Random, randomBetween, randomIndex } from "../../../core/random.ts";
import type { Annealable } from "../../../search/annealer.ts";
import { FIRE_RADIUS, MOST_FIRES } from "../buildings/limits.ts";
import type { Fire, Site, Survey } from "./site.ts";

/** Each move is chosen if the random number is below its entry, and not below an earlier one. */
const CHANCE = { block: 0.45, remove: 0.62, shift: 0.8, replace: 0.95 };

/** Tries at a move that the building allows. They cost little beside a survey. */
const TRIES = 12;

/** Metres of radius for a fire that is lit off the routes. */
const LARGEST_STRAY = 1.5;

/** Metres by which a fire is moved along each axis, and by which its radius is changed, at most. */
const SHIFT = 1.5;
const GROWTH = 0.4;

/**
 * Moves fires where they change something. Only a fire on a route alters the routes, and only one that fills a passage
 * forces a detour or has to be put out, so most new ones are made to do that.
 */
export class RouteChain implements Annealable {
  survey: Survey;
  #previous: Survey;
  readonly #site: Site;
  readonly #pins: number;
  readonly #energyOf: (survey: Survey) => number;

  /** `energyOf` sees every drill that is tried. The pinned fires come first, and stay. */
  constructor(site: Site, start: Survey, pins: number, energyOf: (survey: Survey) => number) {
    this.#site = site;
    this.#pins = pins;
    this.#energyOf = energyOf;
    this.#previous = this.survey = start;
  }

  energy(): number {
    return this.#energyOf(this.survey);
  }

  move(random: Random): number {
    for (let attempt = 0; attempt < TRIES; attempt++) {
      const fires = this.#propose(random);
      if (!fires) continue;
      [this.#previous, this.survey] = [this.survey, this.#site.survey(fires)];
      return 1;
    }
    return 0;
  }

  undo(): void {
    this.survey = this.#previous;
  }

  visit(): void {}

  #propose(random: Random): readonly Fire[] | undefined {
    const { fires } = this.survey;
    const kind = random();
    const adds = kind < CHANCE.block || kind >= CHANCE.replace;
    if (adds ? fires.length >= MOST_FIRES : fires.length === this.#pins) return undefined;
    const index = this.#pins + randomIndex(random, fires.length - this.#pins);
    const others = adds ? fires : spliced(fires, index, 1);
    if (!adds && kind < CHANCE.remove) return others;
    const lit =
      kind >= CHANCE.replace
        ? this.#site.lightAnywhere(LARGEST_STRAY, others, random)
        : !adds && kind < CHANCE.shift
          ? this.#shifted(fires[index], others, random)
          : this.#acrossRoute(others, random);
    return lit && [...others, lit];
  }

  #shifted({ cell, radius }: Fire, others: readonly Fire[], random: Random): Fire | undefined {
    const { grid } = this.#site.building;
    const by = (most: number): number => (random() < 0.5 ? 0 : randomBetween(random, -most, most));
    let to = cell;
    // A step at a time, so that it never jumps a wall to a floor that has no way out.
    for (const stride of [1, grid.columns]) {
      const steps = Math.round(by(SHIFT) / grid.cell);
      const step = Math.sign(steps) * stride;
      for (let left = Math.abs(steps); left > 0 && grid.open[to + step]; left--) to += step;
    }
    return this.#site.light(to, radius + by(GROWTH), others);
  }

  /** In the middle of the narrower way across a place on a route, and wide enough to fill it if a fire can be. */
  #acrossRoute(others: readonly Fire[], random: Random): Fire | undefined {
    const { grid } = this.#site.building;
    const { cells } = this.survey;
    const cell = cells[randomIndex(random, cells.length)];
    const most = Math.ceil((2 * FIRE_RADIUS.most) / grid.cell);
    const runFrom = (stride: number): number => {
      let steps = 0;
      while (steps <= most && grid.open[cell + (steps + 1) * stride]) steps++;
      return steps;
    };
    const [across] = [1, grid.columns]
      .map((stride) => ({ stride, back: runFrom(-stride), on: runFrom(stride) }))
      .sort((a, b) => a.back + a.on - b.back - b.on);
    const needed = Math.ceil((across.back + across.on) / 2) * grid.cell;
    if (needed > FIRE_RADIUS.most)
      return random() < 0.3
        ? this.#site.light(cell, randomBetween(random, FIRE_RADIUS.least, FIRE_RADIUS.most), others)
        : undefined;
    const middle = cell + Math.round((across.on - across.back) / 2) * across.stride;
    return this.#site.light(middle, needed + randomBetween(random, 0.05, 0.4), others);
  }
}
