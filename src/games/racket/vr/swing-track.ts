import type { Point3 } from "../../../../ecs/core/math.ts";
import type { RacketPose, Swing } from "../../../../ecs/games/racket/physics/swing.ts";

/** Enough for a curve through each moment of the ticks of a slow frame. */
const KEPT = 8;

/** Seconds by which the headset's clock may be off the world's before it is set, and the share of less that is mended on each frame. */
const ADRIFT = 0.012;
const EASING = 0.02;

/**
 * A tracked racket's latest poses. They are spaced by the headset's own clock, since a page's is off by a millisecond
 * or two on each frame, which is a tenth of a stroke's speed. All of them are moved together to keep to the world's.
 */
export class SwingTrack {
  #poses: RacketPose[] = [];
  /** Seconds of the last pose: on the headset's clock, and on the world's. */
  #shown: number | undefined;
  #time = 0;

  get swing(): Swing {
    return this.#poses;
  }

  /** Once a frame, before its ticks. `shown` is the frame's time in seconds. With no pose, the racket is out of sight. */
  add(shown: number, pose: { at: Point3; normal: Point3 } | undefined): void {
    const seconds = shown - (this.#shown ?? shown);
    this.#shown = shown;
    this.#time += seconds;
    if (!pose) this.#poses = [];
    else if (seconds > 0) this.#poses = [...this.#poses.slice(1 - KEPT), { time: this.#time, ...pose }];
  }

  /** Once a frame, after its ticks, with the world's time. Gives that of the last pose. */
  keepTo(now: number): number {
    const off = now - this.#time;
    const shift = Math.abs(off) > ADRIFT ? off : EASING * off;
    this.#time += shift;
    this.#poses = this.#poses.map((pose) => ({ ...pose, time: pose.time + shift }));
    return this.#time;
  }
}
