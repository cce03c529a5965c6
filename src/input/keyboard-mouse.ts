import type { Actions, Press } from "./actions.ts";
import { askForKeyNames, learnKey } from "./key-names.ts";

/** Radians for each pixel of the mouse, and for each second of an arrow key. */
const MOUSE_SPEED = 0.0025;
const KEY_TURN_SPEED = 2.2;

/** Keys are named by position, so WASD stays in place on every layout. */
const KEY_PRESSES: Record<string, Press> = {
  Space: "jump",
  KeyE: "use",
  KeyQ: "throw",
  KeyF: "point",
  KeyM: "mute",
};
const BUTTON_PRESSES: Record<number, Press> = { 0: "use", 1: "point", 2: "throw" };

export class KeyboardMouse {
  readonly #canvas: HTMLElement;
  readonly #actions: Actions;
  readonly #down = new Set<string>();
  #active = false;
  #clicking = false;

  constructor(canvas: HTMLElement, actions: Actions, onEscape: () => void) {
    this.#canvas = canvas;
    this.#actions = actions;
    const leave = (): void => {
      if (!this.#active) return;
      this.release();
      onEscape();
    };
    addEventListener("keydown", (event) => (event.code === "Escape" ? leave() : this.#keyDown(event)));
    addEventListener("keydown", learnKey);
    addEventListener("focus", askForKeyNames);
    void askForKeyNames();
    addEventListener("keyup", (event) => this.#down.delete(event.code));
    addEventListener("blur", leave);
    // The browser keeps the Escape that frees the pointer to itself.
    document.addEventListener("pointerlockchange", () => this.#locked || leave());
    canvas.addEventListener("mousedown", (event) => this.#mouseDown(event));
    addEventListener("mouseup", ({ button }) => {
      this.#clicking &&= button !== 0;
    });
    canvas.addEventListener("mousemove", (event) => this.#mouseMove(event));
    canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  }

  /** Call from a click or a key press, or the browser will not hand over the pointer. */
  capture(): void {
    this.#active = true;
    if (this.#actions.device !== "keyboard") return;
    // Where it refuses, dragging and the arrow keys still turn.
    this.#canvas.requestPointerLock?.()?.catch(() => undefined);
  }

  release(): void {
    this.#active = false;
    this.#down.clear();
    this.#clicking = false;
    if (this.#locked) document.exitPointerLock();
  }

  poll(seconds: number): void {
    const held = (...codes: string[]): number => (codes.some((code) => this.#down.has(code)) ? 1 : 0);
    this.#actions.forward += held("KeyW", "ArrowUp") - held("KeyS", "ArrowDown");
    this.#actions.using ||= this.#clicking || this.#down.has("KeyE");
    this.#actions.right += held("KeyD") - held("KeyA");
    this.#actions.turn += (held("ArrowLeft") - held("ArrowRight")) * KEY_TURN_SPEED * seconds;
  }

  get #locked(): boolean {
    return document.pointerLockElement === this.#canvas;
  }

  #keyDown(event: KeyboardEvent): void {
    if (!this.#active || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.code === "Space" || event.code.startsWith("Arrow")) event.preventDefault();
    this.#actions.device = "keyboard";
    this.#down.add(event.code);
    // Nothing on the screen names the key that mutes, so it goes by its letter too.
    const press = KEY_PRESSES[event.code] ?? (event.key.toUpperCase() === "M" ? "mute" : undefined);
    if (press && !event.repeat) this.#actions[press] = true;
    const digit = /^(?:Digit|Numpad)([1-9])$/.exec(event.code)?.[1];
    if (digit && !event.repeat) this.#actions.command = Number(digit);
  }

  #mouseDown({ button }: MouseEvent): void {
    if (!this.#active) return;
    this.#actions.device = "keyboard";
    this.#clicking ||= this.#locked && button === 0;
    if (!this.#locked) this.capture();
    else if (BUTTON_PRESSES[button]) this.#actions[BUTTON_PRESSES[button]] = true;
  }

  #mouseMove({ movementX, movementY, buttons }: MouseEvent): void {
    if (!this.#active || !(this.#locked || buttons)) return;
    this.#actions.turn -= movementX * MOUSE_SPEED;
    this.#actions.tilt -= movementY * MOUSE_SPEED;
  }
}
