import { MathUtils } from "three";

/** Degrees: from top to bottom as a rule, the least from side to side, and the most from top to bottom. */
const USUAL = 68;
const NARROWEST = 68;
const TALLEST = 112;

/** Degrees from top to bottom on a flat screen. An upright phone gets more, so as to see enough from side to side. */
export function fieldOfView(aspect: number): number {
  const needed = 2 * Math.atan(Math.tan(MathUtils.degToRad(NARROWEST / 2)) / aspect);
  return MathUtils.clamp(MathUtils.radToDeg(needed), USUAL, TALLEST);
}
