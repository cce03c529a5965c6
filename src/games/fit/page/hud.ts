import type { Entity } from "../../../../ecs/core/store.ts";
import { currentStage, type World } from "../../../../ecs/core/world.ts";
import { playAreaOf } from "../../../../ecs/games/fit/play-area.ts";
import { treasuresOf } from "../../../../ecs/games/fit/treasure/gather-treasure.ts";
import { controlsOf, type DeviceKind, nameOf } from "../../../menus/controls.ts";
import type { GameHud } from "../../../menus/hud.ts";
import type { Prompt } from "../../../menus/prompts.ts";
import { SIDES, vrControl } from "../../../menus/vr-controls.ts";
import { FINGERS, type InHands, LOOK_AND_PINCH, mainSide } from "../../../xr/bindings.ts";
import { findReachable } from "./screen-hands.ts";

/** How far a round has come. */
export interface Progress {
  /** Pieces or robots. */
  done: number;
  of: number;
  /** Which of the game's steps is to be done now, or their count once the round is won. */
  step: number;
  steps: readonly string[];
}

const STEPS = {
  treasure: ["Gather the pieces", "Take the key", "Unlock the chest"],
  robots: ["Destroy the robots"],
};

const HINTS = {
  treasure: [
    "Some lie low, some hang high, and some are behind things.",
    "It has just appeared. Look around for it.",
    "Touch the chest with the key.",
  ],
  robots: ["Each takes three hits. When one draws a red line at you, duck or lean."],
};

export function progressOf(world: World): Progress {
  const { level, round } = playAreaOf(world);
  const steps = STEPS[level.play];
  const of = round.items.filter(({ kind }) => kind === "piece" || kind === "robot").length;
  const left = world.components.Robot.entities.length + treasuresOf(world, "piece", "out").length;
  const isOpen = treasuresOf(world, "chest", "out").length === 0;
  const step = left > 0 ? 0 : isOpen ? steps.length : 1 + treasuresOf(world, "key", "held").length;
  return { done: of - left, of, step, steps };
}

export function hudOf(world: World, player: Entity): GameHud {
  const { play } = playAreaOf(world).level;
  const { done, of, step, steps } = progressOf(world);
  const [stage, stages] = [currentStage(world) + 1, world.stages.length];
  return {
    place: `Round ${stage} of ${stages}`,
    stage,
    stages,
    title: steps[step] ?? "Round won",
    hint: HINTS[play][step] ?? (stage < stages ? "Stay where you are. A new layout is about to grow." : ""),
    progress: step === 0 ? `${done} of ${of}` : "",
    prompts: promptsOf(world, player),
    speech: "",
    thumbs: { use: play === "robots" ? "Fire" : "Take", crouch: "Get down" },
  };
}

function promptsOf(world: World, player: Entity): Prompt[] {
  const { thing, needs } = findReachable(world, player) ?? {};
  if (thing === undefined) return [];
  if (needs !== "hand")
    return [{ control: "jump", text: `Get ${needs === "crouch" ? "down" : "up"} to reach it` }];
  return [
    { control: "use", text: world.components.Treasure.get(thing).kind === "chest" ? "Unlock it" : "Take it" },
  ];
}

export function listControls(world: World, device: DeviceKind, inHands: InHands): [string, string][] {
  const shoots = playAreaOf(world).level.play === "robots";
  const verb = shoots ? "Fire" : "Take";
  if (device === "controllers" || device === "hands") {
    const isBare = inHands.includes(FINGERS) || inHands.includes(LOOK_AND_PINCH);
    const closing = isBare ? "pinch" : "trigger";
    return [
      ["Walk, get down", "For real, and slowly"],
      [verb, shoots ? `Point, and ${SIDES[mainSide()]} ${closing}` : `Touch it, and ${closing}`],
      ["Clipboard, inventory", "Hold a hand up close"],
      ["Menu", vrControl("menu", inHands)],
    ];
  }
  const common = controlsOf(device, inHands).filter(([what]) => /^(Walk|Look)/.test(what));
  if (device === "touch") return [...common, [verb, `Tap ${verb}`], ["Get down", "Tap Get down"]];
  return [
    ...common,
    [verb, `${device === "keyboard" ? "Click or " : ""}${nameOf("use", device)}`],
    ["Get down", `${nameOf("jump", device)}`],
    ["Menu", device === "keyboard" ? "Esc" : "Start"],
  ];
}
