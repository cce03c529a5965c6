import { type Agent, agentMemory } from "../../../agents/agent.ts";
import { type Leaf, type Outcome, plainAction, plainCondition } from "../../../agents/leaf.ts";
import { face } from "../../../agents/walk.ts";
import { ahead, cheapest, distance, type Point, type Point3 } from "../../../core/math.ts";
import { randomIndex } from "../../../core/random.ts";
import { toTicks } from "../../../core/rules.ts";
import { eyesOf } from "../body.ts";
import { playAreaOf } from "../play-area.ts";
import { isShielded } from "../robots/fire-laser.ts";
import { middleOf, ROBOT } from "../robots/robots.ts";
import { cornersOf } from "../synthesis/boxes.ts";
import { DOT } from "../synthesis/pieces.ts";
import { cellNearest, walkTo } from "./find-way.ts";

/** Metres that it sees ahead, that it hears all round, and from the player at which it stops to shoot. */
const SIGHT = 3.5;
const HEARING = 0.8;
const STAND_OFF = 1.2;

/** For which it remembers someone whom it has lost sight of. */
const MEMORY_TICKS = toTicks(2);

/** Metres round an obstacle at which it patrols, and the places that it weighs for cover. */
const BERTH = 0.3;
const HIDING_PLACES = 12;

interface Mind {
  seenTick: number;
  /** The places of its patrol that it has yet to pass. */
  beat: Point[];
  refuge: { at: Point; hitTick: number } | undefined;
}

const mindOf = agentMemory((): Mind => ({ seenTick: Number.NEGATIVE_INFINITY, beat: [], refuge: undefined }));

function playerOf({ world }: Agent): Point3 {
  return eyesOf(world, world.players[0]);
}

function hasLineToPlayer(agent: Agent): boolean {
  return playAreaOf(agent.world).round.cover.isInSight(middleOf(agent.world, agent.self), playerOf(agent));
}

function seesPlayer(agent: Agent): boolean {
  const { world, pose } = agent;
  const [mind, player] = [mindOf(agent), playerOf(agent)];
  const range = ahead(pose, player) > 0 ? SIGHT : HEARING;
  if (distance(pose, player) < range && hasLineToPlayer(agent)) mind.seenTick = world.tick;
  return world.tick - mind.seenTick < MEMORY_TICKS;
}

function anywhere({ world }: Agent): Point {
  const { grid, cells } = playAreaOf(world).round.passages;
  return grid.centreOf(cells[randomIndex(world.random, cells.length)]);
}

/** Round one obstacle, as far as there is a way round it, and then another. In a bare room it roams. */
function patrol(agent: Agent): Outcome {
  const { round } = playAreaOf(agent.world);
  const mind = mindOf(agent);
  if (mind.beat.length === 0) {
    const block = round.blocks[randomIndex(agent.world.random, round.blocks.length)];
    const corners = block ? cornersOf(block.box, DOT, BERTH) : [];
    mind.beat = [
      ...corners.map((corner) => round.plan.grid.centreOf(cellNearest(round, corner))),
      anywhere(agent),
    ];
  }
  if (walkTo(agent, mind.beat[0], 0.15, ROBOT.speed / 2)) mind.beat.shift();
  return "done";
}

function flee(agent: Agent): Outcome {
  const { world, self } = agent;
  const { hitTick, hover } = world.components.Robot.get(self);
  const [mind, player] = [mindOf(agent), playerOf(agent)];
  if (mind.refuge?.hitTick !== hitTick) {
    const { cover } = playAreaOf(world).round;
    const places = Array.from({ length: HIDING_PLACES }, () => anywhere(agent));
    const exposure = (at: Point): number =>
      2 * Number(cover.isInSight(player, { ...at, y: hover })) +
      distance(agent.pose, at) / 2 -
      Math.min(2, distance(player, at));
    mind.refuge = { at: cheapest(places, exposure) as Point, hitTick };
  }
  walkTo(agent, mind.refuge.at, 0.1, ROBOT.speed);
  return "done";
}

function chase(agent: Agent): Outcome {
  walkTo(agent, playerOf(agent), STAND_OFF / 2, ROBOT.speed);
  return "done";
}

function zap(agent: Agent): Outcome {
  face(agent, playerOf(agent));
  agent.intent.jump = true;
  return "done";
}

const action = (summary: string, run: (agent: Agent) => Outcome): Leaf => plainAction("enemy", summary, run);
const condition = (summary: string, run: (agent: Agent) => boolean): Leaf =>
  plainCondition("enemy", summary, run);

export const ROBOT_LEAVES: Record<string, Leaf> = {
  IsHurt: condition("Was hit a moment ago, and is still shielded.", ({ world, self }) =>
    isShielded(world, self),
  ),
  SeesPlayer: condition("Sees or hears the player, or did a moment ago.", seesPlayer),
  HasClearShot: condition(
    `Is within ${STAND_OFF} m of the player, with nothing between.`,
    (agent) => distance(agent.pose, playerOf(agent)) <= STAND_OFF && hasLineToPlayer(agent),
  ),
  Patrol: action("Takes a step round an obstacle.", patrol),
  Chase: action("Takes a step towards the player.", chase),
  Flee: action("Takes a step towards cover.", flee),
  Zap: action("Faces the player, and charges a bolt if it has rested.", zap),
};
