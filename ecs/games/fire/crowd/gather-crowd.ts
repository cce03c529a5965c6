import { distance, type Point } from "../../../core/math.ts";
import { type Random, randomBetween } from "../../../core/random.ts";
import type { Site } from "../synthesis/site.ts";
import { Crowd } from "./crowd.ts";

/** Metres between people as they stand, where there is room and where there is little. */
const SPACINGS = [0.9, 0.45];

/** The share by which someone's speed may differ from the usual. */
const VIGOUR_SPREAD = 0.08;

/** Stands each group round its place, on its own side of the walls and of the `burning` cells. */
export function gatherCrowd({ building, field }: Site, burning: Uint8Array, random: Random): Crowd {
  const { grid, file, groups } = building;
  const crowd = new Crowd(file.groups.reduce((sum, { count }) => sum + count, 0));
  const taken: Point[] = [];
  for (const [group, { count }] of file.groups.entries()) {
    const limit = field.costOf(2 + 0.5 * count);
    const { order, count: reached } = field.fill([[groups[group], 0]], { zones: burning, limit });
    const places = Array.from(order.subarray(0, reached), (cell) => grid.centreOf(cell));
    const last = taken.length + count;
    for (const spacing of count > 12 ? SPACINGS.slice(1) : SPACINGS) {
      for (const place of places)
        if (taken.length < last && taken.every((other) => distance(place, other) >= spacing))
          taken.push(place);
    }
    // In a room that is too small for them, they share places.
    while (taken.length < last) taken.push(places[taken.length % places.length]);
    crowd.group.fill(group, last - count, last);
  }
  for (const [index, { x, z }] of taken.entries()) {
    crowd.x[index] = x;
    crowd.z[index] = z;
    crowd.yaw[index] = randomBetween(random, -Math.PI, Math.PI);
    crowd.vigour[index] = 1 + randomBetween(random, -VIGOUR_SPREAD, VIGOUR_SPREAD);
  }
  return crowd;
}
