/** What a person asks for, in terms that every flat-screen device shares. */
export interface Actions {
  /** From -1 to 1. */
  forward: number;
  right: number;
  /** Radians since they were last read: leftwards and upwards. */
  turn: number;
  tilt: number;
  /** Presses. Each stays set until a tick has used it, so that none is lost between ticks. */
  jump: boolean;
  use: boolean;
  throw: boolean;
  reset: boolean;
  point: boolean;
  mute: boolean;
  /** A command's number, or 0. */
  command: number;
  /** Whether the use button is down now. */
  using: boolean;
  /** What was last used, so that prompts can match it. */
  device: "keyboard" | "gamepad" | "touch";
}

export type Press = "jump" | "use" | "throw" | "reset" | "point" | "mute";

export function createActions(): Actions {
  return {
    forward: 0,
    right: 0,
    turn: 0,
    tilt: 0,
    jump: false,
    use: false,
    throw: false,
    reset: false,
    point: false,
    mute: false,
    command: 0,
    using: false,
    device: globalThis.matchMedia?.("(pointer: coarse)").matches ? "touch" : "keyboard",
  };
}

export function takePress(actions: Actions, press: Press): boolean {
  const pressed = actions[press];
  actions[press] = false;
  return pressed;
}
