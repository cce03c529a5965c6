import { type Agent, agentMemory } from "../../../agents/agent.ts";
import { type Leaf, type Outcome, plainAction, plainCondition } from "../../../agents/leaf.ts";
import { clamp, distance3, length, type Point, type Point3 } from "../../../core/math.ts";
import { createRandom, type Random, randomBetween, randomNormal } from "../../../core/random.ts";
import { SECONDS_PER_TICK, toTicks } from "../../../core/rules.ts";
import { MEETING } from "../court.ts";
import { gymOf, type Served } from "../gym.ts";
import { plus, scaled, sizeOf, unit, ZERO } from "../physics/vector.ts";
import { LIMITS, racketOf, wishOf } from "./arm.ts";
import { findMeeting, findStroke, poseOnStroke, type Stroke } from "./stroke.ts";

/** Seconds before it meets the ball for which the racket is on its line, and after for which it follows through, and its m/s². */
const SWING = { before: 0.07, after: 0.06, acceleration: 40 };

/** Metres to one side at which it likes to meet a ball. */
const AT_EASE = 0.25;

/**
 * With a profile, the standard deviations of a stroke at leisure: in metres for each m/s of the ball, in seconds and in
 * radians. They are a model's, and not measured. Haste adds to them, as it does to any aimed movement (Fitts, 1954).
 */
const SCATTER = { place: 0.0045, time: 0.004, angle: 0.022 };

/** m/s that the hand has to average, at which those are doubled. */
const HASTY = 1;

/** How much the last ball counts in where it waits for the next. */
const LATELY = 0.35;

/** The ball that it has its eye on, its stroke for that if there can be one, and where it has been meeting balls. */
const planOf = agentMemory((): { ball?: Served; stroke?: Stroke; usual?: Point3 } => ({}));

function nowOf({ world }: Agent): number {
  return world.tick * SECONDS_PER_TICK;
}

/** The stroke that it is making, for the oldest ball that it has had time to see and can still meet. */
function strokeOf(agent: Agent): Stroke | undefined {
  const { world } = agent;
  const plan = planOf(agent);
  if (plan.stroke && nowOf(agent) < plan.stroke.time + SWING.after) return plan.stroke;
  const [ball] = world.components.Served.entities
    .map((entity) => world.components.Served.get(entity))
    .filter(
      ({ tick, phase }) => tick > (plan.ball?.tick ?? -1) && (phase === "coming" || phase === "bounced"),
    )
    .sort((a, b) => a.tick - b.tick);
  if (!ball || world.tick - ball.tick < toTicks(LIMITS.reaction)) return undefined;
  plan.ball = ball;
  plan.stroke = planStroke(agent, ball);
  const { at } = plan.stroke ?? {};
  if (at) plan.usual = plus(at, plus(plan.usual ?? at, at, -1), 1 - LATELY);
  return plan.stroke;
}

function planStroke(agent: Agent, served: Served): Stroke | undefined {
  const { world, self } = agent;
  const { court } = gymOf(world);
  const meeting = findMeeting(court, served, nowOf(agent));
  if (!meeting) return undefined;
  const random = createRandom(world.seed, served.tick);
  const { width, length: long } = court.table;
  const target = {
    x: randomBetween(random, -0.15, 0.15) * width,
    z: -randomBetween(random, 0.27, 0.35) * long,
  };
  const stroke = findStroke(court, meeting, target);
  const profile = world.components.Brain.get(self).habits?.profile;
  if (!profile) return stroke;
  const haste = distance3(racketOf(agent).at, stroke.at) / (stroke.time - nowOf(agent)) / HASTY;
  const scale = (profile.strokeScatter ?? 1) * (1 + haste);
  return {
    time: stroke.time + scale * SCATTER.time * randomNormal(random),
    at: plus(stroke.at, blur(random), scale * SCATTER.place * sizeOf(meeting.ball.velocity)),
    normal: unit(plus(stroke.normal, blur(random), scale * SCATTER.angle)),
    velocity: stroke.velocity,
  };
}

function blur(random: Random): Point3 {
  return { x: randomNormal(random), y: randomNormal(random), z: randomNormal(random) };
}

function stepTowards(agent: Agent, { x, z }: Point): void {
  const { world, self, pose, intent } = agent;
  wishOf(agent).steps = true;
  const metres = length(x - pose.x, z - pose.z);
  // No faster than it can stop from.
  const speed = Math.min(Math.sqrt(LIMITS.footAcceleration * metres), 8 * metres);
  const share = Math.min(1, speed / world.components.Character.get(self).speed) / (metres || 1);
  intent.moveX = share * (x - pose.x);
  intent.moveZ = share * (z - pose.z);
}

/** No further than it has to, to meet a ball at this place. */
function stepWithinReach(agent: Agent, { x, z }: Point, ease: number): void {
  const { table } = gymOf(agent.world).court;
  const behindTable = table.height > 0 ? table.length / 2 + 0.15 : 0;
  const deep = clamp(agent.pose.z, z + MEETING - ease / 2, z + MEETING + ease / 2);
  stepTowards(agent, { x: clamp(agent.pose.x, x - ease, x + ease), z: Math.max(behindTable, deep) });
}

function stepToBall(agent: Agent): Outcome {
  const stroke = strokeOf(agent);
  if (stroke) stepWithinReach(agent, stroke.at, AT_EASE + gymOf(agent.world).court.racket.reach);
  return stroke ? "done" : "failed";
}

function swing(agent: Agent): Outcome {
  const stroke = strokeOf(agent);
  if (!stroke) return "failed";
  const next = nowOf(agent) + SECONDS_PER_TICK;
  // It waits at the end of its backswing, gathers speed evenly, and then keeps to its line.
  const gathering = sizeOf(stroke.velocity) / SWING.acceleration;
  const early = clamp(stroke.time - SWING.before - next, 0, gathering);
  const line = Math.max(next, stroke.time - SWING.before) - early + early ** 2 / (2 * gathering);
  const { at, normal } = poseOnStroke(stroke, line);
  wishOf(agent).racket = { at, normal, velocity: scaled(stroke.velocity, 1 - early / gathering) };
  return "done";
}

function getReady(agent: Agent): Outcome {
  const { stance, table } = gymOf(agent.world).court;
  stepWithinReach(agent, planOf(agent).usual ?? { x: 0, z: stance - MEETING }, AT_EASE / 2);
  const at = { x: agent.pose.x, y: Math.max(0.8, table.height + 0.3), z: agent.pose.z - MEETING / 2 };
  wishOf(agent).racket = { at, normal: { x: 0, y: 0, z: -1 }, velocity: ZERO };
  return "done";
}

/** Each takes one step and is done, so that the tree weighs everything again on each tick. */
export const RACKET_LEAVES: Record<string, Leaf> = {
  SeesBall: plainCondition(
    "player",
    "A ball is coming that it has had time to see.",
    (agent) => strokeOf(agent) !== undefined,
  ),
  StepToBall: plainAction(
    "player",
    "Moves its feet towards where it will meet that ball. Fails if there is none.",
    stepToBall,
  ),
  Swing: plainAction(
    "player",
    "Draws the racket back, and swings through that ball. Fails if there is none.",
    swing,
  ),
  GetReady: plainAction(
    "player",
    "Waits where the balls have been coming, with the racket in front.",
    getReady,
  ),
};
