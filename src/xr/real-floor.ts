import { type Object3D, Vector3, type Vector3Like } from "three";
import { yawOf } from "../../ecs/core/math.ts";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import type { Tracking } from "./tracking.ts";

const UP = new Vector3(0, 1, 0);

const scratch = new Vector3();

/** The real floor, laid over a game's and never moved against it, for a player who gets about on their own legs. */
export class RealFloor {
  /** Where the play area's origin is in the game, and the radians from its forward to the game's north. */
  readonly origin = new Vector3();
  yaw = 0;
  readonly #tracking: Tracking;

  constructor(tracking: Tracking) {
    this.#tracking = tracking;
  }

  /** The way that the head is facing in the game. */
  get heading(): number {
    return this.yaw + yawOf(this.#tracking.gaze.x, this.#tracking.gaze.z);
  }

  directionOf(real: Vector3Like, into = new Vector3()): Vector3 {
    return into.copy(real).applyAxisAngle(UP, this.yaw);
  }

  placeOf(real: Vector3Like, into = new Vector3()): Vector3 {
    return this.directionOf(real, into).add(this.origin);
  }

  placeRig(rig: Object3D): void {
    rig.position.copy(this.origin);
    rig.rotation.y = this.yaw;
  }

  /** Puts the body under the head, and the hands where they are, still open. */
  writeIntent(world: World, player: Entity): void {
    const { head, gaze, hands } = this.#tracking;
    const intent = world.components.Intent.get(player);
    const { x, z } = this.placeOf(head, scratch);
    intent.place = { x, z };
    intent.moveX = intent.moveZ = 0;
    intent.yaw = this.heading;
    intent.pitch = Math.asin(gaze.y);
    intent.eyes = head.y + this.origin.y;
    for (const [side, hand] of intent.hands.entries()) {
      this.placeOf(hands[side].position, scratch);
      hand.x = scratch.x - x;
      hand.y = scratch.y;
      hand.z = scratch.z - z;
      hand.grip = false;
    }
  }
}
