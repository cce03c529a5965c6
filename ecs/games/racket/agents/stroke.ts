import { cheapest, distance, type Point, type Point3 } from "../../../core/math.ts";
import { SECONDS_PER_TICK } from "../../../core/rules.ts";
import { type Court, MEETING } from "../court.ts";
import type { Served } from "../gym.ts";
import { bounce } from "../physics/bounce.ts";
import { arcOf, type Ball, copyOf } from "../physics/flight.ts";
import { moveBall, RACKET_THICKNESS } from "../physics/move-ball.ts";
import type { RacketPose } from "../physics/swing.ts";
import { plus } from "../physics/vector.ts";

/** A ball as it will be when it is best met, and the world's time then. */
export interface Meeting {
  ball: Ball;
  time: number;
}

/** A racket that passes through this pose at a steady velocity. */
export interface Stroke extends RacketPose {
  velocity: Point3;
}

/** Seconds: for which a ball is followed, and after its bounce before it can be met. */
const LONGEST = 3;
const SETTLING = 0.05;

/** Metres over the table under which a falling ball is met at once, as shares of the net's height. */
const LOW = 1.2;

/** Where the ball comes level with the player, or sooner if it would be too low there. Nothing, if it never bounces on their half. */
export function findMeeting(court: Court, served: Served, now: number): Meeting | undefined {
  const ball = copyOf(served);
  const low = court.table.height + Math.min(0.5, LOW * court.net.height);
  let bouncedAt = served.phase === "bounced" ? now - SETTLING : Number.POSITIVE_INFINITY;
  for (let time = now + SECONDS_PER_TICK; time < now + LONGEST; time += SECONDS_PER_TICK) {
    moveBall(court, ball, time - SECONDS_PER_TICK, time, [], (touched, { at }) => {
      if (touched === "table" && at.z > 0) bouncedAt = Math.min(bouncedAt, time);
    });
    const isDue = ball.at.z >= court.stance - MEETING || (ball.velocity.y < 0 && ball.at.y < low);
    if (isDue && time >= bouncedAt + SETTLING - 1e-9) return { ball, time };
  }
  return undefined;
}

/** The racket's forward speeds that are tried, as shares of the court's slowest serve, and its rise as a share of each. */
const PACES = [0.25, 0.45, 0.65, 0.8];
const RISE = 0.35;

/** Steps of Newton's method, the radians by which its slopes are taken, and the most by which it turns the face in one. */
const STEPS = 8;
const NUDGE = 0.005;
const LARGEST_TURN = 0.2;

function normalOf(yaw: number, pitch: number): Point3 {
  return { x: -Math.sin(yaw) * Math.cos(pitch), y: Math.sin(pitch), z: -Math.cos(yaw) * Math.cos(pitch) };
}

/** The gentlest stroke that sends a ball over the net to a place, or else the one that comes nearest. `force`, from 0 to 1, rules out the gentler ones. */
export function findStroke(court: Court, { ball, time }: Meeting, target: Point, force = 0): Stroke {
  const tried: (ReturnType<typeof aimFace> & { velocity: Point3 })[] = [];
  for (const pace of PACES.slice(Math.round(force * (PACES.length - 1)))) {
    const speed = pace * court.ranges.speed[0];
    const velocity = { x: 0, y: RISE * speed, z: -speed };
    tried.push({ ...aimFace(court, ball, velocity, target), velocity });
    if (tried[tried.length - 1].miss < court.ball.diameter) break;
  }
  const { normal, velocity } = cheapest(tried, ({ miss }) => miss) ?? tried[0];
  return { time, at: plus(ball.at, normal, -(court.ball.diameter + RACKET_THICKNESS) / 2), normal, velocity };
}

/** Turns the face of a racket with this velocity until the ball lands on the target. `miss` is in metres, and counts the net. */
function aimFace(
  court: Court,
  ball: Ball,
  velocity: Point3,
  target: Point,
): { normal: Point3; miss: number } {
  const arcAt = (yaw: number, pitch: number): ReturnType<typeof arcOf> => {
    const struck = copyOf(ball);
    bounce(struck, court.ball.diameter / 2, court.racket, normalOf(yaw, pitch), velocity);
    return arcOf(court, struck);
  };
  const limited = (radians: number): number => Math.max(-LARGEST_TURN, Math.min(LARGEST_TURN, radians || 0));
  let [yaw, pitch] = [Math.atan2(ball.at.x - target.x, ball.at.z - target.z), 0];
  let arc = arcAt(yaw, pitch);
  for (let step = 0; step < STEPS && distance(arc.landing, target) > court.ball.diameter / 4; step++) {
    const { x, z } = arc.landing;
    const [byYaw, byPitch] = [arcAt(yaw + NUDGE, pitch).landing, arcAt(yaw, pitch + NUDGE).landing];
    const [a, b, c, d] = [byYaw.x - x, byPitch.x - x, byYaw.z - z, byPitch.z - z];
    const scale = NUDGE / (a * d - b * c);
    yaw += limited(scale * (d * (target.x - x) - b * (target.z - z)));
    pitch += limited(scale * (a * (target.z - z) - c * (target.x - x)));
    arc = arcAt(yaw, pitch);
  }
  const tooLow = Math.max(0, court.net.height / 3 - arc.clearance);
  return { normal: normalOf(yaw, pitch), miss: distance(arc.landing, target) + 5 * tooLow };
}

export function poseOnStroke({ time, at, normal, velocity }: Stroke, when: number): RacketPose {
  return { time: when, at: plus(at, velocity, when - time), normal };
}
