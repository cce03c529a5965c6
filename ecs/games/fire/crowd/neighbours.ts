import { BUILDING_LIMITS } from "../buildings/limits.ts";
import type { Crowd } from "./crowd.ts";

/** Metres within which people heed each other. */
export const HEEDED = 1.6;

/** Squares along a side of the table. The plan wraps round it, so it serves a building of any size. */
const SIDE = 32;

const END = -1;

/** Finds who is near whom, at a cost that grows with the crowd and not with its square. */
export class Neighbours {
  readonly #first = new Int16Array(SIDE * SIDE);
  readonly #next = new Int16Array(BUILDING_LIMITS.people);
  readonly #found: number[] = [];

  /** Call whenever they have moved. */
  sort(crowd: Crowd): void {
    this.#first.fill(END);
    for (let index = 0; index < crowd.count; index++) {
      if (crowd.safe[index] && crowd.clearingTicks[index] === 0) continue;
      const square = squareOf(Math.floor(crowd.x[index] / HEEDED), Math.floor(crowd.z[index] / HEEDED));
      this.#next[index] = this.#first[square];
      this.#first[square] = index;
    }
  }

  /** The next call overwrites the list. */
  around({ x, z }: Crowd, index: number): readonly number[] {
    const found = this.#found;
    const column = Math.floor(x[index] / HEEDED);
    const row = Math.floor(z[index] / HEEDED);
    found.length = 0;
    for (let near = 0; near < 9; near++) {
      const square = squareOf(column + (near % 3) - 1, row + Math.floor(near / 3) - 1);
      for (let other = this.#first[square]; other !== END; other = this.#next[other]) {
        const squared = (x[other] - x[index]) ** 2 + (z[other] - z[index]) ** 2;
        if (other !== index && squared < HEEDED * HEEDED) found.push(other);
      }
    }
    return found;
  }
}

function squareOf(column: number, row: number): number {
  return (column & (SIDE - 1)) + SIDE * (row & (SIDE - 1));
}
