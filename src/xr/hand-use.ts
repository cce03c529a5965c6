import { type Ray, Vector3 } from "three";
import { PLAYER } from "../../ecs/core/rules.ts";
import { type Entity, NONE } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { assistThrow } from "../../ecs/mechanics/throwing/aiming.ts";
import { pointedChoice, secretToTell } from "../input/pointing.ts";
import type { Climbing } from "./climbing.ts";
import { findLookedAt, nearestOn } from "./gaze-reach.ts";
import { findGraspable, isThrownTo } from "./grasping.ts";
import { pulse } from "./haptics.ts";
import type { PlayArea } from "./play-area.ts";
import type { Teleport } from "./teleport.ts";
import type { TrackedHand } from "./tracked-hand.ts";

/** Throws feel weak without it, as a controller weighs nothing. */
const THROW_GAIN = 1.3;

/** Metres that a pinch aimed by the eyes has to move to become a stick. */
const DRAG = 0.12;

/** What a hand has been doing since it closed. A fist has closed on nothing, and a spent hand does nothing more. */
type Use = "open" | "holding" | "fist" | "aiming" | "dragging" | "spent";

/** What both hands work on. */
export interface Body {
  readonly area: PlayArea;
  readonly teleport: Teleport;
  readonly climbing: Climbing;
  pointing: Ray | undefined;
}

/** Decides what the player means by closing one hand, and writes that hand's part of the intent. */
export class HandUse {
  readonly tracked: TrackedHand;
  /** What it would take if it closed. */
  graspable: Entity | undefined;
  readonly #side: number;
  readonly #body: Body;
  #use: Use = "open";
  /** The count of presses when the use was last decided. */
  #decidedAt = 0;
  /** What a look has sent the hand to, and the metres from the real hand to there. */
  #sent: { thing: Entity; by: Vector3 } | undefined;

  constructor(tracked: TrackedHand, side: number, body: Body) {
    this.tracked = tracked;
    this.#side = side;
    this.#body = body;
  }

  /** Metres that a pinch in the air has moved, while it serves as a stick. */
  get drag(): Vector3 | undefined {
    const { pinch } = this.tracked;
    return this.#use === "dragging" && pinch ? pinch.position.clone().sub(pinch.start) : undefined;
  }

  /** A pinch that opens or works a menu does not go on to teleport. What is held stays held. */
  interrupt(): void {
    if (this.#use !== "holding") this.#use = this.tracked.select.down && this.tracked.bare ? "spent" : "open";
  }

  write(world: World, player: Entity, feetShown: Vector3, inMenu: boolean): void {
    const { Intent, Holder, Pose, Holding } = world.components;
    const { tracked } = this;
    const held = Holding.targetOf(player);
    const holding = held !== NONE && Holder.get(player).heldIn === this.#side;
    const feet = Pose.get(player);
    const isPlaced = tracked.source || held !== NONE || this.#use === "holding";
    const real = (isPlaced ? this.#body.area.fromFeet(tracked.position) : new Vector3(0, 1, 0)).add(feet);

    if (!inMenu && this.#isUndecided(holding)) this.#decide(world, player, real, feetShown, holding);
    if (!inMenu && this.#use === "aiming" && tracked.bare) this.#aim(world, player, feetShown, holding);
    const at = this.#placeOf(world, player, real);
    if (!tracked.closed) {
      this.#use = "open";
      this.#sent = undefined;
      this.#body.climbing.release(this.#side);
    }

    const graspable = held === NONE ? findGraspable(world, player, at) : undefined;
    const grip = inMenu
      ? holding
      : this.#use === "holding" || this.#use === "fist" || (holding && tracked.closed);
    this.graspable = graspable?.thing;
    if (grip && graspable) at.y = graspable.y;
    const { x, y, z } = at.sub(feet);
    Object.assign(Intent.get(player).hands[this.#side], { x, y, z, grip });
    if (this.#side === Holder.get(player).heldIn) this.#writeToss(world, player, holding && !grip);
  }

  /** A pinch may follow the curling of the other fingers, and the system's word of a pinch may follow the pinch. */
  #isUndecided(holding: boolean): boolean {
    const { closed, bare, select } = this.tracked;
    if (this.#use === "open") return closed;
    const isIdle = !holding && (this.#use === "fist" || this.#use === "aiming");
    return isIdle && bare && select.down && select.presses !== this.#decidedAt;
  }

  #decide(world: World, player: Entity, real: Vector3, feetShown: Vector3, holding: boolean): void {
    const { tracked } = this;
    const { area, climbing, teleport } = this.#body;
    const ray = area.rayFrom(feetShown, tracked.ray);
    const isFree = world.components.Holding.targetOf(player) === NONE;
    const looked =
      tracked.pinch && isFree && !teleport.waitingAt ? findLookedAt(world, player, ray) : undefined;
    this.#sent = looked && { thing: looked.thing, by: looked.at.clone().sub(real) };
    const at = looked?.at ?? real;
    const onRung = !holding && climbing.grip(world, this.#side, at);
    if (onRung) pulse(tracked, "rung");
    const hasWork = holding || looked || onRung || (isFree && findGraspable(world, player, at));
    if (this.#use === "aiming") teleport.target = undefined;
    this.#use = hasWork || isThrownTo(world, player) ? "holding" : tracked.select.down ? "aiming" : "fist";
    this.#decidedAt = tracked.select.presses;
    if (this.#use === "aiming" && !tracked.bare) this.#body.pointing = ray;
  }

  /** A bare hand has no stick. Aimed at the floor a pinch teleports. Aimed higher, or by a guide at a choice, it points. */
  #aim(world: World, player: Entity, feetShown: Vector3, holding: boolean): void {
    const { area, teleport } = this.#body;
    const { lost, squeeze, pinch, closed } = this.tracked;
    teleport.target = undefined;
    if (lost || holding || squeeze.down) this.#use = "fist";
    else if (pinch && pinch.position.distanceTo(pinch.start) > DRAG) this.#use = "dragging";
    if (this.#use !== "aiming") return;

    const ray = area.rayFrom(feetShown, this.tracked.ray);
    const isGuiding = secretToTell(world, player) !== undefined && pointedChoice(world, player, ray);
    const points = ray.direction.y >= 0 || isGuiding;
    const atFloor = !points && !teleport.waitingAt;
    if (atFloor) teleport.aim(world, player, ray);
    if (closed) return;
    if (atFloor) teleport.go(feetShown);
    else if (points) this.#body.pointing = ray;
  }

  /** A hand that a look has sent moves on from there with the real one. It brings an item back, and follows what it pushes. */
  #placeOf(world: World, player: Entity, real: Vector3): Vector3 {
    const { Grabbable, Holding, Pushable, Character } = world.components;
    if (Grabbable.has(Holding.targetOf(player))) this.#sent = undefined;
    if (!this.#sent) return real;
    const { thing, by } = this.#sent;
    const pushes = Pushable.has(thing) && Character.get(player).ladder === NONE;
    return pushes ? nearestOn(world, thing, real.add(by)) : real.add(by);
  }

  #writeToss(world: World, player: Entity, lettingGo: boolean): void {
    const intent = world.components.Intent.get(player);
    const velocity = this.#body.area
      .turn(this.tracked.velocity.clone())
      .multiplyScalar(lettingGo ? THROW_GAIN : 0);
    const { x, y, z } = velocity.clampLength(0, PLAYER.throwSpeed);
    Object.assign(intent.toss, { x, y, z });
    assistThrow(world, player, intent);
  }
}
