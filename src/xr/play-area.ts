import { type Object3D, Ray, Vector3 } from "three";
import { LOW_EYES } from "../../ecs/core/intent.ts";
import { type Point, yawOf } from "../../ecs/core/math.ts";
import { PLAYER, SECONDS_PER_TICK } from "../../ecs/core/rules.ts";
import type { Tracking } from "./tracking.ts";

const UP = new Vector3(0, 1, 0);

/** Metres that the head may lean before the body follows, and at most. The second is inside the body. */
const LEAN = 0.12;
const FURTHEST_LEAN = PLAYER.radius - 0.05;

/** Metres. */
const LOWEST_EYES = 0.3;

/**
 * Lays the real floor over the game's. A real step becomes an intent like any other, so where the body is
 * stopped by a wall, the view stops with it.
 */
export class PlayArea {
  /** Radians from the real room's forward to the game's north. */
  yaw = 0;
  /** Metres added to everything for seated play, and taken off for a player who has got down by a button. */
  #seatedLift = 0;
  #duck = 0;
  readonly #tracking: Tracking;
  /** The place on the real floor where the body stands, on this tick and the one before. */
  readonly #anchor = new Vector3();
  readonly #anchorBefore = new Vector3();

  constructor(tracking: Tracking) {
    this.#tracking = tracking;
  }

  /** Metres added to everything. It never takes the eyes into the floor. */
  get lift(): number {
    const spare = Math.max(0, this.#tracking.head.y + this.#seatedLift - LOWEST_EYES);
    return this.#seatedLift - Math.min(this.#duck, spare);
  }

  get isDucked(): boolean {
    return this.#duck > 0;
  }

  /** Lowers the eyes to a crawl, for one who cannot or would rather not kneel. */
  set isDucked(ducked: boolean) {
    this.#duck = ducked ? Math.max(0, this.#tracking.head.y + this.#seatedLift - LOW_EYES) : 0;
  }

  /** The way that the head is facing in the game. */
  get heading(): number {
    return this.yaw + yawOf(this.#tracking.gaze.x, this.#tracking.gaze.z);
  }

  set heading(radians: number) {
    this.yaw += radians - this.heading;
  }

  recentre(seated: boolean): void {
    const { head } = this.#tracking;
    this.#anchorBefore.copy(this.#anchor.copy(head).setY(0));
    this.#seatedLift = seated ? PLAYER.eyeHeight - head.y : 0;
  }

  /** Once a frame. Keeps the head out of walls, even while the game is paused. */
  limitLean(): void {
    const excess = this.#leanBeyond(FURTHEST_LEAN);
    this.#anchor.add(excess);
    this.#anchorBefore.add(excess);
  }

  /** Once a tick. The move, as a share of full speed, that takes the body after the head. */
  takeStep(): Point {
    const stride = PLAYER.speed * SECONDS_PER_TICK;
    const step = this.#leanBeyond(LEAN).clampLength(0, stride);
    this.#anchorBefore.copy(this.#anchor);
    this.#anchor.add(step);
    return this.turn(step).divideScalar(stride);
  }

  /** Turns a real direction into the game's, in place. */
  turn(direction: Vector3): Vector3 {
    return direction.applyAxisAngle(UP, this.yaw);
  }

  /** Metres from the feet to a real place, along the game's axes. */
  fromFeet(real: Vector3): Vector3 {
    const offset = this.turn(real.clone().sub(this.#anchor));
    return offset.setY(offset.y + this.lift);
  }

  rayFrom(feet: Vector3, real: Ray): Ray {
    return new Ray(this.fromFeet(real.origin).add(feet), this.turn(real.direction.clone()));
  }

  placeRig(rig: Object3D, feet: Vector3, blend: number): void {
    this.turn(rig.position.lerpVectors(this.#anchorBefore, this.#anchor, blend))
      .negate()
      .add(feet).y += this.lift;
    rig.rotation.y = this.yaw;
  }

  #leanBeyond(metres: number): Vector3 {
    const lean = this.#tracking.head.clone().setY(0).sub(this.#anchor);
    return lean.setLength(Math.max(0, lean.length() - metres));
  }
}
