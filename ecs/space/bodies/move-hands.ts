import type { Hand } from "../../core/actors.ts";
import { askAny } from "../../core/hooks.ts";
import type { HandIntent } from "../../core/intent.ts";
import { clamp, length, type Point3 } from "../../core/math.ts";
import { defineQuery } from "../../core/query.ts";
import { HAND } from "../../core/rules.ts";
import type { Entity } from "../../core/store.ts";
import type { World } from "../../core/world.ts";
import { shareBeforeWall } from "../physics/physics.ts";

/** Metres above the feet from which an arm reaches out. */
const SHOULDER = 1.3;

/** Metres that a hand stays back from a wall, so that what it holds is not inside it. */
const WALL_GAP = 0.12;

const shoulder: Point3 = { x: 0, y: 0, z: 0 };

const holders = defineQuery("Holder", "Intent", "Character");

/** Puts each hand where its owner wants it, within arm's reach and never through a wall or a gate. */
export function moveHands(world: World): void {
  for (const actor of holders(world)) moveHandsOf(world, actor);
}

export function moveHandsOf(world: World, actor: Entity): void {
  const { Holder, Intent } = world.components;
  const { hands } = Holder.get(actor);
  const wanted = Intent.get(actor).hands;
  moveHand(world, actor, hands[0], wanted[0]);
  moveHand(world, actor, hands[1], wanted[1]);
}

function moveHand(world: World, actor: Entity, hand: Hand, wanted: HandIntent): void {
  const { Pose, Character } = world.components;
  const feet = Pose.get(actor);
  const extension = length(wanted.x, wanted.z);
  const scale = extension > HAND.reach ? HAND.reach / extension : 1;
  hand.x = feet.x + wanted.x * scale;
  hand.y = feet.y + clamp(wanted.y, 0.02, HAND.highest);
  hand.z = feet.z + wanted.z * scale;
  if (extension < Character.get(actor).radius - WALL_GAP || askAny(world.hooks.isReal, world, actor)) return;

  shoulder.x = feet.x;
  shoulder.y = feet.y + SHOULDER;
  shoulder.z = feet.z;
  const free =
    world.floorPlan?.shareBeforeWall(shoulder, hand) ?? shareBeforeWall(world.physics, shoulder, hand);
  if (free === 1) return;
  const share = Math.max(0, free - WALL_GAP / (extension * scale));
  hand.x = shoulder.x + (hand.x - shoulder.x) * share;
  hand.y = shoulder.y + (hand.y - shoulder.y) * share;
  hand.z = shoulder.z + (hand.z - shoulder.z) * share;
}
