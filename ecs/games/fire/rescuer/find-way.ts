import { type Agent, agentMemory } from "../../../agents/agent.ts";
import { distance, forwardX, forwardZ, type Point, yawTowards } from "../../../core/math.ts";
import { DistanceField } from "../../../space/plans/distance-field.ts";
import { cellsAhead } from "../../../space/plans/follow-field.ts";
import { evacuationOf } from "../evacuation.ts";
import type { Flames } from "../flames/flames.ts";

// An agent knows what the minimap shows: the plan, the exits, the fires and where everybody is.

/** Metres along its way at which it stops for a fire. */
const FIRE_AHEAD = 2.5;

/** Ticks for which it keeps a heading. */
const GLANCE = 3;

interface Wayfinding {
  /** To a cell, round the fires as they were at that version. It was last worked on at that tick. */
  own: { field: DistanceField; goal: number; version: number; isReady: boolean; tick: number } | undefined;
  /** The fire that stopped it on its way. */
  blockedBy: Flames | undefined;
  heading: { yaw: number; tick: number; field: DistanceField | undefined };
}

export const wayfindingOf = agentMemory(
  (): Wayfinding => ({
    own: undefined,
    blockedBy: undefined,
    heading: { yaw: 0, tick: 0, field: undefined },
  }),
);

/** It follows the fire that it fights onto the cells that the flames have left. */
export function cellOf(agent: Agent): number {
  const { plan, ways, flames } = evacuationOf(agent.world);
  const { blockedBy } = wayfindingOf(agent);
  const under = plan.cellUnder(agent.pose);
  return blockedBy && flames[ways.burning[under] - 1] === blockedBy ? under : ways.cellOf(agent.pose);
}

/**
 * Through the fewest fires, and then the shortest. A long way takes some ticks to work out, and is missing until then.
 * It serves until the agent asks for a way elsewhere.
 */
export function wayTo(agent: Agent, goal: number): DistanceField | undefined {
  const { world } = agent;
  const { plan, ways } = evacuationOf(world);
  const memory = wayfindingOf(agent);
  memory.own ??= { field: new DistanceField(plan.grid), goal, version: 0, isReady: false, tick: -1 };
  const { own } = memory;
  const cell = cellOf(agent);
  const isOffIt = own.isReady && own.tick < world.tick && !own.field.reaches(cell);
  if (own.goal !== goal || own.version !== ways.version || isOffIt) {
    own.field.begin([[goal, 0]], { zones: ways.burning, targets: [cell] });
    Object.assign(own, { goal, version: ways.version, isReady: false, tick: -1 });
    memory.heading.field = undefined;
  }
  if (!own.isReady && own.tick < world.tick) [own.isReady, own.tick] = [own.field.carryOn(), world.tick];
  return own.isReady && own.field.reaches(cell) ? own.field : undefined;
}

/** The first fire on the next few metres of a way. */
export function fireOn(agent: Agent, field: DistanceField): Flames | undefined {
  const { ways, flames } = evacuationOf(agent.world);
  const cell = cellOf(agent);
  if (field.entriesTo(cell) === 0) return undefined;
  const burning = cellsAhead(field, cell, FIRE_AHEAD).find((each) => ways.burning[each]);
  return burning === undefined ? undefined : flames[ways.burning[burning] - 1];
}

/** Walks on, unless a fire stops it. */
export function walkAlong(agent: Agent, field: DistanceField): void {
  const memory = wayfindingOf(agent);
  memory.blockedBy = fireOn(agent, field);
  if (!memory.blockedBy) stepAlong(agent, field);
}

export function stepAlong(agent: Agent, field: DistanceField): void {
  const { world, pose, intent } = agent;
  const { heading } = wayfindingOf(agent);
  if (heading.field !== field || world.tick - heading.tick >= GLANCE) {
    const waypoint = evacuationOf(world).ways.waypoint(field, pose, cellOf(agent));
    Object.assign(heading, { yaw: yawTowards(pose, waypoint), tick: world.tick, field });
  }
  intent.yaw = heading.yaw;
  intent.moveX = forwardX(heading.yaw);
  intent.moveZ = forwardZ(heading.yaw);
}

export function face({ pose, intent }: Agent, at: Point): void {
  if (distance(pose, at) > 0) intent.yaw = yawTowards(pose, at);
}
