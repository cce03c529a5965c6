import { planRound, wallsOnPlan } from "../spaces/alignment.ts";
import type { Space } from "../spaces/space.ts";
import { Raster } from "./raster.ts";

/** Along the raster's longer side, unless they would be under a centimetre. */
const DOTS = 500;

/** Radians from the walls, so that the dots' errors along one cancel out. */
const ASKEW = 0.3;

const [FLOOR, UNSAFE] = [1, 2];

/** m² of the largest connected part of the floor that keeps the margin. Most walls are square to `angle`. */
export function freeAreaOf(space: Space, margin: number, angle: number): number {
  const { alignment, far } = planRound(space.walls, angle + ASKEW, { x: 0, z: 0 });
  const step = Math.max(0.01, Math.max(far.x, far.z) / DOTS);
  const real = new Raster(Math.ceil(far.x / step), Math.ceil(far.z / step), step);
  const [walls, ...things] = [space, ...space.furniture].map((each) => wallsOnPlan(alignment, each.walls));
  real.visitInside(walls, real.marking(FLOOR));
  for (const sides of things) real.visitInside(sides, real.marking(UNSAFE));
  real.visitNear([walls, ...things].flat(), margin, "centre", real.marking(UNSAFE));
  return real.keepRegion(FLOOR);
}
