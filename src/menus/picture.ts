/** Something drawn on a canvas, so that a page and a headset can both show it. */
export interface Picture {
  /** Tells it from any other, where menus are compared as JSON. */
  id: number;
  /** What it shows, for a screen reader. Keep hold of a picture that has not changed, since a new one is painted afresh. */
  label: string;
  /** Width over height. */
  aspect: number;
  /** From the pen's origin, this many pixels wide. */
  paint(pen: CanvasRenderingContext2D, width: number): void;
}

/** Milliseconds between paintings of a map. */
export const MAP_INTERVAL = 200;

let count = 0;

export function createPicture(label: string, aspect: number, paint: Picture["paint"]): Picture {
  return { id: ++count, label, aspect, paint };
}
