import { type Random, shuffled } from "../../../core/random.ts";
import { Arranger, type SearchBounds } from "./arrangements.ts";
import { capacities } from "./constraints.ts";
import { countUses, EMPTY, type LevelProblem } from "./problem.ts";

/** With more ways than this to choose a level's chunks, the search would not finish. */
const MOST_CHOICES = 2e11;
const MOST_FREE_ROOMS = 40;
const MOST_CHUNKS = 400;
/** From this many free rooms on, a search that does not end soon takes many times as long as annealing. */
const LONG_LEVEL = 20;
/** About a tenth of the time that annealing such a level takes. */
const LONG_LEVEL_STEPS = 100_000;

export function isShort({ free }: LevelProblem): boolean {
  return free.length < LONG_LEVEL;
}

/** The steps to give a search that can be cut short at little loss. */
export function searchBudget(problem: LevelProblem, shortLevelSteps: number): number {
  return isShort(problem) ? shortLevelSteps : LONG_LEVEL_STEPS;
}

export function suitsExactSearch({ library, free }: LevelProblem): boolean {
  let choices = 1;
  for (let rooms = 1; rooms <= free.length; rooms++) choices *= (library.length + rooms - 1) / rooms;
  const fits = free.length <= MOST_FREE_ROOMS && library.length <= MOST_CHUNKS;
  return free.length > 0 && fits && choices <= MOST_CHOICES;
}

/**
 * Reports every level under the ceiling that meets the constraints, by branch and bound.
 *
 * Mean and variance depend only on which chunks are chosen. Progress is lowest when their degrees
 * rise as the curve does. So chunks are chosen in rising order, which bounds the cost from below,
 * and only the choices that pass are put in every order.
 */
export function searchExactly(problem: LevelProblem, bounds: SearchBounds, random: Random): void {
  const { offsets, tolerance, free, size } = problem;
  const extremes: [number, number][] = [];
  for (let lowest = 0; lowest < offsets.length; lowest++) {
    const end = free.length === 1 ? lowest + 1 : offsets.length;
    for (let highest = lowest; highest < end; highest++) {
      const missesMean = offsets[lowest] > tolerance || offsets[highest] < -tolerance;
      if (!missesMean || free.length < size) extremes.push([lowest, highest]);
    }
  }
  const chooser = new Chooser(problem, bounds);
  // In random order, so that a search that is cut short favours no kind of level.
  for (const [lowest, highest] of shuffled(random, extremes)) {
    if (bounds.budget > 0) chooser.chooseBetween(lowest, highest);
  }
}

class Chooser {
  readonly #problem: LevelProblem;
  readonly #bounds: SearchBounds;
  readonly #arranger: Arranger;
  readonly #pins: { rank: number; sample: number }[];
  /** The curve at each slot: a free position, counted from the curve's lowest. */
  readonly #curve: Float64Array;
  readonly #chosen: Int32Array;
  readonly #uses: Int32Array;
  readonly #maxUses: Int32Array;
  /** Each rank's degree, scaled between the current extremes. */
  readonly #heights: Float64Array;
  /** For each slot and rank: the least progress cost from that slot on, using no lower rank. */
  readonly #leastAhead: Float64Array[];
  #highest = 0;

