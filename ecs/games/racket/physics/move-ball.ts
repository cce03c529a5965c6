import { clamp, distance3, type Point3 } from "../../../core/math.ts";
import { type Court, isOverTable } from "../court.ts";
import { bounce, type Surface } from "./bounce.ts";
import { type Ball, copyOf, fly } from "./flight.ts";
import { type RacketMotion, racketAt, type Swing } from "./swing.ts";
import { dot, plus, scaled, sizeOf, unit } from "./vector.ts";

export type Touched = "table" | "side" | "net" | "floor" | "racket";

/** Told of each contact, with the ball as it leaves it. `speed` is the m/s at which the two met. */
export type ContactListener = (touched: Touched, ball: Ball, speed: number) => void;

/** Metres. */
export const TABLE_THICKNESS = 0.03;
export const RACKET_THICKNESS = 0.012;

const NET: Surface = { restitution: 0.12, friction: 0.6, grip: 0 };
const FLOOR: Surface = { restitution: 0.7, friction: 0.3, grip: 0 };
const UP: Point3 = { x: 0, y: 1, z: 0 };

/** Seconds. A step is shorter still for a ball that would go further than its own radius. */
const LONGEST_STEP = 1 / 600;

/** Metres from a racket's last pose beyond which it cannot be met in a tick. */
const OUT_OF_PLAY = 1.5;

/** A contact whose normal points less upwards than this is with the table's side, which is no part of its top. */
const EDGE = 0.3;

/** Moves a ball from one of the world's times to a later one. */
export function moveBall(
  court: Court,
  ball: Ball,
  from: number,
  to: number,
  swing: Swing,
  listener?: ContactListener,
): void {
  const radius = court.ball.diameter / 2;
  const isInPlay = swing.length > 1 && distance3(ball.at, swing[swing.length - 1].at) < OUT_OF_PLAY;
  for (let time = from; to - time > 1e-9; ) {
    const seconds = Math.min(to - time, LONGEST_STEP, radius / (sizeOf(ball.velocity) || 1));
    const before = isInPlay ? copyOf(ball) : undefined;
    fly(ball, court.ball, seconds);
    if (before) meetRacket(court, before, ball, time, seconds, swing, listener);
    meetFixtures(court, ball, listener);
    time += seconds;
  }
}

/** By which side of the face the ball is on at each end of a step, so that no speed can take one through the other. */
function meetRacket(
  court: Court,
  before: Ball,
  ball: Ball,
  time: number,
  seconds: number,
  swing: Swing,
  listener?: ContactListener,
): void {
  const [start, end] = [racketAt(swing, time), racketAt(swing, time + seconds)];
  if (!start || !end) return;
  const radius = court.ball.diameter / 2;
  const touching = radius + RACKET_THICKNESS / 2;
  const side = Math.sign(heightOver(start, before.at)) || 1;
  const [was, is] = [side * heightOver(start, before.at), side * heightOver(end, ball.at)];
  if (is >= touching || is >= was) return;

  const early = seconds * clamp((was - touching) / (was - is), 0, 1);
  const racket = racketAt(swing, time + early) ?? start;
  fly(before, court.ball, early);
  const offset = plus(plus(before.at, racket.at, -1), racket.normal, -heightOver(racket, before.at));
  if (sizeOf(offset) > court.racket.diameter / 2 + radius / 2) return;

  const normal = scaled(racket.normal, side);
  // A face that turns moves faster at one edge than at the other.
  const moving = plus(racket.velocity, racket.normal, -dot(offset, racket.turning));
  const speed = dot(plus(moving, before.velocity, -1), normal);
  if (speed <= 0) return;
  before.at = plus(plus(racket.at, offset), normal, touching);
  bounce(before, radius, court.racket, normal, moving);
  listener?.("racket", before, speed);
  fly(before, court.ball, seconds - early);
  Object.assign(ball, before);
}

function heightOver(racket: RacketMotion, at: Point3): number {
  return dot(plus(at, racket.at, -1), racket.normal);
}

function meetFixtures(court: Court, ball: Ball, listener?: ContactListener): void {
  const { table, net } = court;
  const { x, y, z } = ball.at;
  const radius = court.ball.diameter / 2;
  if (y >= table.height + net.height + radius) return;
  const [across, along] = [table.width / 2, table.length / 2];
  if (Math.abs(z) < radius) {
    const reach = across + net.overhang;
    const nearest = {
      x: clamp(x, -reach, reach),
      y: clamp(y, table.height, table.height + net.height),
      z: 0,
    };
    meet(ball, radius, nearest, NET, () => "net", listener);
  }
  if (y >= table.height + radius) return;
  if (y < radius) {
    const isCourt = table.height === 0 && isOverTable(court, ball.at, radius / 2);
    // Below the floor, the nearest point would push it further down.
    ball.at.y = Math.max(y, radius / 100);
    meet(
      ball,
      radius,
      { x, y: 0, z },
      isCourt ? table : FLOOR,
      () => (isCourt ? "table" : "floor"),
      listener,
    );
  } else {
    const height = clamp(y, table.height - TABLE_THICKNESS, table.height);
    const nearest = { x: clamp(x, -across, across), y: height, z: clamp(z, -along, along) };
    meet(ball, radius, nearest, table, (normal) => (normal.y > EDGE ? "table" : "side"), listener);
  }
}

/** With the nearest point of something that stands still, which for an edge or the net's cord gives a slanted bounce. */
function meet(
  ball: Ball,
  radius: number,
  nearest: Point3,
  surface: Surface,
  nameOf: (normal: Point3) => Touched,
  listener?: ContactListener,
): void {
  const away = plus(ball.at, nearest, -1);
  const depth = radius - sizeOf(away);
  if (depth <= 0) return;
  const normal = depth < radius ? unit(away) : UP;
  const speed = -dot(ball.velocity, normal);
  // Back to where it touched, and then on again.
  const late = speed > 0 ? Math.min(LONGEST_STEP, depth / speed) : 0;
  ball.at = plus(plus(ball.at, ball.velocity, -late), normal, depth - late * speed);
  bounce(ball, radius, surface, normal);
  if (speed > 0) listener?.(nameOf(normal), ball, speed);
  ball.at = plus(ball.at, ball.velocity, late);
}
