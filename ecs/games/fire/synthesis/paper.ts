import { spliced } from "../../../core/lists.ts";
import { type Random, randomIndex } from "../../../core/random.ts";
import { type Annealable, anneal } from "../../../search/annealer.ts";
import { chooseJump, jumpSchedule } from "../../../search/reversible-jump.ts";
import { FIRE_RADIUS, MOST_FIRES } from "../buildings/limits.ts";
import { drillCost, type Figures } from "./figures.ts";
import type { Fire, Site, Survey } from "./site.ts";

/** What a search ends with. `reaches` has the metres that each fire's smoke goes. */
export interface Solution {
  survey: Survey;
  reaches: number[];
}

/** The paper stops once the cost has changed by less than this share. */
const SETTLED = 0.05;

/** Ours: a fire's size also sets how far its smoke goes, as this multiple of its radius. */
const SMOKE_PER_RADIUS = 8;

/** The reversible-jump annealing of Liu et al. (2022). Returns the best drill seen; promises nothing. */
export function findByPaper(
  site: Site,
  targets: Figures,
  weights: Figures,
  pinned: readonly Fire[],
  random: Random,
): Solution {
  const chain = new FireChain(site, targets, weights, pinned);
  anneal(chain, jumpSchedule(SETTLED), random);
  return { survey: site.survey(chain.best), reaches: reachesOf(chain.best) };
}

function reachesOf(fires: readonly Fire[]): number[] {
  return fires.map(({ radius }) => SMOKE_PER_RADIUS * radius);
}

/** Adds, removes and changes fires anywhere on the floor. The pinned ones come first, and stay. */
class FireChain implements Annealable {
  best: readonly Fire[];
  #bestCost = Number.POSITIVE_INFINITY;
  #fires: readonly Fire[];
  #previous: readonly Fire[] = [];
  readonly #site: Site;
  readonly #targets: Figures;
  readonly #weights: Figures;
  readonly #pins: number;

  constructor(site: Site, targets: Figures, weights: Figures, pinned: readonly Fire[]) {
    this.#site = site;
    this.#targets = targets;
    this.#weights = weights;
    this.#pins = pinned.length;
    this.best = this.#fires = pinned;
  }

  energy(): number {
    const smoke = this.#site.smokeShare(this.#fires, reachesOf(this.#fires));
    const measured = { ...this.#site.survey(this.#fires).figures, smoke };
    return drillCost(measured, this.#targets, this.#weights, this.#site.building.diagonal).total;
  }

  move(random: Random): number {
    const fires = this.#fires;
    const free = fires.length - this.#pins;
    const { kind, ratio } = chooseJump(random, fires.length, MOST_FIRES);
    this.#previous = fires;
    if (kind === "add" ? fires.length >= MOST_FIRES : free === 0) return 0;
    const others = kind === "add" ? fires : spliced(fires, this.#pins + randomIndex(random, free), 1);
    const lit = kind === "remove" ? [] : this.#site.lightAnywhere(FIRE_RADIUS.most, others, random);
    if (!lit) return 0;
    this.#fires = others.concat(lit);
    return ratio;
  }

  undo(): void {
    this.#fires = this.#previous;
  }

  visit(energy: number): void {
    if (energy < this.#bestCost) [this.#bestCost, this.best] = [energy, this.#fires];
  }
}
