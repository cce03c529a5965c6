import { type Entity, NONE } from "../components/store.ts";
import { PIT } from "../content/tile-map.ts";
import { ahead, aside, distance, forwardX, forwardZ, type Point, pointAhead, yawTowards } from "../math.ts";
import { groundBelow } from "../physics/ground.ts";
import { partnerOf } from "../rooms/track.ts";
import { LUNGE, SECONDS_PER_TICK, STEP_HEIGHT } from "../rules.ts";
import type { Agent } from "./agent.ts";
import { walkerOf } from "./navigation/steer.ts";
import { walkableLength } from "./navigation/walkable.ts";

// What a player does whatever its tree says.

const DIRECTIONS = 16;

/** Metres of a sidestep, and of clear air wanted beside a lunge. */
const SIDESTEP = 1.4;
const CLEARANCE = 0.25;

/** Leaves the line of any lunge that is coming, by the way nearest to where it was going. */
export function dodgeLunges(agent: Agent): void {
  const { world, room, pose, intent } = agent;
  const { Room, Chaser, Pose } = world.components;
  const attackers = Room.get(room).enemies.filter((enemy) => {
    const { phase } = Chaser.get(enemy);
    return (phase === "windUp" || phase === "lunge") && distance(pose, Pose.get(enemy)) < 6;
  });
  if (attackers.length === 0) return;
  const safety = (at: Point): number =>
    Math.min(CLEARANCE, ...attackers.map((enemy) => gapTo(agent, enemy, at)));
  const here = safety(pose);
  if (
    here >= CLEARANCE &&
    safety({ x: pose.x + intent.moveX * 0.2, z: pose.z + intent.moveZ * 0.2 }) >= CLEARANCE
  ) {
    return;
  }

  const { moveX, moveZ } = intent;
  let best = 2 * here;
  intent.moveX = intent.moveZ = 0;
  for (let i = 0; i < DIRECTIONS; i++) {
    const heading = { ...pose, yaw: (i * 2 * Math.PI) / DIRECTIONS };
    const room = walkableLength(walkerOf(agent), pose, pointAhead(heading, SIDESTEP));
    const [x, z] = [forwardX(heading.yaw), forwardZ(heading.yaw)];
    const soon = safety(pointAhead(heading, Math.min(room, 0.4)));
    const score = soon + safety(pointAhead(heading, room)) + 0.04 * (x * moveX + z * moveZ);
    if (score > best) [best, intent.moveX, intent.moveZ] = [score, x, z];
  }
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
  return Math.hypot(beyond, aside(pose, at)) - contact;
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
  const side = Math.sign(moveZ * forwardX(away) - moveX * forwardZ(away)) || 1;
  for (const turn of [side, -side, 0]) {
    const heading = { ...pose, yaw: away + turn * 1.1 };
    if (walkableLength(walkerOf(agent), pose, pointAhead(heading, 0.5)) < 0.25) continue;
    intent.moveX = forwardX(heading.yaw);
    intent.moveZ = forwardZ(heading.yaw);
    return;
  }
}
