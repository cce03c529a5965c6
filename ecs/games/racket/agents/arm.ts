import { type Agent, agentMemory } from "../../../agents/agent.ts";
import { RIGHT } from "../../../core/intent.ts";
import { clamp, type Point3 } from "../../../core/math.ts";
import { SECONDS_PER_TICK } from "../../../core/rules.ts";
import { gymOf } from "../gym.ts";
import { CURVE_POSES } from "../physics/swing.ts";
import { atMost, plus, scaled, sizeOf, unit, ZERO } from "../physics/vector.ts";

/** A person's limits, in metres, seconds and radians. The reach is from the body's axis to the hand, with a lean. */
export const LIMITS = {
  reach: 0.85,
  handSpeed: 9,
  handAcceleration: 60,
  turnRate: 15,
  footAcceleration: 9,
  /** From a serve until it is seen where the ball will go. */
  reaction: 0.15,
};

/** Metres of the racket's middle above the floor. */
const HEIGHTS = { least: 0.15, most: 2.3 };

/** The share of its acceleration that it counts on for stopping. */
const BRAKING = 0.7;

/** Where a racket is or should be, and how it moves. */
export interface Carriage {
  at: Point3;
  normal: Point3;
  velocity: Point3;
}

/** What its tree asks for by the end of this tick. With nothing, as in a lapse of attention, the racket and the feet slow to a stop. */
export const wishOf = agentMemory((): { racket?: Carriage; steps?: boolean } => ({}));

const bodyOf = agentMemory((): { racket?: Carriage; stride: Point3 } => ({ stride: ZERO }));

export function racketOf(agent: Agent): Carriage {
  const { pose, world } = agent;
  const at = { x: pose.x, y: Math.max(0.8, gymOf(world).court.table.height + 0.25), z: pose.z - 0.3 };
  return bodyOf(agent).racket ?? { at, normal: { x: 0, y: 0, z: -1 }, velocity: ZERO };
}

/** Whatever its tree and its habits ask, an agent's feet and hand get there no faster than a person's. */
export function moveArm(agent: Agent): void {
  const { world, self, pose, intent } = agent;
  const [body, wish, held] = [bodyOf(agent), wishOf(agent), racketOf(agent)];
  const { speed } = world.components.Character.get(self);
  const stride = atMost({ x: speed * intent.moveX, y: 0, z: speed * intent.moveZ }, wish.steps ? speed : 0);
  body.stride = plus(
    body.stride,
    atMost(plus(stride, body.stride, -1), LIMITS.footAcceleration * SECONDS_PER_TICK),
  );
  intent.moveX = body.stride.x / speed;
  intent.moveZ = body.stride.z / speed;
  intent.yaw = 0;

  const wanted = wish.racket ?? { ...held, velocity: ZERO };
  wish.racket = wish.steps = undefined;
  const gap = plus(plus(wanted.at, wanted.velocity, -SECONDS_PER_TICK), held.at, -1);
  const closing = Math.min(
    Math.sqrt(2 * BRAKING * LIMITS.handAcceleration * sizeOf(gap)),
    sizeOf(gap) / SECONDS_PER_TICK,
  );
  const asked = atMost(plus(wanted.velocity, unit(gap), closing), LIMITS.handSpeed);
  const moving = plus(
    held.velocity,
    atMost(plus(asked, held.velocity, -1), LIMITS.handAcceleration * SECONDS_PER_TICK),
  );
  const free = plus(held.at, moving, SECONDS_PER_TICK);
  const out = atMost(
    { x: free.x - pose.x, y: 0, z: free.z - pose.z },
    LIMITS.reach + gymOf(world).court.racket.reach,
  );
  const at = { x: pose.x + out.x, y: clamp(free.y, HEIGHTS.least, HEIGHTS.most), z: pose.z + out.z };
  const normal = unit(
    plus(held.normal, atMost(plus(wanted.normal, held.normal, -1), LIMITS.turnRate * SECONDS_PER_TICK)),
  );
  // Poses from before it had the seat are another hand's.
  const earlier = body.racket ? (intent.swing ?? []).slice(1 - CURVE_POSES) : [];
  body.racket = { at, normal, velocity: scaled(plus(at, held.at, -1), 1 / SECONDS_PER_TICK) };
  intent.swing = [...earlier, { time: (world.tick + 1) * SECONDS_PER_TICK, at, normal }];
  Object.assign(intent.hands[RIGHT], { x: out.x, y: at.y, z: out.z, grip: true });
}
