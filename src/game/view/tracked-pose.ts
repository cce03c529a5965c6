import type { Object3D } from "three";
import { type Pose, turnBetween } from "../../../ecs/math.ts";

/** Metres in one tick beyond which a thing was put somewhere, and did not travel there. */
const JUMP_CUT = 2;

/** An entity's pose on the last two ticks, so that it can be drawn between them. */
export class TrackedPose {
  readonly #live: Pose;
  readonly #before: Pose;
  readonly #after: Pose;

  constructor(live: Pose) {
    this.#live = live;
    this.#before = { ...live };
    this.#after = { ...live };
  }

  noteTick(): void {
    const { x, y, z } = this.#after;
    const cut = Math.hypot(this.#live.x - x, this.#live.y - y, this.#live.z - z) > JUMP_CUT;
    Object.assign(this.#before, cut ? this.#live : this.#after);
    Object.assign(this.#after, this.#live);
  }

  place(object: Object3D, blend: number): void {
    object.position.copy(this.#before).lerp(this.#after, blend);
    object.rotation.y = this.#before.yaw + turnBetween(this.#before.yaw, this.#after.yaw) * blend;
  }
}
