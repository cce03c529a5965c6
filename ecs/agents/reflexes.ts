import { type Entity, NONE } from "../components/store.ts";
import { PIT } from "../content/tile-map.ts";
import {
  ahead,
  aside,
  distance,
  forwardX,
  forwardZ,
  length,
  type Point,
  pointAhead,
  yawTowards,
} from "../math.ts";
import { groundBelow } from "../physics/ground.ts";
import { partnerOf } from "../rooms/track.ts";
import { LUNGE, SECONDS_PER_TICK, STEP_HEIGHT, toTicks } from "../rules.ts";
import type { Agent } from "./agent.ts";
import { walkerOf } from "./navigation/steer.ts";
import { walkableLength } from "./navigation/walkable.ts";

// What a player does whatever its tree says.

const DIRECTIONS = 16;

/** Metres of a sidestep, and of clear air wanted beside a lunge. */
const SIDESTEP = 1.4;
const CLEARANCE = 0.25;

/** Ticks for which it keeps to a sidestep before judging again. */
const COMMITMENT = 5;

/** Leaves the line of any lunge that is coming, by the way nearest to where it was going. */
export function dodgeLunges(agent: Agent, reactionTicks: number): void {
  const { world, room, pose, intent, steering } = agent;
  if (world.components.Room.get(room).enemies.every((enemy) => ticksIntoAttack(agent, enemy) < reactionTicks))
    return;
  const next = { x: pose.x + intent.moveX * 0.2, z: pose.z + intent.moveZ * 0.2 };
  if (safetyAt(agent, pose) >= CLEARANCE && safetyAt(agent, next) >= CLEARANCE) return;
  if (world.tick >= steering.dodgeUntil) {
    steering.dodge = chooseSidestep(agent);
    steering.dodgeUntil = world.tick + COMMITMENT;
  }
  intent.moveX = steering.dodge.x;
  intent.moveZ = steering.dodge.z;
}

/** -1 if it is not attacking. */
function ticksIntoAttack({ world }: Agent, enemy: Entity): number {
  const { phase, phaseTicks } = world.components.Chaser.get(enemy);
  if (phase !== "windUp" && phase !== "lunge") return -1;
  return toTicks(LUNGE.windUpSeconds + (phase === "lunge" ? LUNGE.seconds : 0)) - phaseTicks;
}

function chooseSidestep(agent: Agent): Point {
  const { pose, intent } = agent;
  let best = { x: 0, z: 0 };
  let bestScore = 2 * safetyAt(agent, pose);
  for (let i = 0; i < DIRECTIONS; i++) {
    const yaw = (i * 2 * Math.PI) / DIRECTIONS;
    const way = { x: forwardX(yaw), z: forwardZ(yaw) };
    const along = (metres: number): Point => ({ x: pose.x + way.x * metres, z: pose.z + way.z * metres });
    const progress = 0.04 * (way.x * intent.moveX + way.z * intent.moveZ);
    const scoreOf = (metres: number): number =>
      safetyAt(agent, along(Math.min(metres, 0.4))) + safetyAt(agent, along(metres)) + progress;
    // Looking for walls is the costly part, so it is done only for a way that could win.
    if (scoreOf(SIDESTEP) <= bestScore) continue;
    const score = scoreOf(walkableLength(walkerOf(agent), pose, along(SIDESTEP)));
    if (score > bestScore) [best, bestScore] = [way, score];
  }
  return best;
}

/** Metres clear of every lunge, up to what is enough. */
function safetyAt(agent: Agent, at: Point): number {
  const { Room, Chaser } = agent.world.components;
  let safety = CLEARANCE;
  for (const enemy of Room.get(agent.room).enemies) {
    const { phase } = Chaser.get(enemy);
    if (phase === "windUp" || phase === "lunge") safety = Math.min(safety, gapTo(agent, enemy, at));
  }
  return safety;
}

/** Metres between a place and the strip that an enemy's lunge has yet to sweep. */
function gapTo({ world, self }: Agent, enemy: Entity, at: Point): number {
  const { Chaser, Character, Pose } = world.components;
  const { phase, phaseTicks } = Chaser.get(enemy);
  const pose = Pose.get(enemy);
  const sweep = LUNGE.speed * (phase === "lunge" ? phaseTicks * SECONDS_PER_TICK : LUNGE.seconds);
  const along = ahead(pose, at);
  const beyond = Math.max(0, -along, along - sweep);
  const contact = Character.get(enemy).radius + Character.get(self).radius + LUNGE.contact;
  return length(beyond, aside(pose, at)) - contact;
}

/** Stops short of a pit. */
export function mindTheGap({ world, room, pose, intent }: Agent): void {
  if (intent.moveX === 0 && intent.moveZ === 0) return;
  const next = { x: pose.x + intent.moveX * 0.15, z: pose.z + intent.moveZ * 0.15 };
  const { chunk, x, z } = world.components.Placement.get(room);
  if (chunk.tiles.heightAt(Math.round(next.x - x), Math.round(next.z - z)) !== PIT) return;
  if (groundBelow(world, room, next, { halfX: 0.05, halfZ: 0.05 }, pose.y + STEP_HEIGHT) !== PIT) return;
  intent.moveX = intent.moveZ = 0;
}

/** With nothing better to do, steps out of the way of a partner who is walking into it. */
export function makeWay(agent: Agent): void {
  const { world, self, pose, intent } = agent;
  const { Pose, Intent, Holder } = world.components;
  const partner = partnerOf(world, self);
  const from = Pose.get(partner);
  if (intent.moveX !== 0 || intent.moveZ !== 0 || distance(pose, from) > 0.9) return;
  if (
    world.components.Carriable.has(Holder.get(self).held) ||
    world.components.Character.get(self).ladder !== NONE
  ) {
    return;
  }
  const away = yawTowards(from, pose);
  const { moveX, moveZ } = Intent.get(partner);
  if (moveX * forwardX(away) + moveZ * forwardZ(away) < 0.6) return;
  stepAside(agent, away, Math.sign(moveZ * forwardX(away) - moveX * forwardZ(away)) || 1);
}

/** Walks at a slant to `away`, on `side` if there is room there. */
export function stepAside(agent: Agent, away: number, side: number): void {
  const { pose, intent } = agent;
  for (const turn of [side, -side, 0]) {
    const yaw = away + turn * 1.1;
    if (walkableLength(walkerOf(agent), pose, pointAhead(pose, 0.5, yaw)) < 0.25) continue;
    intent.moveX = forwardX(yaw);
    intent.moveZ = forwardZ(yaw);
    return;
  }
}
