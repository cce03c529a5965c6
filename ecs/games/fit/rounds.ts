import { addEntity, commitRemovals, removeEntity } from "bitecs";
import { emit } from "../../core/events.ts";
import { length, type Point } from "../../core/math.ts";
import { mixSeed } from "../../core/random.ts";
import { SECONDS_PER_TICK, toTicks } from "../../core/rules.ts";
import type { Steps } from "../../core/steps.ts";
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
import { metresFrom } from "./synthesis/crates.ts";
import { type Layout, layOut } from "./synthesis/lay-out.ts";
import type { Site } from "./synthesis/site.ts";
import { ELBOW_ROOM } from "./synthesis/varied.ts";
import { treasuresOf } from "./treasure/gather-treasure.ts";

/** After a round is won, to enjoy it in. */
const PAUSE_TICKS = toTicks(1.5);

/** The first round's is the one that `tandem fit` gives for the level's seed. */
export function* layoutFor(
  site: Site,
  { play, targets, seed }: FitLevel,
  stage: number,
  standing?: Point,
): Steps<Layout> {
  const { variation } = targets;
  const own = stage === 0 ? seed : mixSeed(seed, stage);
  const weights = DEFAULT_WEIGHTS;
  const { layout } = yield* layOut({
    site,
    play,
    variation,
    weights,
    strategy: "varied",
    seed: own,
    standing,
  });
  yield;
  return layout;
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

/** Metres from the middle of the player's body to the nearest real thing. */
export function clearanceOfPlayer(world: World): number {
  const { space, alignment } = playAreaOf(world).site.survey;
  return clearanceAt(space, toSpace(alignment, world.components.Pose.get(world.players[0])));
}

/** Adds this tick to the round's tally, whoever is playing. */
export function measureRound(world: World): void {
  if (isFinished(world)) return;
  const { Character, Brain, Intent } = world.components;
  const [player] = world.players;
  const { margin } = playAreaOf(world).site.survey;
  const { velocity } = Character.get(player);
  const clearance = clearanceOfPlayer(world);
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
  area.nextRoundAt ??= world.tick + PAUSE_TICKS;
  if (world.tick < area.nextRoundAt) return;
  const isLast = world.stage + 1 === world.stages.length;
  const layout = isLast ? undefined : growRound(world);
  if (!layout && !isLast) return;
  area.nextRoundAt = undefined;
  world.stage++;
  if (!layout) return;
  area.round = beginRound(world, layout);
  emit(world, "grown", player);
}

/** One part of the work, since a dropped frame is a lurch in a headset. It starts again if the player has walked into its way. */
function growRound(world: World): Layout | undefined {
  const area = playAreaOf(world);
  const { x, z } = world.components.Pose.get(world.players[0]);
  area.growing ??= layoutFor(area.site, area.level, world.stage + 1, { x, z });
  const { done, value: layout } = area.growing.next();
  if (!done) return undefined;
  area.growing = undefined;
  const isClear = layout.blocks.every(({ real, box }) => real || metresFrom(box, { x, z }) > ELBOW_ROOM);
  return isClear ? layout : undefined;
}
