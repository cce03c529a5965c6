import { distance3, type Point3 } from "../../core/math.ts";
import type { Layout } from "./synthesis/lay-out.ts";
import type { Raster } from "./synthesis/raster.ts";

/** Metres: the height of a fence, and the unit in which heights are kept. */
export const FENCE_HEIGHT = 1;
const UNIT = 0.02;

/** How high things stand over each dot of a layout, for what is seen and shot past them. */
export class Cover {
  readonly #heights: Raster;

  constructor({ ground, blocks }: Layout) {
    this.#heights = ground.blank();
    const { dots } = this.#heights;
    for (let dot = 0; dot < dots.length; dot++) dots[dot] = ground.dots[dot] ? 0 : FENCE_HEIGHT / UNIT;
    for (const { box, height } of blocks) this.#heights.fillBox(box, Math.ceil(height / UNIT));
  }

  /** The share of a line that comes before it meets a block, a fence or the floor. */
  shareBefore(from: Point3, to: Point3): number {
    const heights = this.#heights;
    const strides = Math.ceil(distance3(from, to) / heights.step);
    for (let stride = 1; stride <= strides; stride++) {
      const share = stride / strides;
      const column = Math.floor((from.x + (to.x - from.x) * share) / heights.step);
      const row = Math.floor((from.z + (to.z - from.z) * share) / heights.step);
      if (from.y + (to.y - from.y) * share < UNIT * heights.at(column, row)) return (stride - 1) / strides;
    }
    return 1;
  }

  isInSight(from: Point3, to: Point3): boolean {
    return this.shareBefore(from, to) === 1;
  }
}
