import { settings } from "../settings.ts";

export type DeviceKind = "keyboard" | "controllers" | "hands";

/** What to do on this device, as it is set up, for each thing that a player may want. */
export function controlsOf(device: DeviceKind): [string, string][] {
  const [main, other] = settings.value.handedness === "right" ? ["Right", "Left"] : ["Left", "Right"];
  switch (device) {
    case "keyboard":
      return [
        ["Walk, look", "W A S D, mouse"],
        ["Jump", "Space"],
        ["Take, put, touch", "Click or E"],
        ["Throw", "Right click or Q"],
        ["Push, climb", "Walk into it"],
        ["Point, menu", "F, Esc"],
      ];
    case "controllers":
      return [
        [settings.value.movement === "smooth" ? "Walk" : "Teleport", `${other} stick`],
        ["Turn", `${main} stick`],
        ["Hold, climb", "Grip"],
        ["Jump", "A or X"],
        ["Point", "Trigger"],
        ["Menu", "B or Y"],
      ];
    case "hands":
      return [
        ["Teleport", "Pinch the air"],
        ["Hold, climb", "Pinch or grasp"],
        ["Push", "Lay a hand on it"],
        ["Jump", "Raise both hands"],
        ["Point", "Pinch at a wall"],
        ["Menu", "Pinch, hands together"],
      ];
  }
}
