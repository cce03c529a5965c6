import {
  cheapest,
  distance,
  forwardX,
  forwardZ,
  type Point,
  turnBetween,
  yawTowards,
} from "../../../../ecs/core/math.ts";
import { crossingOf, isInside, type Wall, wallsOfRing } from "../../../../ecs/space/plans/walls.ts";

/** Where a player stands in the play area, and the yaw at which they face the table. */
export interface Stance extends Point {
  yaw: number;
}

/** Metres ahead of the feet over which a stroke is made, from the backswing to the follow-through. */
const STROKE = [-0.3, 0, 0.4, 0.8];

/** Places that are tried along each side of a boundary's box. */
const TRIES = 9;

/** Metres of leeway that it is worth to spare the player a metre's walk, or a radian's turn. */
const BOTHER = 0.05;

const FAR = 50;

/** Metres that a stroke can go to either side before it meets a boundary. It is 0 if there is no room to make one at all. */
export function roomToSides(walls: readonly Wall[], { x, z, yaw }: Stance): number {
  const [aheadX, aheadZ] = [forwardX(yaw), forwardZ(yaw)];
  let least = FAR;
  for (const metres of STROKE) {
    const at = { x: x + metres * aheadX, z: z + metres * aheadZ };
    if (!isInside(walls, at)) return 0;
    const across = {
      from: { x: at.x + FAR * aheadZ, z: at.z - FAR * aheadX },
      to: { x: at.x - FAR * aheadZ, z: at.z + FAR * aheadX },
    };
    for (const wall of walls) {
      const crossing = crossingOf(wall, across);
      if (crossing) least = Math.min(least, distance(at, crossing));
    }
  }
  return least;
}

/** The player's own, unless somewhere else inside the boundary has more of the room to each side that is `wanted`. */
export function chooseStance(outline: readonly Point[], own: Stance, wanted: number): Stance {
  const walls = wallsOfRing(outline);
  const longest = cheapest(walls, ({ from, to }) => -distance(from, to)) as Wall;
  const yaws = [
    own.yaw,
    ...[0, 1, 2, 3].map((turn) => yawTowards(longest.from, longest.to) + (turn * Math.PI) / 2),
  ];
  const [xs, zs] = (["x", "z"] as const).map((axis) => {
    const values = outline.map((point) => point[axis]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return Array.from({ length: TRIES }, (_, index) => least + ((index + 0.5) * (most - least)) / TRIES);
  });
  const places = [own, ...xs.flatMap((x) => zs.map((z) => ({ x, z })))];
  const stances = places.flatMap(({ x, z }) => yaws.map((yaw) => ({ x, z, yaw })));
  const costOf = (stance: Stance): number =>
    BOTHER * (distance(stance, own) + Math.abs(turnBetween(stance.yaw, own.yaw))) -
    Math.min(wanted, roomToSides(walls, stance));
  return cheapest(stances, costOf) ?? own;
}
