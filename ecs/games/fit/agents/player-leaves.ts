import type { Agent } from "../../../agents/agent.ts";
import { type Leaf, type Outcome, plainAction, plainCondition } from "../../../agents/leaf.ts";
import { face } from "../../../agents/walk.ts";
import { RIGHT } from "../../../core/intent.ts";
import {
  approach,
  cheapest,
  clamp,
  distance,
  distance3,
  forwardX,
  forwardZ,
  type Point3,
  turnBetween,
  yawTowards,
} from "../../../core/math.ts";
import { PLAYER, SECONDS_PER_TICK } from "../../../core/rules.ts";
import type { Entity } from "../../../core/store.ts";
import { ARM } from "../body.ts";
import { playAreaOf } from "../play-area.ts";
import { isShielded, LASER } from "../robots/fire-laser.ts";
import { middleOf } from "../robots/robots.ts";
import { treasuresOf } from "../treasure/gather-treasure.ts";
import { STROLL, walkTo } from "./find-way.ts";
import { postureOf } from "./posture.ts";

/** Metres of the way from a thing at which it stops and reaches. */
const REACHING = 0.45;

/** Radians a second at which it swings its aim, and the radians off at which it shoots. */
const AIMING = { rate: 3, within: 0.03 };

/** Metres from the feet to the hand that has the laser. */
const GUN = { ahead: 0.2, height: 1.3 };

/** Metres of the eyes when it ducks. */
const DUCKED = 1.1;

function reachFor(agent: Agent, things: readonly Entity[]): Outcome {
  const { world, pose } = agent;
  const { Pose } = world.components;
  const thing = things.includes(agent.choice)
    ? agent.choice
    : cheapest(things, (each) => distance(pose, Pose.get(each)));
  if (!thing) return "failed";
  agent.choice = thing;
  const at = Pose.get(thing);
  if (!walkTo(agent, at, REACHING, STROLL)) return "done";
  face(agent, at);
  const posture = postureOf(agent);
  posture.eyes = Math.min(PLAYER.eyeHeight, at.y + 0.7 * ARM.below);
  posture.hand = { x: at.x - pose.x, y: at.y, z: at.z - pose.z };
  agent.intent.hands[RIGHT].grip = true;
  return "done";
}

/** Someone may have left it the key in either hand. */
function unlock(agent: Agent): Outcome {
  const { world } = agent;
  const [key] = treasuresOf(world, "key", "held");
  if (!key) return "failed";
  postureOf(agent).side = world.components.Treasure.get(key).side;
  return reachFor(agent, treasuresOf(world, "chest", "out"));
}

function gunOf({ pose }: Agent): Point3 {
  return { x: pose.x, y: GUN.height, z: pose.z };
}

function targetOf(agent: Agent): Entity | undefined {
  const { world } = agent;
  const { cover } = playAreaOf(world).round;
  return cheapest(world.components.Robot.entities, (robot) => {
    const metres = distance3(gunOf(agent), middleOf(world, robot));
    const isOpen = metres < LASER.range - GUN.ahead && cover.isInSight(gunOf(agent), middleOf(world, robot));
    return isOpen && !isShielded(world, robot) ? metres : Number.POSITIVE_INFINITY;
  });
}

function shoot(agent: Agent): Outcome {
  const { world, pose, intent } = agent;
  const target = targetOf(agent);
  if (!target) return "failed";
  const [at, { aim }] = [middleOf(world, target), intent];
  const [yaw, pitch] = [yawTowards(pose, at), Math.atan2(at.y - GUN.height, distance(pose, at))];
  const most = AIMING.rate * SECONDS_PER_TICK;
  intent.yaw = aim.yaw += clamp(turnBetween(aim.yaw, yaw), -most, most);
  intent.pitch = aim.pitch = approach(aim.pitch, pitch, most);
  // On the line from its chest, so that it can hit whatever it sees from there.
  const out = Math.min(GUN.ahead, distance3(gunOf(agent), at) / 2);
  const level = out * Math.cos(aim.pitch);
  postureOf(agent).hand = {
    x: level * forwardX(aim.yaw),
    y: GUN.height + out * Math.sin(aim.pitch),
    z: level * forwardZ(aim.yaw),
  };
  intent.hands[RIGHT].grip =
    Math.abs(turnBetween(aim.yaw, yaw)) + Math.abs(pitch - aim.pitch) < AIMING.within;
  return "done";
}

function seekRobot(agent: Agent): Outcome {
  const { Robot, Pose } = agent.world.components;
  const robot = cheapest(Robot.entities, (each) => distance(agent.pose, Pose.get(each)));
  if (robot) walkTo(agent, Pose.get(robot), 0, STROLL);
  return robot ? "done" : "failed";
}

function isThreatened({ world }: Agent): boolean {
  const { Robot } = world.components;
  return Robot.entities.some((robot) => (Robot.get(robot).charge?.at.y ?? 0) > DUCKED + 0.3);
}

function duck(agent: Agent): Outcome {
  postureOf(agent).eyes = DUCKED;
  return "done";
}

const action = (summary: string, run: (agent: Agent) => Outcome): Leaf => plainAction("player", summary, run);

/** Each takes one step and is done, so that the tree weighs everything again on each tick. */
export const PLAYER_LEAVES: Record<string, Leaf> = {
  TakePiece: action("Goes to a piece and reaches for it. Fails if none is left.", (agent) =>
    reachFor(agent, treasuresOf(agent.world, "piece", "out")),
  ),
  TakeKey: action("Goes to the key and reaches for it. Fails unless it has come out.", (agent) =>
    reachFor(agent, treasuresOf(agent.world, "key", "out")),
  ),
  Unlock: action("Takes the key to the chest. Fails without it.", unlock),
  IsThreatened: plainCondition("player", "A robot is charging a bolt that a duck would beat.", isThreatened),
  Duck: action("Gets its head down.", duck),
  Shoot: action("Aims at the nearest robot that it could hit, and shoots. Fails if there is none.", shoot),
  SeekRobot: action("Takes a step towards the nearest robot. Fails if none is left.", seekRobot),
  Rest: action("Stands still.", () => "done"),
};