  constructor(problem: LevelProblem, bounds: SearchBounds) {
    const { samples, library, pinned } = problem;
    const slots = [...problem.free].sort((a, b) => samples[a] - samples[b]);
    this.#problem = problem;
    this.#bounds = bounds;
    this.#pins = Array.from(pinned, (rank, i) => ({ rank, sample: samples[i] })).filter(
      (pin) => pin.rank !== EMPTY,
    );
    this.#curve = Float64Array.from(slots, (position) => samples[position]);
    this.#chosen = new Int32Array(slots.length);
    this.#uses = countUses(problem, pinned);
    this.#maxUses = capacities(problem).map((capacity, rank) => capacity + this.#uses[rank]);
    this.#heights = new Float64Array(library.length);
    this.#leastAhead = Array.from({ length: slots.length + 1 }, () => new Float64Array(library.length));
    this.#arranger = new Arranger(problem, bounds, slots, this.#heights);
  }

  /** Searches the levels whose free rooms have exactly these lowest and highest ranks. */
  chooseBetween(lowest: number, highest: number): void {
    const { offsets } = this.#problem;
    const last = this.#chosen.length - 1;
    const ends = [
      { rank: lowest, sample: this.#curve[0] },
      { rank: highest, sample: this.#curve[last] },
    ];
    const fixed = [...this.#pins, ...ends.slice(0, last + 1)];
    this.#highest = highest;
    this.#chosen[0] = lowest;
    this.#chosen[last] = highest;
    this.#scaleHeights(fixed.map(({ rank }) => rank));
    this.#fillLeastAhead(lowest, highest);
    let [sum, squares, progress, reuse] = [0, 0, 0, 0];
    this.#uses.fill(0);
    for (const { rank, sample } of fixed) {
      sum += offsets[rank];
      squares += offsets[rank] ** 2;
      progress += this.#progressCost(rank, sample);
      reuse += this.#uses[rank]++;
    }
    const fits = fixed.every(({ rank }) => this.#uses[rank] <= this.#maxUses[rank]);
    if (fits && reuse <= this.#bounds.maxReuse) this.#choose(1, sum, squares, progress, reuse);
  }

  #choose(slot: number, sum: number, squares: number, progress: number, reuse: number): void {
    const bounds = this.#bounds;
    const { offsets, size, tolerance } = this.#problem;
    const left = Math.max(0, this.#chosen.length - 1 - slot);
    const from = this.#chosen[slot - 1];
    const floor = progress + this.#leastAhead[slot][from];
    const bound = floor + this.#leastMomentsCost(sum, squares, left, offsets[from], bounds.ceiling - floor);
    if (bound >= bounds.ceiling) return;
    if (left === 0) {
      this.#arranger.arrange(this.#chosen, bound);
      return;
    }
    for (let rank = from; rank <= this.#highest && bounds.budget > 0; rank++) {
      bounds.budget--;
      const offset = offsets[rank];
      if (sum + left * offset > size * tolerance) break;
      const uses = this.#uses[rank];
      if (uses >= this.#maxUses[rank] || reuse + uses > bounds.maxReuse) continue;
      this.#chosen[slot] = rank;
      this.#uses[rank]++;
      const added = this.#progressCost(rank, this.#curve[slot]);
      this.#choose(slot + 1, sum + offset, squares + offset * offset, progress + added, reuse + uses);
      this.#uses[rank]--;
    }
  }

  /**
   * The least that mean and variance can cost once `left` more rooms are added, each with an offset
   * from `low` to the highest. Exact when none are left. Infinite when the mean is out of tolerance,
   * or alone costs more than `allowance`.
   */
  #leastMomentsCost(sum: number, squares: number, left: number, low: number, allowance: number): number {
    if (allowance <= 0) return Infinity;
    const { request, size, offsets, tolerance } = this.#problem;
    const { weights, targets } = request;
    const high = offsets[this.#highest];
    const sumLimit = size * Math.min(tolerance, Math.sqrt(allowance / weights.mean));
    const leastSum = Math.max(sum + left * low, -sumLimit);
    const mostSum = Math.min(sum + left * high, sumLimit);
    if (leastSum > mostSum) return Infinity;
    const leastMiss = (nearestZero(leastSum, mostSum) / size) ** 2;
    const mostMiss = (Math.max(-leastSum, mostSum) / size) ** 2;
    // The rooms to come add the fewest squares when all are equal, the most when all are extremes.
    const leastAdded = left === 0 ? 0 : nearestZero(leastSum - sum, mostSum - sum) ** 2 / left;
    const mostAdded = (low + high) * ((low + high > 0 ? mostSum : leastSum) - sum) - left * low * high;
    const tooWide = (squares + leastAdded) / size - mostMiss - targets.variance;
    const tooNarrow = targets.variance - (squares + mostAdded) / size + leastMiss;
    return weights.mean * leastMiss + weights.variance * Math.max(0, tooWide, tooNarrow);
  }

  #scaleHeights(ranks: number[]): void {
    const { offsets } = this.#problem;
    const [lowest, highest] = [Math.min(...ranks), Math.max(...ranks)];
    const span = offsets[highest] - offsets[lowest];
    for (let rank = lowest; rank <= highest; rank++) {
      this.#heights[rank] = span === 0 ? 0.5 : (offsets[rank] - offsets[lowest]) / span;
    }
  }

  #fillLeastAhead(lowest: number, highest: number): void {
    for (let slot = this.#chosen.length - 2; slot >= 1; slot--) {
      let least = Infinity;
      for (let rank = highest; rank >= lowest; rank--) {
        least = Math.min(
          least,
          this.#progressCost(rank, this.#curve[slot]) + this.#leastAhead[slot + 1][rank],
        );
        this.#leastAhead[slot][rank] = least;
      }
    }
  }

  #progressCost(rank: number, sample: number): number {
    const gap = this.#heights[rank] - sample;
    return (this.#problem.progressWeight * gap * gap) / this.#problem.size;
  }
}

function nearestZero(low: number, high: number): number {
  return Math.max(low, Math.min(0, high));
}
