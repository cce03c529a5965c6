import { LIMITS } from "../../../content/limits.ts";
import { spliced } from "../../../core/lists.ts";
import { type Random, randomIndex } from "../../../core/random.ts";
import { type Annealable, anneal, type Observer } from "../../../search/annealer.ts";
import { sampleCurve } from "../../../search/curves.ts";
import { chooseJump, jumpSchedule } from "../../../search/reversible-jump.ts";
import { levelCost } from "./cost.ts";
import { countUses, EMPTY, type LevelProblem, roomsOf } from "./problem.ts";

const LEAST_SIZE_LIMIT = 20;
/** The paper stops once the cost has changed by less than this share. */
const SETTLED = 0.025;

/** The reversible-jump annealing of Liu et al. (2023). Returns the best level seen; promises nothing. */
export function findByPaper(problem: LevelProblem, random: Random, observe?: Observer): number[] {
  const chain = new JumpChain(problem, random);
  anneal(chain, jumpSchedule(SETTLED), random, observe);
  return chain.best;
}

/** Adds, removes and replaces the rooms that are not pinned. They flow around the pins. */
class JumpChain implements Annealable {
  best: number[] = [];
  #bestCost = Infinity;
  #rooms: number[] = [];
  #previous: number[] = [];
  readonly #problem: LevelProblem;
  readonly #pins: number[];
  /** Fewer rooms than this would not reach the last pin. */
  readonly #leastSize: number;
  readonly #samplesBySize: number[][] = [];

  constructor(problem: LevelProblem, random: Random) {
    this.#problem = problem;
    this.#pins = [...problem.pinned].filter((rank) => rank !== EMPTY);
    this.#leastSize = Math.max(1, [...problem.pinned].findLastIndex((rank) => rank !== EMPTY) + 1);
    const uses = countUses(problem, this.#pins);
    while (this.#rooms.length < problem.free.length) {
      const rank = randomIndex(random, uses.length);
      if (uses[rank]++ < problem.maxUses) this.#rooms.push(rank);
    }
  }

  energy(): number {
    const { request } = this.#problem;
    const level = this.#level();
    this.#samplesBySize[level.length] ??= sampleCurve(request.curve, level.length);
    return levelCost(roomsOf(this.#problem, level), this.#samplesBySize[level.length], request).total;
  }

  move(random: Random): number {
    this.#previous = this.#rooms;
    const size = this.#rooms.length + this.#pins.length;
    const limit = Math.max(LEAST_SIZE_LIMIT, 2 * this.#problem.size);
    const { kind, ratio } = chooseJump(random, size, limit);
    if (kind === "add")
      return size < Math.min(limit, LIMITS.roomsPerLevel) && this.#insert(random, 0) ? ratio : 0;
    if (this.#rooms.length === 0) return 0;
    if (kind === "replace") return this.#insert(random, 1) ? ratio : 0;
    if (size <= this.#leastSize) return 0;
    this.#rooms = spliced(this.#rooms, randomIndex(random, this.#rooms.length), 1);
    return ratio;
  }

  undo(): void {
    this.#rooms = this.#previous;
  }

  visit(energy: number): void {
    if (energy >= this.#bestCost) return;
    this.#bestCost = energy;
    this.best = this.#level();
  }

  /** Puts a random chunk at a random place, instead of `replaced` rooms, unless max-uses forbids it. */
  #insert(random: Random, replaced: 0 | 1): boolean {
    const rank = randomIndex(random, this.#problem.library.length);
    const rooms = spliced(
      this.#rooms,
      randomIndex(random, this.#rooms.length + 1 - replaced),
      replaced,
      rank,
    );
    const uses = rooms.concat(this.#pins).filter((other) => other === rank).length;
    if (uses > this.#problem.maxUses) return false;
    this.#rooms = rooms;
    return true;
  }

  #level(): number[] {
    if (this.#pins.length === 0) return this.#rooms;
    let next = 0;
    return Array.from({ length: this.#rooms.length + this.#pins.length }, (_, position) => {
      const pin = this.#problem.pinned[position] ?? EMPTY;
      return pin === EMPTY ? this.#rooms[next++] : pin;
    });
  }
}
