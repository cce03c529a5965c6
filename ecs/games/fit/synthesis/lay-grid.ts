import { cheapest, distance, type Point, turnBetween } from "../../../core/math.ts";
import { angleOf, planRound } from "../spaces/alignment.ts";
import { realWallsOf } from "../spaces/clearance.ts";
import type { Space } from "../spaces/space.ts";
import { DOT } from "./pieces.ts";
import { isFree, SPARE, type Survey, surveyOf } from "./survey.ts";

const MOST_ANGLES = 3;

/** Radians within which two sides run the same way. */
const PARALLEL = 0.005;

/** Metres by which the grid is tried further back, along each of its axes. */
const SHIFTS = [0.1, 0.2, 0.3, 0.4];

/** m² of ground that a cell with room for a virtual obstacle is worth. */
const A_FREE_CELL = 0.01;

/** The grid that gives the most ground, of those that are square to a main wall. It takes no random numbers. */
export function layGrid(space: Space, margin: number): Survey {
  // So that the first fences lose no part of a dot.
  const border = Math.ceil((margin + SPARE) / DOT) * DOT - margin - SPARE - 1e-6;
  const lay = (angle: number, shift: Point): Survey & { shift: Point } => {
    const { alignment, far } = planRound(space.walls, angle, { x: border + shift.x, z: border + shift.z });
    return { ...surveyOf(space, margin, alignment, far), shift };
  };
  let best = bestOf(mainAngles(space).map((angle) => lay(angle, { x: 0, z: 0 })));
  for (const axis of ["x", "z"] as const) {
    const { alignment, shift } = best;
    best = bestOf([best, ...SHIFTS.map((metres) => lay(alignment.angle, { ...shift, [axis]: metres }))]);
  }
  return best;
}

function bestOf<Laid extends Survey>(surveys: readonly Laid[]): Laid {
  return cheapest(surveys, ({ area, cells }) => -area - A_FREE_CELL * cells.filter(isFree).length) as Laid;
}

/** Those to which the most length of wall and furniture is square. */
function mainAngles(space: Space): number[] {
  const sides = realWallsOf(space)
    .map((wall) => ({ angle: angleOf(wall), metres: distance(wall.from, wall.to) }))
    .sort((a, b) => b.metres - a.metres);
  const ways: typeof sides = [];
  for (const side of sides) {
    const same = ways.find(({ angle }) => Math.abs(turnBetween(4 * angle, 4 * side.angle)) < 4 * PARALLEL);
    if (same) same.metres += side.metres;
    else ways.push(side);
  }
  // The least turn that is square to each, so that a plan is near the way up that its space is.
  return ways
    .sort((a, b) => b.metres - a.metres)
    .slice(0, MOST_ANGLES)
    .map(({ angle }) => turnBetween(0, 4 * angle) / 4);
}
