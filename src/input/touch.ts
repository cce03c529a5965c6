import type { Actions } from "./actions.ts";

/** Pixels of drag for full speed, and radians of turn for each pixel. */
const STICK_TRAVEL = 50;
const LOOK_SPEED = 0.006;

interface Finger {
  walks: boolean;
  from: { x: number; y: number };
  at: { x: number; y: number };
}

/** A finger that comes down on the left half of the screen is a stick, and one on the right looks around. */
export class TouchInput {
  readonly #actions: Actions;
  readonly #fingers = new Map<number, Finger>();
  /** The finger that is on the use button. */
  #using: number | undefined;

  constructor(canvas: HTMLElement, actions: Actions) {
    this.#actions = actions;
    addEventListener("pointerdown", ({ pointerType }) => {
      if (pointerType === "touch") actions.device = "touch";
    });
    canvas.addEventListener("pointerdown", (event) => {
      if (event.pointerType !== "touch") return;
      // Or the browser follows it with mouse events.
      event.preventDefault();
      const at = { x: event.clientX, y: event.clientY };
      this.#fingers.set(event.pointerId, { walks: at.x < innerWidth / 2, from: at, at });
    });
    addEventListener("pointermove", (event) => this.#move(event));
    for (const end of ["pointerup", "pointercancel"] as const) {
      addEventListener(end, ({ pointerId }) => this.#fingers.delete(pointerId));
    }
  }

  /** A thumb that holds the use button looks around too, or nothing could be aimed while it is in use. */
  holdUse({ pointerId, clientX: x, clientY: y }: PointerEvent): void {
    this.#using = pointerId;
    this.#fingers.set(pointerId, { walks: false, from: { x, y }, at: { x, y } });
  }

  /** For when its button goes from under the thumb. */
  releaseUse(): void {
    if (this.#using !== undefined) this.#fingers.delete(this.#using);
    this.#using = undefined;
  }

  poll(): void {
    if (this.#using !== undefined && this.#fingers.has(this.#using)) this.#actions.using = true;
    else this.#using = undefined;
    for (const { walks, from, at } of this.#fingers.values()) {
      if (!walks) continue;
      this.#actions.right += (at.x - from.x) / STICK_TRAVEL;
      this.#actions.forward -= (at.y - from.y) / STICK_TRAVEL;
    }
  }

  #move({ pointerId, clientX: x, clientY: y }: PointerEvent): void {
    const finger = this.#fingers.get(pointerId);
    if (!finger) return;
    if (!finger.walks) {
      this.#actions.turn -= (x - finger.at.x) * LOOK_SPEED;
      this.#actions.tilt -= (y - finger.at.y) * LOOK_SPEED;
    }
    finger.at = { x, y };
  }
}
