import type { Point } from "../../../core/math.ts";
import type { Place } from "./wkt.ts";

/** Turns a building's own coordinates into a plan's, which start at (0, 0) with z downwards, and back. */
export class Frame {
  /** The plan's far corner. */
  readonly far: Point;
  /** What it was made from, by which a worker can make it again. */
  readonly recipe: [places: readonly Place[], angle: number];
  readonly #cos: number;
  readonly #sin: number;
  #origin: Point = { x: 0, z: 0 };

  /** The plan's x axis lies `angle` radians anticlockwise of the building's, and the plan just holds these places. */
  constructor(places: readonly Place[], angle = 0) {
    this.recipe = [places, angle];
    [this.#cos, this.#sin] = [Math.cos(angle), Math.sin(angle)];
    const points = places.map((place) => this.toPlan(place));
    const [xs, zs] = [points.map(({ x }) => x), points.map(({ z }) => z)];
    this.#origin = { x: Math.min(...xs), z: Math.min(...zs) };
    this.far = { x: Math.max(...xs) - this.#origin.x, z: Math.max(...zs) - this.#origin.z };
  }

  toPlan([x, y]: Place): Point {
    return {
      x: x * this.#cos + y * this.#sin - this.#origin.x,
      z: x * this.#sin - y * this.#cos - this.#origin.z,
    };
  }

  /** To a tenth of a millimetre. */
  toPlace(point: Point): Place {
    const [x, z] = [point.x + this.#origin.x, point.z + this.#origin.z];
    const round = (metres: number): number => Math.round(metres * 1e4) / 1e4 || 0;
    return [round(x * this.#cos + z * this.#sin), round(x * this.#sin - z * this.#cos)];
  }
}

/** Tenths of a degree in a right angle. */
const BINS = 900;

/** The angle that the greatest length of wall is square to, so that a corridor is not walked in zigzags. */
export function mainAngleOf(rings: readonly Place[][]): number {
  const bins = Array.from({ length: BINS }, () => ({ length: 0, longest: 0, angle: 0 }));
  for (const ring of rings) {
    for (const [index, [x, y]] of ring.entries()) {
      const [nextX, nextY] = ring[(index + 1) % ring.length];
      const length = Math.hypot(nextX - x, nextY - y);
      const angle = (Math.atan2(nextY - y, nextX - x) + 2 * Math.PI) % (Math.PI / 2);
      const bin = bins[Math.round((angle / (Math.PI / 2)) * BINS) % BINS];
      bin.length += length;
      if (length > bin.longest) Object.assign(bin, { longest: length, angle });
    }
  }
  const main = bins.reduce((best, bin) => (bin.length > best.length ? bin : best));
  return main === bins[0] ? 0 : main.angle;
}

export function describePlace(place: Place): string {
  return place.map((metres) => Number(metres.toFixed(2))).join(",");
}
