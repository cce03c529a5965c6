import { settings } from "../page/settings.ts";
import { type Bindings, FINGERS, type InHands, LOOK_AND_PINCH, steeringSides } from "../xr/bindings.ts";

export const SIDES = ["left", "right"];

/** What stands in for a button that neither hand has. */
const GESTURES = new Map<Bindings | undefined, { jump: string; menu: string }>([
  [FINGERS, { jump: "Raise both hands", menu: "Pinch, hands together" }],
  [LOOK_AND_PINCH, { jump: "Pinch, and lift", menu: "Pinch, hands together" }],
]);
const WITH_TRIGGERS = { jump: "Raise both hands", menu: "Triggers, hands together" };

/** How to jump or to open the menu with what is in the player's hands. */
export function vrControl(action: "jump" | "menu", inHands: InHands): string {
  const { turns } = steeringSides(inHands);
  const names = inHands.flatMap((bindings, side) => {
    // A touchpad that only walks has no buttons.
    const isBusy = bindings?.steering === "touchpad" && side !== turns;
    return isBusy ? [] : (bindings?.[action]?.name.replace("$", SIDES[side]) ?? []);
  });
  if (names.length === 0) return (GESTURES.get(inHands.find(Boolean)) ?? WITH_TRIGGERS)[action];
  return names.length === 1 || names[0] === names[1] ? names[0] : `${names[turns]} (${SIDES[turns]})`;
}

/** What to do for each thing that a player may want, with what is in their hands. */
export function vrControls(inHands: InHands): [string, string][] {
  const [jump, menu] = [vrControl("jump", inHands), vrControl("menu", inHands)];
  const { walks, turns } = steeringSides(inHands);
  const { hold = "", steering } = inHands[turns] ?? inHands[walks] ?? {};
  const move = settings.value.movement === "smooth" ? "Walk" : "Teleport";
  if (steering) {
    const nameOf = (side: number): string => `${capital(SIDES[side])} ${inHands[side]?.steering}`;
    const sharesPad = walks === turns || steering === "touchpad";
    return [
      [move, nameOf(walks) + (walks === turns ? ", up and down" : "")],
      ["Turn", nameOf(turns) + (sharesPad ? ", sideways" : "")],
      ["Hold, climb", hold],
      ["Jump", jump],
      ["Point", "Trigger"],
      ["Menu", menu],
    ];
  }
  if (inHands.includes(LOOK_AND_PINCH)) {
    return [
      ["Teleport", "Look down, pinch"],
      [move === "Walk" ? "Walk, turn" : "Turn", "Pinch, and drag"],
      ["Hold, push, climb", LOOK_AND_PINCH.hold],
      ["Jump", jump],
      ["Point", "Look at a wall, pinch"],
      ["Menu", menu],
    ];
  }
  const pinches = inHands.includes(FINGERS);
  return [
    ["Teleport", pinches ? "Pinch the air" : "Trigger at the floor"],
    ["Hold, climb", hold],
    ["Push", "Lay a hand on it"],
    ["Jump", jump],
    ["Point", pinches ? "Pinch at a wall" : "Trigger at a wall"],
    ["Menu", menu],
  ];
}

function capital(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
