import { Vector3 } from "three";
import { type Intent, LOW_EYES, RIGHT } from "../../../../ecs/core/intent.ts";
import { cheapest, distance, forwardX, forwardZ } from "../../../../ecs/core/math.ts";
import { PLAYER } from "../../../../ecs/core/rules.ts";
import type { Entity } from "../../../../ecs/core/store.ts";
import type { World } from "../../../../ecs/core/world.ts";
import { ARM, eyesOf, keepToGround } from "../../../../ecs/games/fit/body.ts";
import { playAreaOf } from "../../../../ecs/games/fit/play-area.ts";
import { treasuresOf } from "../../../../ecs/games/fit/treasure/gather-treasure.ts";
import { NO_CELL } from "../../../../ecs/space/plans/floor-plan.ts";
import { type Actions, takePress } from "../../../input/actions.ts";
import type { FlatHands } from "../../../input/flat-tool.ts";
import { aimAlong } from "../../../input/tool.ts";
import type { View } from "../../../view/view.ts";
import { buildLaserGun } from "../view/laser-gun.ts";

/** m/s. A room is crossed in a few steps. */
const PACE = 1.3;

/** Metres that a thing can be reached from, and radians from the crosshair within which it is looked at. */
const REACH = 0.9;
const LOOKED_AT = 0.4;

/** Metres from the eyes: the hand, with the view along -z, and where a shot crosses the line of sight. */
const HAND = new Vector3(0.12, -0.12, -0.34);
const SIGHT = 2;

const [RIGHTWARDS, UP] = [new Vector3(1, 0, 0), new Vector3(0, 1, 0)];

/** What the player is looking at and is near enough to, and what it would take to reach it. */
export interface Reachable {
  thing: Entity;
  needs: "hand" | "crouch" | "stand";
}

export function findReachable(world: World, player: Entity): Reachable | undefined {
  const { Intent, Pose } = world.components;
  const eyes = eyesOf(world, player);
  const { yaw, pitch } = Intent.get(player);
  const look = new Vector3(forwardX(yaw), Math.tan(pitch), forwardZ(yaw));
  const things =
    treasuresOf(world, "key", "held").length > 0
      ? treasuresOf(world, "chest", "out")
      : [...treasuresOf(world, "piece", "out"), ...treasuresOf(world, "key", "out")];
  const thing = cheapest(things, (each) => {
    const at = Pose.get(each);
    const angle = new Vector3().subVectors(at, eyes).angleTo(look);
    const isOpen =
      distance(at, eyes) < REACH && angle < LOOKED_AT && playAreaOf(world).round.cover.isInSight(eyes, at);
    return isOpen ? angle : Number.POSITIVE_INFINITY;
  });
  if (thing === undefined) return undefined;
  // A hand takes what it is near.
  const above = Pose.get(thing).y - eyes.y;
  return { thing, needs: above < -ARM.below - 0.1 ? "crouch" : above > ARM.above + 0.1 ? "stand" : "hand" };
}

/** Play on a screen. Use reaches for what is looked at, or fires, and jump gets down or up. */
export class ScreenHands implements FlatHands {
  isLow = false;
  readonly #gun = buildLaserGun();

  constructor(view: View) {
    this.#gun.position.copy(HAND);
    this.#gun.visible = false;
    view.screenOnly.add(this.#gun);
  }

  get eyes(): number {
    return this.isLow ? LOW_EYES : PLAYER.eyeHeight;
  }

  write(intent: Intent, actions: Actions, world: World, player: Entity): void {
    const { Laser, Pose, Treasure } = world.components;
    this.isLow = this.isLow !== intent.jump;
    intent.jump = false;
    intent.eyes = this.eyes;
    this.#gun.visible = Laser.has(player);
    // One who left VR inside a crate can walk out of it.
    if (playAreaOf(world).round.plan.cellUnder(Pose.get(player)) !== NO_CELL)
      keepToGround(world, player, PACE);

    const turned = (offset: Vector3): Vector3 =>
      offset.applyAxisAngle(RIGHTWARDS, intent.pitch).applyAxisAngle(UP, intent.yaw);
    aimAlong(intent, turned(new Vector3(0, 0, -SIGHT).sub(HAND)));
    const isUsing = takePress(actions, "use") || actions.using;
    const reachable = isUsing ? findReachable(world, player) : undefined;
    const { x, y, z } =
      reachable?.needs === "hand"
        ? new Vector3().subVectors(Pose.get(reachable.thing), Pose.get(player))
        : turned(HAND.clone()).addScaledVector(UP, this.eyes);
    // The key may have been taken in VR, in either hand.
    const side = Treasure.find(treasuresOf(world, "key", "held")[0])?.side ?? RIGHT;
    Object.assign(intent.hands[side], { x, y, z, grip: isUsing });
  }
}
