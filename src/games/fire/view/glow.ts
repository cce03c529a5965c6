import { distance } from "../../../../ecs/core/math.ts";
import type { Flames } from "../../../../ecs/games/fire/flames/flames.ts";
import type { Site } from "../../../../ecs/games/fire/synthesis/site.ts";

/** Metres beyond its flames that a fire lights. */
const GLOW = 5;

/** The light of one fire. */
export interface Glow {
  flames: Flames;
  /** Whether it is being shown. */
  isLit: boolean;
  cells: Int32Array;
  /** For each of those, up to 255. */
  levels: Uint8Array;
}

/** Along the floor, and onto the walls and furniture beside it. */
export function glowOf({ field }: Site, flames: Flames): Glow {
  const { strides, open } = field.grid;
  const lit = new Map<number, number>();
  field.fill(
    flames.fire.burning.map((cell) => [cell, 0]),
    { limit: field.costOf(GLOW) },
  );
  for (const cell of field.order.subarray(0, field.count)) {
    const level = 255 * (1 - field.metresTo(cell) / GLOW) ** 2;
    lit.set(cell, level);
    for (const stride of strides)
      if (!open[cell + stride] && !lit.has(cell + stride)) lit.set(cell + stride, level);
  }
  return { flames, isLit: false, cells: Int32Array.from(lit.keys()), levels: Uint8Array.from(lit.values()) };
}

export function isStale({ flames, isLit }: Glow): boolean {
  return isLit !== flames.strength > 0;
}

/** Whether two fires might light the same cell. The last metres allow for the grid. */
export function canMeet(first: Flames, second: Flames): boolean {
  return distance(first, second) < first.fire.radius + second.fire.radius + 2 * GLOW + 2;
}
