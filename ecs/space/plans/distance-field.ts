import { DIRECTIONS, type FloorGrid } from "./floor-grid.ts";

/** The costs of a straight and of a diagonal step. They are whole, so that ways of one length tie exactly. */
export const STRAIGHT = 12;
const DIAGONAL = 17;

/** The cost of stepping into a zone, which is more than any walk. */
const ENTRY = 2 ** 24;

export const UNREACHED = 2 ** 31 - 1;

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

/** Cells in the order of their costs. */
class Queue {
  readonly cells: Int32Array;
  readonly costs: Int32Array;
  head = 0;
  tail = 0;

  constructor(size: number) {
    this.cells = new Int32Array(size);
    this.costs = new Int32Array(size);
  }

  get least(): number {
    return this.head < this.tail ? this.costs[this.head] : UNREACHED;
  }

  push(cell: number, cost: number): void {
    this.cells[this.tail] = cell;
    this.costs[this.tail++] = cost;
  }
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
  #zones: Uint8Array | undefined;
  readonly #straight: Queue;
  readonly #diagonal: Queue;
  readonly #isTarget: Uint8Array;

  constructor(grid: FloorGrid) {
    const size = grid.open.length;
    this.grid = grid;
    this.costs = new Int32Array(size);
    this.order = new Int32Array(size);
    this.#straight = new Queue(size);
    this.#diagonal = new Queue(size);
    this.#isTarget = new Uint8Array(size);
  }

  fill(sources: readonly Source[], { zones, limit = UNREACHED - 1, targets = [] }: FieldOptions = {}): this {
    this.#zones = zones;
    this.costs.fill(UNREACHED);
    this.count = 0;
    for (const cell of targets) this.#isTarget[cell] = 1;
    let waiting = sources.map(([cell, cost]): Source => [cell, zones?.[cell] ? cost + ENTRY : cost]);
    const left = { targets: targets.length > 0 ? new Set(targets).size : Number.POSITIVE_INFINITY };
    for (let entries = 1; waiting.length > 0 && left.targets > 0; entries++) {
      const now = waiting.filter(([, cost]) => cost < entries * ENTRY).sort((a, b) => a[1] - b[1]);
      waiting = waiting.filter(([, cost]) => cost >= entries * ENTRY);
      this.#spread(now, waiting, limit, left);
    }
    for (const cell of targets) this.#isTarget[cell] = 0;
    return this;
  }

  /** From the nearest source, by the way that was found. */
  metresTo(cell: number): number {
    return ((this.costs[cell] % ENTRY) / STRAIGHT) * this.grid.cell;
  }

  /** Whether a step from a cell is on one of its cheapest ways back to a source. */
  leadsBack(cell: number, direction: number): boolean {
    if (!(this.grid.links[cell] & (1 << direction))) return false;
    const next = cell + this.grid.strides[direction];
    const back = direction < 4 ? (direction + 2) % 4 : 4 + ((direction + 2) % 4);
    return this.costs[next] + this.#stepCost(next, back) === this.costs[cell];
  }

  /** As far as can be got without entering another zone. Steps into one are added to `later`. */
  #spread(sources: readonly Source[], later: Source[], limit: number, left: { targets: number }): void {
    const { costs, order } = this;
    const { links, strides } = this.grid;
    const [straight, diagonal] = [this.#straight, this.#diagonal];
    straight.head = straight.tail = diagonal.head = diagonal.tail = 0;
    for (let started = 0; left.targets > 0; ) {
      const queue = straight.least <= diagonal.least ? straight : diagonal;
      const isSource = started < sources.length && sources[started][1] < queue.least;
      const cost = isSource ? sources[started][1] : queue.least;
      if (cost > limit) return;
      const cell = isSource ? sources[started++][0] : queue.cells[queue.head++];
      if (isSource ? cost >= costs[cell] : cost > costs[cell]) continue;
      costs[cell] = cost;
      order[this.count++] = cell;
      left.targets -= this.#isTarget[cell];
      for (let direction = 0; direction < 8; direction++) {
        const next = cell + strides[direction];
        if (!(links[cell] & (1 << direction)) || costs[next] <= cost + STRAIGHT) continue;
        const step = this.#stepCost(cell, direction);
        if (cost + step >= costs[next] || cost + step > limit) continue;
        if (step > ENTRY) later.push([next, cost + step]);
        else {
          costs[next] = cost + step;
          (step === STRAIGHT ? straight : diagonal).push(next, cost + step);
        }
      }
    }
  }

  #stepCost(cell: number, direction: number): number {
    const zones = this.#zones;
    const step = direction < 4 ? STRAIGHT : DIAGONAL;
    if (!zones) return step;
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
