import type { Actions, Press } from "./actions.ts";

const DEAD_ZONE = 0.18;

/** Radians a second at full tilt. */
const LOOK_SPEED = 3;
/** Seconds between looks while there is no gamepad. Asking the browser is slow. */
const LOOK_AGAIN = 0.25;

/** The standard layout's numbers. */
const BUTTON = {
  a: 0,
  b: 1,
  x: 2,
  y: 3,
  leftBumper: 4,
  rightBumper: 5,
  rightTrigger: 7,
  start: 9,
  up: 12,
  down: 13,
  left: 14,
  right: 15,
} as const;

const PRESSES: readonly [number, Press][] = [
  [BUTTON.a, "jump"],
  [BUTTON.x, "use"],
  [BUTTON.rightTrigger, "use"],
  [BUTTON.b, "throw"],
  [BUTTON.y, "point"],
];

/** In the order of a game's commands. */
const COMMANDS = [BUTTON.up, BUTTON.right, BUTTON.rightBumper, BUTTON.leftBumper, BUTTON.left, BUTTON.down];
export const COMMAND_BUTTONS = ["↑", "→", "RB", "LB", "←", "↓"];

/** Travel past which a stick shows that its gamepad is the one in use. */
const TAKES_OVER = 0.5;

/** An axis that rests beyond this is a trigger or a pedal. */
const AT_AN_END = 0.9;

interface Reading {
  axes: number[];
  down: boolean[];
  /** Whether it has gone down since the last reading. */
  pressed(button: number): boolean;
}

/** One gamepad's state when it was last read. */
interface Seen {
  id: string;
  down: boolean[];
  axes: number[];
  /** Without the standard layout, any axis may be something other than a stick. */
  isStick: boolean[];
}

/** Whichever gamepad was last used. The others are not added in, or a spare one that drifts would steer. */
export class Pad {
  #seen: (Seen | undefined)[] = [];
  #inUse = -1;

  read(): Reading | undefined {
    const before = this.#seen;
    const seen = Array.from(navigator.getGamepads?.() ?? [], (pad, slot) =>
      pad && pad.mapping !== "xr-standard" ? see(pad, before[slot]) : undefined,
    );
    this.#seen = seen;
    const used = seen.findIndex((now, slot) => now && wasUsed(now, before[slot]));
    if (used >= 0 || !seen[this.#inUse]) this.#inUse = used;
    // With none in use, there is still reason to keep looking.
    if (this.#inUse < 0) return seen.some(Boolean) ? { axes: [], down: [], pressed: () => false } : undefined;
    const [{ axes, down }, was] = [seen[this.#inUse] as Seen, before[this.#inUse]];
    return { axes, down, pressed: (button) => Boolean(down[button]) && !was?.down[button] };
  }
}

function see({ id, mapping, axes, buttons }: Gamepad, before: Seen | undefined): Seen {
  const isStick =
    before && before.id === id
      ? before.isStick
      : axes.map((value) => mapping === "standard" || Math.abs(value) < AT_AN_END);
  return {
    id,
    isStick,
    down: buttons.map(({ pressed }) => pressed),
    axes: axes.slice(0, 4).map((value, axis) => (isStick[axis] && Math.abs(value) >= DEAD_ZONE ? value : 0)),
  };
}

function wasUsed({ down, axes }: Seen, before: Seen | undefined): boolean {
  return (
    down.some((isDown, button) => isDown && !before?.down[button]) ||
    axes.some(
      (value, axis) => Math.abs(value) > TAKES_OVER && Math.abs(before?.axes[axis] ?? 0) <= TAKES_OVER,
    )
  );
}

/** The direction pad moves the focus among the page's buttons, and A presses the one that has it. */
export function navigatePage(pressed: (button: number) => boolean): void {
  const buttons = [...document.querySelectorAll<HTMLElement>("#app button")];
  const step =
    Number(pressed(BUTTON.down) || pressed(BUTTON.right)) -
    Number(pressed(BUTTON.up) || pressed(BUTTON.left));
  const focused = buttons.indexOf(document.activeElement as HTMLElement);
  if (step !== 0)
    buttons.at((focused + step) % buttons.length)?.focus({ focusVisible: true } as FocusOptions);
  else if (pressed(BUTTON.a)) buttons[Math.max(0, focused)]?.click();
}

/** What a gamepad needs of the menus. */
interface Menus {
  readonly isOpen: boolean;
  open(): void;
  close(): void;
}

export class GamepadInput {
  readonly #pad = new Pad();
  readonly #actions: Actions;
  readonly #menus: Menus;
  /** Seconds until it looks for a gamepad again. */
  #rest = 0;

  constructor(actions: Actions, menus: Menus) {
    this.#actions = actions;
    this.#menus = menus;
    // So that the press which started the game is not taken for a new one.
    this.#pad.read();
  }

  poll(seconds: number): void {
    this.#rest -= seconds;
    if (this.#rest > 0) return;
    const { axes, down = [], pressed } = this.#pad.read() ?? {};
    this.#rest = axes ? 0 : LOOK_AGAIN;
    if (!axes || !pressed) return;
    const actions = this.#actions;
    if (axes.some(Boolean) || Object.values(BUTTON).some(pressed)) actions.device = "gamepad";
    if (pressed(BUTTON.start)) this.#menus[this.#menus.isOpen ? "close" : "open"]();
    else if (this.#menus.isOpen) navigatePage(pressed);
    else {
      const [right = 0, back = 0, lookRight = 0, lookDown = 0] = axes;
      actions.right += right;
      actions.forward -= back;
      // Squared, for fine aim near the middle.
      actions.turn -= lookRight * Math.abs(lookRight) * LOOK_SPEED * seconds;
      actions.tilt -= lookDown * Math.abs(lookDown) * LOOK_SPEED * seconds;
      for (const [button, press] of PRESSES) actions[press] ||= pressed(button);
      actions.using ||= Boolean(down[BUTTON.x] || down[BUTTON.rightTrigger]);
      actions.command = COMMANDS.findIndex(pressed) + 1 || actions.command;
    }
  }
}
