// Our oldest browsers lack the methods of ES2023 that change a copy, such as `toSorted`, so the compiler is told of ES2022.

declare global {
  /** These two of ES2023 they do have. */
  interface ReadonlyArray<T> {
    findLast(matches: (value: T, index: number) => unknown): T | undefined;
    findLastIndex(matches: (value: T, index: number) => unknown): number;
  }
  interface Array<T> extends Pick<ReadonlyArray<T>, "findLast" | "findLastIndex"> {}
}

/** A copy, with `count` items from `start` on replaced by `items`. */
export function spliced<T>(list: readonly T[], start: number, count: number, ...items: T[]): T[] {
  const copy = [...list];
  copy.splice(start, count, ...items);
  return copy;
}
