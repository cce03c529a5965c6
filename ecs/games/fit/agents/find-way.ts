import { type Agent, agentMemory } from "../../../agents/agent.ts";
import {
  cheapest,
  distance,
  forwardX,
  forwardZ,
  length,
  type Point,
  yawTowards,
} from "../../../core/math.ts";
import { DistanceField } from "../../../space/plans/distance-field.ts";
import { NO_CELL } from "../../../space/plans/floor-plan.ts";
import { waypointOn } from "../../../space/plans/follow-field.ts";
import { keepToGround } from "../body.ts";
import { playAreaOf, type Round } from "../play-area.ts";

/** Ticks for which it keeps a heading, and the metres that a goal may move before the way is worked out again. */
const GLANCE = 4;
const MOVED = 0.25;

interface Way {
  round: Round;
  field: DistanceField;
  goal: Point | undefined;
  yaw: number;
  tick: number;
}

const memoryOf = agentMemory((): { way?: Way } => ({}));

/** Of the passages. */
export function cellNearest({ plan, passages }: Round, at: Point): number {
  const under = plan.cellUnder(at);
  if (under !== NO_CELL) return under;
  return cheapest(passages.cells, (cell) => distance(at, plan.grid.centreOf(cell))) as number;
}

/** Takes a step at these m/s. True, with no step, once there are no more than `within` metres to go. */
export function walkTo(agent: Agent, goal: Point, within: number, speed: number): boolean {
  const { world, self, pose, intent } = agent;
  const { round } = playAreaOf(world);
  const memory = memoryOf(agent);
  if (memory.way?.round !== round)
    memory.way = { round, field: new DistanceField(round.plan.grid), goal: undefined, yaw: 0, tick: 0 };
  const { way } = memory;
  if (!way.goal || distance(way.goal, goal) > MOVED) {
    way.field.fill([[cellNearest(round, goal), 0]]);
    way.goal = { x: goal.x, z: goal.z };
    way.tick = Number.NEGATIVE_INFINITY;
  }
  const cell = cellNearest(round, pose);
  if (way.field.metresTo(cell) <= within) return true;
  if (world.tick - way.tick >= GLANCE) {
    way.yaw = yawTowards(
      pose,
      waypointOn(round.plan, way.field, pose, cell, () => true),
    );
    way.tick = world.tick;
  }
  const share = speed / world.components.Character.get(self).speed;
  intent.yaw = way.yaw;
  intent.moveX = share * forwardX(way.yaw);
  intent.moveZ = share * forwardZ(way.yaw);
  return false;
}

/** m/s, as people walk in a headset among furniture. */
export const STROLL = 0.9;

/** Nothing stops a player's body, so whatever its tree and its habits ask, an agent minds the fences itself. */
export function mindFences({ world, self, pose, intent }: Agent): void {
  const { round } = playAreaOf(world);
  const { speed } = world.components.Character.get(self);
  const wanted = length(intent.moveX, intent.moveZ);
  keepToGround(world, self, STROLL);
  // It has taken over from someone who strayed.
  const isWedged = wanted > 0 && length(intent.moveX, intent.moveZ) === 0;
  if (!isWedged && round.plan.cellUnder(pose) !== NO_CELL) return;
  const back = yawTowards(pose, round.plan.grid.centreOf(cellNearest(round, pose)));
  intent.moveX = (forwardX(back) * STROLL) / speed;
  intent.moveZ = (forwardZ(back) * STROLL) / speed;
}
