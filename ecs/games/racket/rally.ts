import { commitRemovals, removeEntity } from "bitecs";
import { emit } from "../../core/events.ts";
import { SECONDS_PER_TICK, toTicks } from "../../core/rules.ts";
import type { Entity } from "../../core/store.ts";
import type { World } from "../../core/world.ts";
import { spotOf } from "./court.ts";
import { currentTally, gymOf } from "./gym.ts";
import type { Ball } from "./physics/flight.ts";
import { moveBall, type Touched } from "./physics/move-ball.ts";
import type { CountedBall } from "./tally.ts";

/** Ticks after which a ball that is still in play is given up, and for which one that has been counted bounces on. */
const LONGEST = toTicks(6);
const LINGERING = toTicks(1.2);

/** m/s under which a ball rolls, and makes no sound. */
const ROLLING = 0.25;

const SOUNDS = { table: "bounced", side: "bounced", net: "netted", floor: "dropped" } as const;
const VERDICTS = { returned: "returned", lost: "missed", mistake: "faulted" } as const;

/** Moves every ball through this tick, and counts how each ends. */
export function moveBalls(world: World): void {
  const { Served, Pose, Intent } = world.components;
  const { swing = [] } = Intent.get(world.players[0]);
  const time = world.tick * SECONDS_PER_TICK;
  for (const entity of Served.entities) {
    const ball = Served.get(entity);
    moveBall(gymOf(world).court, ball, time, time + SECONDS_PER_TICK, swing, (touched, state, speed) => {
      if (touched !== "racket" && speed > ROLLING) emit(world, SOUNDS[touched], entity);
      judge(world, entity, touched, state);
    });
    Object.assign(Pose.get(entity), ball.at);
    if (world.tick - ball.tick > LONGEST) judge(world, entity, "floor", ball);
  }
  for (const entity of Served.entities.filter((each) => world.tick >= Served.get(each).until))
    removeEntity(world, entity);
  commitRemovals(world);
}

/** A ball that is struck is returned if it next bounces on the far half. It may touch the net on its way. */
function judge(world: World, entity: Entity, touched: Touched, { at }: Ball): void {
  const ball = world.components.Served.get(entity);
  if (ball.phase === "done" || touched === "net") return;
  if (ball.phase === "struck") {
    if (touched !== "racket")
      count(world, entity, touched === "table" && at.z < 0 ? "returned" : "mistake", { at });
  } else if (touched === "racket") {
    ball.phase = "struck";
    emit(world, "struck", entity, world.players[0]);
  } else if (touched === "floor") count(world, entity, "lost", { at });
  else if (touched === "table" && at.z > 0 && ball.phase === "coming") {
    const [tally, [x, y]] = [currentTally(world), ball.shot.bounce];
    ball.phase = "bounced";
    tally.landed++;
    tally.aimError = Math.max(tally.aimError, Math.hypot(at.x - x, at.z + y));
  }
}

function count(
  world: World,
  entity: Entity,
  outcome: CountedBall["outcome"],
  { at }: Pick<Ball, "at">,
): void {
  const [ball, gym, tally] = [world.components.Served.get(entity), gymOf(world), currentTally(world)];
  ball.phase = "done";
  ball.until = world.tick + LINGERING;
  gym.streak = outcome === "returned" ? gym.streak + 1 : 0;
  tally.longestStreak = Math.max(tally.longestStreak, gym.streak);
  tally.balls.push({ outcome, bounce: ball.shot.bounce, end: spotOf(at) });
  emit(world, VERDICTS[outcome], entity, world.players[0]);
}
