import { type Court, MEETING } from "../../../../ecs/games/racket/court.ts";
import { widthOf } from "../../../../ecs/games/racket/shot.ts";

/** How far back and up the eye is, in widths of the widest ball. */
const [BACK, ABOVE] = [1.6, 0.85];

/** In metres. */
export interface ScreenEye {
  y: number;
  z: number;
  /** The z at which balls are met. */
  plane: number;
  /** How far to one side a ball can be there. */
  widest: number;
}

/** Where a screen's camera stands: behind the player, far enough back to see every ball. */
export function screenEyeOf(court: Court): ScreenEye {
  const plane = court.stance - MEETING;
  const widest = widthOf(court, { bounce: [court.table.width / 2, -court.nearest], speed: 1, interval: 1 });
  return { y: court.table.height + ABOVE * widest + 0.2, z: plane + BACK * widest, plane, widest };
}
