import { AXIS, type Binding, type Bindings, BUTTON } from "./bindings.ts";

/** Shares of a touchpad's radius: below its middle to its bottom part, and across to its sides. */
const BOTTOM = 0.4;
const SIDE = 0.6;

/** Travel within which a stick is at rest. */
const CENTRE = 0.5;

/** Follows one binding, whose press counts or not by where it began. */
class BoundButton {
  /** Undefined while it is up. */
  #press: { counts: boolean; seconds: number } | undefined;

  isDown(binding: Binding | undefined, gamepad: Gamepad, steersByPad: boolean, seconds: number): boolean {
    if (!binding || !isPressed(gamepad.buttons[BUTTON[binding.button]])) {
      this.#press = undefined;
      return false;
    }
    this.#press ??= { counts: isThumbAt(binding, gamepad, steersByPad), seconds: 0 };
    this.#press.seconds += seconds;
    return this.#press.counts && this.#press.seconds >= (binding.seconds ?? 0);
  }
}

/** What a controller's buttons and axes mean, by its bindings. */
export class Controller {
  select = false;
  squeeze = false;
  jump = false;
  menu = false;
  /** Rightwards and forwards, from -1 to 1. */
  readonly stick = { x: 0, y: 0 };
  readonly #jump = new BoundButton();
  readonly #menu = new BoundButton();

  /** `turns` is false for the one of a pair that only walks. */
  read(gamepad: Gamepad, bindings: Bindings, turns: boolean, seconds: number): void {
    const { steering, byTravel } = bindings;
    const { buttons, axes } = gamepad;
    const isPulled = byTravel ? isPastHalfWay : isPressed;
    this.select = isPulled(buttons[BUTTON.trigger]);
    this.squeeze = isPulled(buttons[BUTTON.grip]);
    this.stick.x = steering ? (axes[AXIS[steering]] ?? 0) : 0;
    this.stick.y = steering ? -(axes[AXIS[steering] + 1] ?? 0) : 0;

    // People press a touchpad as they walk with it, and never press its very middle to jump.
    const steersByPad = steering === "touchpad";
    const hasButtons = turns || !steersByPad;
    if (steersByPad && turns && Math.abs(this.stick.x) < SIDE) this.stick.x = 0;
    this.jump = this.#jump.isDown(bindings.jump, gamepad, steersByPad, seconds) && hasButtons;
    this.menu = this.#menu.isDown(bindings.menu, gamepad, steersByPad, seconds) && hasButtons;
  }
}

function isPastHalfWay(button: GamepadButton | undefined): boolean {
  return (button?.value ?? 0) > 0.5;
}

/** An Index's grip has force for its value, and its trigger is pressed only at the very end. */
function isPressed(button: GamepadButton | undefined): boolean {
  return button?.pressed || isPastHalfWay(button);
}

function isThumbAt({ at }: Binding, { axes }: Gamepad, steersByPad: boolean): boolean {
  if (!at) return true;
  if (at === "centre") return Math.hypot(axes[AXIS.stick], axes[AXIS.stick + 1]) < CENTRE;
  if (steersByPad && Math.abs(axes[AXIS.touchpad]) >= SIDE) return false;
  return at === (axes[AXIS.touchpad + 1] > BOTTOM ? "bottom" : "top");
}
