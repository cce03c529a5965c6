import { COMMAND_BUTTONS } from "../input/gamepad.ts";
import { keyNames } from "../input/key-names.ts";
import type { ToolControls } from "../input/tool.ts";
import { FINGERS, type InHands, LOOK_AND_PINCH, mainSide } from "../xr/bindings.ts";
import { controlsOf, type DeviceKind } from "./controls.ts";
import { SIDES, vrControl } from "./vr-controls.ts";

/** How the player does each thing on this device, in a game that has a tool. */
export interface ControlNames {
  use: string;
  crouch: string;
  commands: string;
  /** By command, where each has a key or a button of its own. */
  keys?: string[];
  map: string;
}

const IN_MENU = "Menu, then Map";

export function toolControlNames(
  { verb, crouch, commands }: ToolControls,
  device: DeviceKind,
  inHands: InHands,
): ControlNames {
  const map = "At the top right";
  if (device === "keyboard")
    return {
      use: `Hold the mouse button or ${keyNames("E")}`,
      crouch: "Space",
      commands: `Keys 1 to ${commands.length}`,
      keys: commands.map((_, index) => `Key ${commandKey(index, device)}`),
      map,
    };
  if (device === "gamepad")
    return {
      use: "Hold X or the right trigger",
      crouch: "A",
      commands: "Direction pad, LB, RB",
      keys: COMMAND_BUTTONS,
      map,
    };
  if (device === "touch")
    return {
      use: `Hold ${verb}, and drag to aim`,
      crouch: `Tap ${crouch}`,
      commands: "Buttons at the bottom",
      map,
    };
  // One hand on its own holds the tool, and leaves none for the map.
  const isAlone = inHands.filter(Boolean).length === 1;
  const holder = isAlone ? inHands.findIndex(Boolean) : mainSide();
  const [main, other] = [SIDES[holder], SIDES[1 - holder]];
  const inVr = {
    crouch: `${vrControl("jump", inHands)}, or kneel`,
    map: isAlone ? IN_MENU : `Look at your ${other} hand`,
  };
  if (inHands.includes(LOOK_AND_PINCH))
    return { ...inVr, use: "Look at it, and keep pinching", commands: IN_MENU, map: IN_MENU };
  if (inHands.includes(FINGERS))
    return {
      ...inVr,
      use: `Close your ${main} fist`,
      commands: `Close your ${other} fist, move it, open it`,
    };
  if (!inHands.some((bindings) => bindings?.steering))
    return { ...inVr, use: "Aim at it, and hold the trigger", commands: IN_MENU };
  return { ...inVr, use: `Hold the ${main} trigger`, commands: "Hold a grip, move it, let go" };
}

/** The key or button of a command, on a device that has one for each. */
export function commandKey(index: number, device: DeviceKind): string | undefined {
  return device === "keyboard" ? `${index + 1}` : device === "gamepad" ? COMMAND_BUTTONS[index] : undefined;
}

/** For the menu. Getting about and opening the menu are as in any game. */
export function toolControlsOf(
  controls: ToolControls,
  device: DeviceKind,
  inHands: InHands,
): [string, string][] {
  const names = toolControlNames(controls, device, inHands);
  const common = controlsOf(device, inHands);
  return [
    ...common.filter(([what]) => /^(Walk|Look|Teleport|Turn)/.test(what)),
    [controls.verb, names.use],
    [controls.crouch, names.crouch],
    ["Commands", names.commands],
    ...(device === "controllers" || device === "hands" ? [["Map", names.map] as [string, string]] : []),
    ...common.filter(([what]) => /menu$/i.test(what)),
  ];
}
