import { clamp } from "../../ecs/core/math.ts";
import type { Menus } from "../menus/menus.ts";
import { type Actions, createActions } from "./actions.ts";
import { GamepadInput } from "./gamepad.ts";

/** Half screens a second at which a key or a stick moves it. */
const SPEED = 2.2;

/** Pixels above a finger, which would hide it. */
const ABOVE_A_FINGER = 48;

/** Seconds over which its rise is averaged. */
const SMOOTHING = 0.05;

const KEYS: Record<string, [right: number, up: number]> = {
  ArrowLeft: [-1, 0],
  KeyA: [-1, 0],
  ArrowRight: [1, 0],
  KeyD: [1, 0],
  ArrowUp: [0, 1],
  KeyW: [0, 1],
  ArrowDown: [0, -1],
  KeyS: [0, -1],
};

/** A place on the screen that a mouse, a finger, the keys or a stick moves, for a game that does not capture the mouse. */
export class ScreenPointer {
  /** From -1 to 1, rightwards and upwards. */
  x = 0;
  y = -0.2;
  /** Half screens a second upwards. */
  rise = 0;
  /** Outside menus. */
  isActive = false;
  readonly #canvas: HTMLElement;
  readonly #actions = createActions();
  readonly #gamepad: GamepadInput;
  readonly #down = new Set<string>();
  #lastY = this.y;

  constructor(canvas: HTMLElement, menus: Menus) {
    this.#canvas = canvas;
    this.#gamepad = new GamepadInput(this.#actions, menus);
    const leave = (): void => {
      this.#down.clear();
      if (this.isActive) menus.open();
    };
    for (const type of ["pointerdown", "pointermove"] as const)
      addEventListener(type, (event) => this.#follow(event));
    addEventListener("keydown", (event) => {
      if (event.code === "Escape") leave();
      if (!this.isActive || !Object.hasOwn(KEYS, event.code)) return;
      event.preventDefault();
      this.#actions.device = "keyboard";
      this.#down.add(event.code);
    });
    addEventListener("keyup", ({ code }) => this.#down.delete(code));
    addEventListener("blur", leave);
  }

  get device(): Actions["device"] {
    return this.#actions.device;
  }

  /** Once a frame. */
  poll(seconds: number): void {
    const actions = this.#actions;
    actions.right = actions.forward = 0;
    this.#gamepad.poll(seconds);
    for (const code of this.#down) {
      actions.right += KEYS[code][0];
      actions.forward += KEYS[code][1];
    }
    this.x = clamp(this.x + SPEED * seconds * actions.right, -1, 1);
    this.y = clamp(this.y + SPEED * seconds * actions.forward, -1, 1);
    this.rise +=
      ((this.y - this.#lastY) / Math.max(seconds, 1e-3) - this.rise) * Math.min(1, seconds / SMOOTHING);
    this.#lastY = this.y;
    const cursor = this.isActive ? "none" : "";
    if (this.#canvas.style.cursor !== cursor) this.#canvas.style.cursor = cursor;
  }

  #follow({ clientX, clientY, pointerType }: PointerEvent): void {
    this.#actions.device = pointerType === "touch" ? "touch" : "keyboard";
    this.x = (2 * clientX) / innerWidth - 1;
    this.y = 1 - (2 * (clientY - (pointerType === "touch" ? ABOVE_A_FINGER : 0))) / innerHeight;
  }
}
