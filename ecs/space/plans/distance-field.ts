import { DIRECTIONS, type FloorGrid } from "./floor-grid.ts";

/** The costs of a straight and of a diagonal step. They are whole, so that ways of one length tie exactly. */
const STRAIGHT = 12;
const DIAGONAL = 17;

/** The cost of stepping into a zone, which is more than any walk. */
const ENTRY = 2 ** 24;

/** Small enough for V8 to keep as an integer. */
export const UNREACHED = 2 ** 30 - 1;

/** A part of a fill has these cells, which take about 0.3 ms, or more if there would be too many parts. */
const PART = { cells: 3000, most: 30 };

/** Where a field starts, and at what cost. */
export type Source = readonly [cell: number, cost: number];

export interface FieldOptions {
  /** By cell, the number of the zone that it is in, or 0. A way enters as few as it can, however long that makes it. */
  zones?: Uint8Array;
  /** Cells that would cost more are left unreached. */
  limit?: number;
  /** It stops once the costs of these cells are known. Dearer cells may then be wrong. */
  targets?: readonly number[];
}

/** How far a fill has come. */
interface Search {
  /** The zones that the ways now being followed enter, and one. */
  entries: number;
  /** Where those ways start, from the cheapest, and where the ways that enter more do. */
  sources: Source[];
  later: Source[];
  /** The head and tail of each queue, and the sources that have been started. */
  places: number[];
  limit: number;
  targets: readonly number[];
  targetsLeft: number;
}

function newSearch(later: Source[], limit: number, targets: readonly number[]): Search {
  const targetsLeft = new Set(targets).size || UNREACHED;
  return { entries: 0, sources: [], later, places: [0, 0, 0, 0, 0], limit, targets, targetsLeft };
}

/**
 * The cost of walking from the nearest source to each cell of a grid, by Dijkstra's algorithm. Steps of one cost come
 * out in the order in which they went in, so a queue for each does in place of a heap.
 */
export class DistanceField {
  readonly grid: FloorGrid;
  readonly costs: Int32Array;
  /** The cells whose costs are known, from the cheapest. Only the first `count` are this fill's. */
  readonly order: Int32Array;
  count = 0;
  #zones: Uint8Array;
  readonly #noZones: Uint8Array;
  /** Each holds a cell and its cost, in turn. */
  readonly #straight: Int32Array;
  readonly #diagonal: Int32Array;
  readonly #isTarget: Uint8Array;
  #search = newSearch([], 0, []);

  constructor(grid: FloorGrid) {
    const size = grid.open.length;
    this.grid = grid;
    this.costs = new Int32Array(size);
    this.order = new Int32Array(size);
    this.#straight = new Int32Array(2 * size);
    this.#diagonal = new Int32Array(2 * size);
    this.#zones = this.#noZones = new Uint8Array(size);
    this.#isTarget = new Uint8Array(size);
  }

  fill(sources: readonly Source[], options?: FieldOptions): this {
    this.begin(sources, options);
    this.#settle(UNREACHED);
    return this;
  }

