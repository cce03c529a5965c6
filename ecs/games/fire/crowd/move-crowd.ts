import { clamp, length, type Point, turnBetween, yawOf } from "../../../core/math.ts";
import { SECONDS_PER_TICK } from "../../../core/rules.ts";
import type { World } from "../../../core/world.ts";
import { type Evacuation, evacuationOf } from "../evacuation.ts";
import { dangerOf, FRINGE, flamesAt, slideRoundFlames } from "../flames/flames.ts";
import { type Crowd, OCCUPANT_RADIUS } from "./crowd.ts";

/** Radians a second. */
const TURN_RATE = 8;

const start: Point = { x: 0, z: 0 };
const body: Point = { x: 0, z: 0 };
const step: Point = { x: 0, z: 0 };

/** Moves each occupant as they settled on their last turn, as far as the walls and the flames allow. */
export function moveCrowd(world: World): void {
  const evacuation = evacuationOf(world);
  const { crowd } = evacuation;
  for (let index = 0; index < crowd.count; index++) {
    if (crowd.clearingTicks[index] > 0) clearExit(crowd, index);
    if (crowd.safe[index]) continue;
    turn(crowd, index);
    if (crowd.speed[index] > 0 || crowd.shoveX[index] !== 0 || crowd.shoveZ[index] !== 0)
      advance(evacuation, index);
  }
}

/** There are no walls out here. */
function clearExit(crowd: Crowd, index: number): void {
  const stride = crowd.wantedSpeed[index] * SECONDS_PER_TICK;
  crowd.x[index] += crowd.headingX[index] * stride;
  crowd.z[index] += crowd.headingZ[index] * stride;
  crowd.clearingTicks[index]--;
}

function turn({ yaw, headingX, headingZ }: Crowd, index: number): void {
  if (headingX[index] === 0 && headingZ[index] === 0) return;
  const most = TURN_RATE * SECONDS_PER_TICK;
  yaw[index] += clamp(turnBetween(yaw[index], yawOf(headingX[index], headingZ[index])), -most, most);
}

/** Someone who would veer into a wall squeezes straight past instead. */
function advance(evacuation: Evacuation, index: number): void {
  const { crowd } = evacuation;
  const veer = crowd.veer[index];
  start.x = crowd.x[index];
  start.z = crowd.z[index];
  if (!tryStep(evacuation, index, veer) && veer !== 0) tryStep(evacuation, index, 0);
  crowd.x[index] = body.x;
  crowd.z[index] = body.z;
}

/** Leaves `body` where the step ends. False if that is hardly any further on. */
function tryStep({ crowd, plan, flames }: Evacuation, index: number, veer: number): boolean {
  const headingX = crowd.headingX[index];
  const headingZ = crowd.headingZ[index];
  const stride = (crowd.speed[index] * SECONDS_PER_TICK) / length(1, veer);
  body.x = start.x;
  body.z = start.z;
  step.x = (headingX - veer * headingZ) * stride + crowd.shoveX[index] * SECONDS_PER_TICK;
  step.z = (headingZ + veer * headingX) * stride + crowd.shoveZ[index] * SECONDS_PER_TICK;
  slideRoundFlames(flames, body, step, dangerOf);
  plan.move(body, step.x, step.z, OCCUPANT_RADIUS);
  if (flamesAt(flames, body, dangerOf, FRINGE)) Object.assign(body, start);
  return stride === 0 || (body.x - start.x) * headingX + (body.z - start.z) * headingZ > 0.5 * stride;
}
