import { MathUtils, Vector3, type Vector4 } from "three";
import { type Alignment, toPlan } from "../../../../ecs/games/fit/spaces/alignment.ts";
import { clearanceAt } from "../../../../ecs/games/fit/spaces/clearance.ts";
import type { Space } from "../../../../ecs/games/fit/spaces/space.ts";
import type { Tracking } from "../../../xr/tracking.ts";

/** Metres from a real thing at which a warning starts, and is full. */
const BODY = { faint: 0.4, full: 0.2 };
const HAND = { faint: 0.2, full: 0.05 };

/** Seconds that a walk is looked along, so that a quick one is warned sooner, and over which its speed is averaged. */
const AHEAD = 0.35;
const SMOOTHING = 0.1;

/** Judges how near the body and the hands are to real things. */
export class Warnings {
  readonly #velocity = new Vector3();
  readonly #scratch = new Vector3();

  /** Writes each one's place in the room's space, and its warning from 0 to 1. `step` is the head's, in these seconds. */
  judge(
    space: Space,
    placement: Alignment,
    { head, hands }: Tracking,
    step: Vector3,
    seconds: number,
    near: Vector4[],
  ): void {
    const scratch = this.#scratch;
    this.#velocity.lerp(
      scratch.copy(step).divideScalar(Math.max(seconds, 1e-3)),
      Math.min(1, seconds / SMOOTHING),
    );
    const body = toPlan(placement, head);
    const soon = toPlan(placement, scratch.copy(head).addScaledVector(this.#velocity, AHEAD));
    near[0].set(
      body.x,
      head.y,
      body.z,
      strengthOf(Math.min(clearanceAt(space, body), clearanceAt(space, soon)), BODY),
    );
    for (const [side, { position, source }] of hands.entries()) {
      const at = toPlan(placement, position);
      const strength = source ? strengthOf(clearanceAt(space, at, position.y - HAND.faint), HAND) : 0;
      near[1 + side].set(at.x, position.y, at.z, strength);
    }
  }
}

function strengthOf(metres: number, { faint, full }: typeof BODY): number {
  return 1 - MathUtils.smoothstep(metres, full, faint);
}
