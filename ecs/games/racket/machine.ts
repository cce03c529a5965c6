import { commitRemovals, removeComponent, removeEntity } from "bitecs";
import { emit } from "../../core/events.ts";
import { toTicks } from "../../core/rules.ts";
import type { World } from "../../core/world.ts";
import { currentTally, gymOf } from "./gym.ts";
import { launchOf, type Shot, widthOf } from "./shot.ts";

/** The share of its width that the current drill keeps, so that no ball takes the player further than they can go. */
export function narrowingOf(world: World): number {
  const { leeway = Number.POSITIVE_INFINITY } = world.components.Intent.get(world.players[0]);
  return Math.min(1, Math.max(0, leeway) / (gymOf(world).width || 1));
}

/** The next shot as it will be served. Nothing if there is none, or it is a recorded stroke that goes too wide. */
export function nextShot(world: World): Shot | undefined {
  const { waiting, court, width } = gymOf(world);
  const shot = world.components.Shot.find(waiting[waiting.length - 1]);
  const share = narrowingOf(world);
  if (!shot || share === 1) return shot;
  if (shot.stroke) return widthOf(court, shot) <= share * width ? shot : undefined;
  return { ...shot, bounce: [share * shot.bounce[0], shot.bounce[1]] };
}

/** Turns the shot that is due into a ball. */
export function serveShots(world: World): void {
  const { Shot, Served, Pose } = world.components;
  const gym = gymOf(world);
  if (world.tick < gym.dueTick || gym.waiting.length === 0) return;
  const [shot, tally] = [nextShot(world), currentTally(world)];
  const [entity] = gym.waiting.splice(-1);
  tally.narrowed = Math.min(tally.narrowed, narrowingOf(world));
  if (shot) {
    const ball = launchOf(gym.court, shot);
    removeComponent(world, entity, Shot);
    Served.add(entity, { ...ball, shot, tick: world.tick, phase: "coming", until: Number.POSITIVE_INFINITY });
    Pose.add(entity, { ...ball.at, yaw: 0 });
    gym.dueTick = Math.max(gym.dueTick, world.tick - 1) + shot.interval * toTicks(1);
    tally.shots++;
    emit(world, "served", entity);
  } else removeEntity(world, entity);
  commitRemovals(world);
}
