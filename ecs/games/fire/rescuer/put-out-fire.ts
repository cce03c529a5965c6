import { type Agent, agentMemory } from "../../../agents/agent.ts";
import type { Outcome } from "../../../agents/leaf.ts";
import { RIGHT } from "../../../core/intent.ts";
import { distance, forwardX, forwardZ, type Point } from "../../../core/math.ts";
import { cellsAhead } from "../../../space/plans/follow-field.ts";
import { evacuationOf } from "../evacuation.ts";
import { reachOf } from "../flames/flames.ts";
import { smokeAt, THICK } from "../smoke.ts";
import { cellOf, face, fireOn, stepAlong, wayfindingOf, wayTo } from "./find-way.ts";

/** Metres along the floor at which it aims, and in front of the body at which it holds the nozzle. */
const WORKING_RANGE = 3.2;
const HELD_OUT = 0.3;

const handleOf = agentMemory(() => ({ squeezedTick: Number.NEGATIVE_INFINITY }));

/** Sprays the nearest part of the fire's base, and goes after it as it shrinks. */
export function putOutFire(agent: Agent): Outcome {
  const { world, pose } = agent;
  const { plan } = evacuationOf(world);
  const wayfinding = wayfindingOf(agent);
  const flames = wayfinding.blockedBy;
  if (!flames?.strength) return "done";
  const field = wayTo(agent, flames.fire.cell);
  if (field) wayfinding.blockedBy = fireOn(agent, field) ?? flames;
  const base = (field ? cellsAhead(field, cellOf(agent), WORKING_RANGE) : [])
    .map((cell) => plan.grid.centreOf(cell))
    .find((place) => distance(place, flames) <= reachOf(flames) && plan.isInSight(pose, place));
  if (base) face(agent, base);
  else if (field) stepAlong(agent, field);
  const handle = handleOf(agent);
  if (base || handle.squeezedTick === world.tick - 1) {
    spray(agent, base ?? flames);
    handle.squeezedTick = world.tick;
  }
  return "running";
}

function spray({ world, pose, intent }: Agent, at: Point): void {
  const hand = intent.hands[RIGHT];
  const heldOut = Math.min(HELD_OUT, distance(pose, at) / 2);
  hand.x = forwardX(intent.yaw) * heldOut;
  hand.y = smokeAt(world, pose) > THICK ? 0.5 : 1;
  hand.z = forwardZ(intent.yaw) * heldOut;
  hand.grip = true;
  intent.aim.yaw = intent.yaw;
  intent.aim.pitch = intent.pitch = -Math.atan2(hand.y, distance(pose, at) - heldOut);
}
