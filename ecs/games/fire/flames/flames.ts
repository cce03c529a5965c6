import { distance, length, type Point } from "../../../core/math.ts";
import type { Store } from "../../../core/store.ts";
import { distanceToWall } from "../../../space/plans/walls.ts";
import type { Fire } from "../synthesis/site.ts";

/** A fire in play. */
export interface Flames extends Point {
  /** As it was lit. */
  fire: Fire;
  /** From 1 down to 0, at which it is out for good. */
  strength: number;
  sprayedTick: number;
}

declare module "../../../core/stores.ts" {
  interface Stores {
    Flames: Store<Flames>;
  }
}

/** The share of its radius that a fire has just before it goes out. */
const LAST_EMBERS = 0.35;

/** Metres by which a wall may ease a body into the edge of the flames. No body gets deeper. */
export const FRINGE = 0.12;

/** Metres that its flames reach now. Players keep out of these. */
export function reachOf({ fire, strength }: Flames): number {
  return strength > 0 ? fire.radius * (LAST_EMBERS + (1 - LAST_EMBERS) * strength) : 0;
}

/** Metres that they could flare up to again. Occupants keep out of these. */
export function dangerOf({ fire, strength }: Flames): number {
  return strength > 0 ? fire.radius : 0;
}

type RadiusOf = (flames: Flames) => number;

/** A fire that a place is more than `depth` metres inside. */
export function flamesAt(
  all: readonly Flames[],
  at: Point,
  radiusOf: RadiusOf,
  depth = 0,
): Flames | undefined {
  for (const flames of all)
    if (flames.strength > 0 && distance(flames, at) < radiusOf(flames) - depth) return flames;
  return undefined;
}

/** Bends a step so that it slides round any flames that it would enter. */
export function slideRoundFlames(all: readonly Flames[], at: Point, step: Point, radiusOf: RadiusOf): void {
  for (const flames of all) {
    const awayX = at.x + step.x - flames.x;
    const awayZ = at.z + step.z - flames.z;
    const metres = length(awayX, awayZ);
    const depth = radiusOf(flames) - metres;
    if (depth <= 0 || metres === 0) continue;
    step.x += (awayX / metres) * depth;
    step.z += (awayZ / metres) * depth;
  }
}

/** Whether a line keeps `berth` metres from every fire, or at least gets no nearer. */
export function avoidsFlames(all: readonly Flames[], from: Point, to: Point, berth: number): boolean {
  const line = { from, to };
  for (const flames of all) {
    if (flames.strength === 0) continue;
    const least = Math.min(dangerOf(flames) + berth, distance(from, flames) - 0.001);
    if (distanceToWall(line, flames.x, flames.z) < least) return false;
  }
  return true;
}