  /** Starts a fill that `carryOn` does in parts, since a whole building can take longer than a frame. */
  begin(
    sources: readonly Source[],
    { zones = this.#noZones, limit = UNREACHED - 1, targets = [] }: FieldOptions = {},
  ): void {
    for (const cell of this.#search.targets) this.#isTarget[cell] = 0;
    for (const cell of targets) this.#isTarget[cell] = 1;
    this.#zones = zones;
    this.costs.fill(UNREACHED);
    this.count = 0;
    const later = sources.map(([cell, cost]): Source => [cell, zones[cell] ? cost + ENTRY : cost]);
    this.#search = newSearch(later, limit, targets);
  }

  /** Does one tick's part of the fill. True once all of it is done. */
  carryOn(): boolean {
    return this.#settle(Math.max(PART.cells, Math.ceil(this.costs.length / PART.most)));
  }

  /** Of walking this far. */
  costOf(metres: number): number {
    return Math.round((metres / this.grid.cell) * STRAIGHT);
  }

  /** From the nearest source, by the way that was found. */
  metresTo(cell: number): number {
    return ((this.costs[cell] % ENTRY) / STRAIGHT) * this.grid.cell;
  }

  /** How many zones that way enters. */
  entriesTo(cell: number): number {
    return Math.floor(this.costs[cell] / ENTRY);
  }

  /** False for a number that is no cell, too. */
  reaches(cell: number): boolean {
    return this.costs[cell] < UNREACHED;
  }

  /** Whether a step from a cell is on one of its cheapest ways back to a source. */
  leadsBack(cell: number, direction: number): boolean {
    if (!(this.grid.links[cell] & (1 << direction))) return false;
    const next = cell + this.grid.strides[direction];
    if (this.costs[next] >= this.costs[cell]) return false;
    const back = direction < 4 ? (direction + 2) % 4 : 4 + ((direction + 2) % 4);
    return this.costs[next] + this.#stepCost(next, back) === this.costs[cell];
  }

  #settle(cells: number): boolean {
    const search = this.#search;
    const last = Math.min(UNREACHED, this.count + cells);
    while (search.targetsLeft > 0) {
      this.#spread(search, last);
      if (search.targetsLeft === 0) break;
      if (this.count === last) return false;
      if (search.later.length === 0) break;
      const dearest = ++search.entries * ENTRY;
      search.sources = search.later.filter(([, cost]) => cost < dearest).sort((a, b) => a[1] - b[1]);
      search.later = search.later.filter(([, cost]) => cost >= dearest);
      search.places.fill(0);
    }
    return true;
  }

  /** As far as can be got without entering another zone, or until `last` cells are known. */
  #spread(search: Search, last: number): void {
    const { sources, later, limit, places } = search;
    const { costs, order } = this;
    const { links, strides } = this.grid;
    const [straight, diagonal, zones, isTarget] = [
      this.#straight,
      this.#diagonal,
      this.#zones,
      this.#isTarget,
    ];
    // All of the synthesizer's time is spent here, so everything is a local.
    let [straightHead, straightTail, diagonalHead, diagonalTail, started] = places;
    let nextSource = sources[started]?.[1] ?? UNREACHED;
    while (this.count < last) {
      const nextStraight = straightHead < straightTail ? straight[straightHead + 1] : UNREACHED;
      const nextDiagonal = diagonalHead < diagonalTail ? diagonal[diagonalHead + 1] : UNREACHED;
      const cost = Math.min(nextStraight, nextDiagonal, nextSource);
      let cell: number;
      if (cost > limit) break;
      if (cost === nextStraight) {
        cell = straight[straightHead];
        straightHead += 2;
      } else if (cost === nextDiagonal) {
        cell = diagonal[diagonalHead];
        diagonalHead += 2;
      } else {
        cell = sources[started++][0];
        nextSource = sources[started]?.[1] ?? UNREACHED;
        if (cost === costs[cell]) continue;
      }
      if (cost > costs[cell]) continue;
      costs[cell] = cost;
      order[this.count++] = cell;
      if (isTarget[cell] && --search.targetsLeft === 0) break;
      let beside = zones[cell];
      for (let bits = links[cell], direction = 0; bits !== 0; bits >>= 1, direction++) {
        if ((bits & 1) === 0) continue;
        const next = cell + strides[direction];
        const plain = direction < 4 ? STRAIGHT : DIAGONAL;
        if (direction < 4) beside |= zones[next];
        if (costs[next] <= cost + plain) continue;
        const step = (beside | zones[next]) === 0 ? plain : this.#stepCost(cell, direction);
        if (step > limit - cost || step >= costs[next] - cost) continue;
        if (step > ENTRY) later.push([next, cost + step]);
        else if (direction < 4) {
          straight[straightTail++] = next;
          straight[straightTail++] = costs[next] = cost + step;
        } else {
          diagonal[diagonalTail++] = next;
          diagonal[diagonalTail++] = costs[next] = cost + step;
        }
      }
    }
    search.places = [straightHead, straightTail, diagonalHead, diagonalTail, started];
  }

  #stepCost(cell: number, direction: number): number {
    const zones = this.#zones;
    const step = direction < 4 ? STRAIGHT : DIAGONAL;
    const { strides, columns } = this.grid;
    const [from, to] = [zones[cell], zones[cell + strides[direction]]];
    if (direction >= 4) {
      const beside = zones[cell + DIRECTIONS[direction][0]];
      const below = zones[cell + DIRECTIONS[direction][1] * columns];
      // It would graze a zone that it is not charged for.
      if ((beside && beside !== from && beside !== to) || (below && below !== from && below !== to))
        return UNREACHED;
    }
    return to !== 0 && to !== from ? step + ENTRY : step;
  }
}
