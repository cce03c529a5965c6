import { PIT } from "../content/tile-map.ts";
import { distance, forwardX, forwardZ, pointAhead, yawTowards } from "../core/math.ts";
import { STEP_HEIGHT } from "../core/rules.ts";
import { NONE } from "../core/store.ts";
import { partnerOf } from "../core/world.ts";
import { walkableLength } from "../space/navigation/walkable.ts";
import { groundBelow } from "../space/physics/ground.ts";
import type { Agent } from "./agent.ts";
import { walkerOf } from "./steer.ts";

// What a player does whatever its tree says.

/** Stops short of a pit. */
export function stopAtPits({ world, room, pose, intent }: Agent): void {
  if (room === NONE || (intent.moveX === 0 && intent.moveZ === 0)) return;
  const next = { x: pose.x + intent.moveX * 0.15, z: pose.z + intent.moveZ * 0.15 };
  const { chunk, x, z } = world.components.Placement.get(room);
  if (chunk.tiles.heightAt(Math.round(next.x - x), Math.round(next.z - z)) !== PIT) return;
  if (groundBelow(world, room, next, { halfX: 0.05, halfZ: 0.05 }, pose.y + STEP_HEIGHT) !== PIT) return;
  intent.moveX = intent.moveZ = 0;
}

/** With nothing better to do, steps out of the way of a partner who is walking into it. */
export function makeWay(agent: Agent): void {
  const { world, self, pose, intent } = agent;
  const { Pose, Intent, Holding } = world.components;
  const partner = partnerOf(world, self);
  const from = Pose.get(partner);
  if (intent.moveX !== 0 || intent.moveZ !== 0 || distance(pose, from) > 0.9) return;
  if (
    world.components.Member.find(Holding.targetOf(self))?.traits.heavy ||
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
