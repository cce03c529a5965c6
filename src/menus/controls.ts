import { keyNames } from "../input/key-names.ts";
import type { InHands } from "../xr/bindings.ts";
import { vrControls } from "./vr-controls.ts";

export type DeviceKind = "keyboard" | "gamepad" | "touch" | "controllers" | "hands";

/** What a prompt on a flat screen can ask for. */
export type Control = "use" | "jump" | "throw" | "point" | "forward" | "back";

/** A touch screen's own buttons have no name, since each says what it does. */
export function nameOf(control: Control, device: DeviceKind): string | undefined {
  const names: Partial<Record<DeviceKind, Partial<Record<Control, string>>>> = {
    keyboard: {
      use: keyNames("E"),
      jump: "Space",
      throw: keyNames("Q"),
      point: keyNames("F"),
      forward: keyNames("W"),
      back: keyNames("S"),
    },
    gamepad: { use: "X", jump: "A", throw: "B", point: "Y", forward: "Left stick ↑", back: "Left stick ↓" },
    touch: { forward: "Left thumb ↑", back: "Left thumb ↓" },
  };
  return names[device]?.[control];
}

/** What to do on this device, as it is set up, for each thing that a player may want. */
export function controlsOf(device: DeviceKind, inHands: InHands): [string, string][] {
  switch (device) {
    case "keyboard":
      return [
        ["Walk, look", `${keyNames("W", "A", "S", "D")}, mouse`],
        ["Jump", "Space"],
        ["Take, put, touch", `Click or ${keyNames("E")}`],
        ["Throw", `Right click or ${keyNames("Q")}`],
        ["Push, climb", "Walk into it"],
        ["Point, menu", `${keyNames("F")}, Esc`],
      ];
    case "gamepad":
      return [
        ["Walk, look", "The sticks"],
        ["Jump", "A"],
        ["Take, put, touch", "X"],
        ["Throw", "B"],
        ["Push, climb", "Walk into it"],
        ["Point, menu", "Y, Start"],
      ];
    case "touch":
      return [
        ["Walk", "Drag on the left"],
        ["Look", "Drag on the right"],
        ["Push, climb", "Walk into it"],
      ];
    case "controllers":
    case "hands":
      return vrControls(inHands);
  }
}
