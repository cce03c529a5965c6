/** Something drawn on a canvas, so that a page and a headset can both show it. */
export interface Picture {
  /** What it shows, for a screen reader. Keep hold of a picture that has not changed, since a new one is painted afresh. */
  label: string;
  /** Width over height. */
  aspect: number;
  /** From the pen's origin, this many pixels wide. */
  paint(pen: CanvasRenderingContext2D, width: number): void;
}

/** Milliseconds between paintings of a map. */
export const MAP_INTERVAL = 200;

const numbers = new WeakMap<object, number>();
let count = 0;

/** For `JSON.stringify`, which could not otherwise tell two pictures apart. */
export function numberPictures(key: string, value: unknown): unknown {
  if (key !== "paint") return value;
  if (!numbers.has(value as object)) numbers.set(value as object, ++count);
  return numbers.get(value as object);
}
