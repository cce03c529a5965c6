import { type Crowd, IDLE } from "./crowd.ts";

/** Metres within which people heed each other. */
export const HEEDED = 1.6;

/** Squares along a side of the table. The plan wraps round it, so it serves a building of any size. */
const SIDE = 32;

const END = -1;

/** Finds who is near whom, at a cost that grows with the crowd and not with its square. */
export class Neighbours {
  /** Filled by `findHeeded`, as far as the count that it returns. */
  found = new Int16Array(0);
  readonly #first = new Int16Array(SIDE * SIDE);
  #next = new Int16Array(0);

  /** Call whenever they have moved. */
  sort(crowd: Crowd): void {
    if (this.#next.length < crowd.count) {
      this.#next = new Int16Array(crowd.count);
      this.found = new Int16Array(crowd.count);
    }
    this.#first.fill(END);
    for (let index = 0; index < crowd.count; index++) {
      if (crowd.safe[index] && crowd.clearingTicks[index] === 0) continue;
      const square = squareOf(Math.floor(crowd.x[index] / HEEDED), Math.floor(crowd.z[index] / HEEDED));
      this.#next[index] = this.#first[square];
      this.#first[square] = index;
    }
  }

  /** Those nearby who rank before this person, or stand idle. Nobody else makes any difference to them. */
  findHeeded({ x, z, rank }: Crowd, index: number): number {
    const { found } = this;
    const next = this.#next;
    const ownX = x[index];
    const ownZ = z[index];
    const column = Math.floor(ownX / HEEDED);
    const row = Math.floor(ownZ / HEEDED);
    let count = 0;
    for (let near = 0; near < 9; near++) {
      const square = squareOf(column + (near % 3) - 1, row + Math.floor(near / 3) - 1);
      for (let other = this.#first[square]; other !== END; other = next[other]) {
        if (rank[other] > rank[index] && rank[other] !== IDLE) continue;
        const toX = x[other] - ownX;
        const toZ = z[other] - ownZ;
        if (other !== index && toX * toX + toZ * toZ < HEEDED * HEEDED) found[count++] = other;
      }
    }
    return count;
  }
}

function squareOf(column: number, row: number): number {
  return (column & (SIDE - 1)) + SIDE * (row & (SIDE - 1));
}
