import { addEntity, commitRemovals, removeEntity } from "bitecs";
import { emit } from "../../core/events.ts";
import { length, type Point } from "../../core/math.ts";
import { mixSeed } from "../../core/random.ts";
import { SECONDS_PER_TICK, toTicks } from "../../core/rules.ts";
import { isFinished, type World } from "../../core/world.ts";
import { FloorPlan } from "../../space/plans/floor-plan.ts";
import { CROUCHED } from "./body.ts";
import { Cover } from "./cover.ts";
import type { FitLevel } from "./level.ts";
import { currentTally, playAreaOf, type Round } from "./play-area.ts";
import { addRobot } from "./robots/robots.ts";
import { toSpace } from "./spaces/alignment.ts";
import { clearanceAt } from "./spaces/clearance.ts";
import { DEFAULT_WEIGHTS } from "./synthesis/cost.ts";
import { type Layout, layOut } from "./synthesis/lay-out.ts";
import type { Site } from "./synthesis/site.ts";
import { treasuresOf } from "./treasure/gather-treasure.ts";

/** Between winning a round and the next, to enjoy it in. */
const PAUSE_TICKS = toTicks(2);

/** The first round's is the one that `tandem fit` gives for the level's seed. */
export function layoutFor(
  site: Site,
  { play, targets, seed }: FitLevel,
  stage: number,
  standing?: Point,
): Layout {
  const { variation } = targets;
  const own = stage === 0 ? seed : mixSeed(seed, stage);
  return layOut({ site, play, variation, weights: DEFAULT_WEIGHTS, strategy: "varied", seed: own, standing })
    .layout;
}

/** Clears away the last round, and spawns a layout's items. */
export function beginRound(world: World, layout: Layout): Round {
  const { Treasure, Robot, Pose } = world.components;
  for (const entity of [...Treasure.entities, ...Robot.entities]) removeEntity(world, entity);
  commitRemovals(world);
  for (const item of layout.items) {
    const { kind, x, z, height } = item;
    if (kind === "robot") addRobot(world, item);
    else {
      const entity = addEntity(world);
      Pose.add(entity, { x, y: height, z, yaw: 0 });
      Treasure.add(entity, { kind, state: kind === "key" ? "hidden" : "out", side: 0 });
    }
  }
  const plan = new FloorPlan(layout.passages.grid, layout.passages.cells);
  world.floorPlan = plan;
  return { ...layout, stage: world.stage, tick: world.tick, plan, cover: new Cover(layout) };
}

/** Adds this tick to the round's tally, whoever is playing. */
export function measureRound(world: World): void {
  if (isFinished(world)) return;
  const { Character, Pose, Brain, Intent } = world.components;
  const [player] = world.players;
  const { space, alignment, margin } = playAreaOf(world).site.survey;
  const { velocity } = Character.get(player);
  const clearance = clearanceAt(space, toSpace(alignment, Pose.get(player)));
  const tally = currentTally(world);
  tally.ticks++;
  tally.walked += length(velocity.x, velocity.z) * SECONDS_PER_TICK;
  tally.nearestReal = Math.min(tally.nearestReal, clearance);
  if (clearance < margin) tally.marginTicks++;
  if (Intent.get(player).eyes < CROUCHED) tally.crouchedTicks++;
  if (Brain.has(player)) tally.agentTicks++;
}

/** A moment after a round is won, a new layout grows round where the player stands. */
export function advanceRounds(world: World): void {
  const area = playAreaOf(world);
  const [player] = world.players;
  const isWon =
    world.components.Robot.entities.length === 0 && treasuresOf(world, "chest", "out").length === 0;
  if (isFinished(world) || !isWon) return;
  if (area.nextRoundAt === undefined) emit(world, "solved", player);
  area.nextRoundAt ??= world.tick + (world.stage + 1 < world.stages.length ? PAUSE_TICKS : 0);
  if (world.tick < area.nextRoundAt) return;
  area.nextRoundAt = undefined;
  world.stage++;
  if (isFinished(world)) return;
  const { x, z } = world.components.Pose.get(player);
  area.round = beginRound(world, layoutFor(area.site, area.level, world.stage, { x, z }));
  emit(world, "grown", player);
}
