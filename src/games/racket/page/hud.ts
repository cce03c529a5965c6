import { SECONDS_PER_TICK } from "../../../../ecs/core/rules.ts";
import { currentStage, isFinished, type World } from "../../../../ecs/core/world.ts";
import { currentTally, gymOf } from "../../../../ecs/games/racket/gym.ts";
import type { Goal } from "../../../../ecs/games/racket/level.ts";
import { narrowingOf } from "../../../../ecs/games/racket/machine.ts";
import { measure } from "../../../../ecs/games/racket/tally.ts";
import type { DeviceKind } from "../../../menus/controls.ts";
import type { GameHud } from "../../../menus/hud.ts";
import { SIDES, vrControl } from "../../../menus/vr-controls.ts";
import { type InHands, mainSide } from "../../../xr/bindings.ts";

const KINDS = { drill: "Drill", "warm-up": "Warm-up", interval: "Interval", "cool-down": "Cool-down" };

export function describeGoal(goal: Goal): string {
  return "returns" in goal
    ? `${Math.round(100 * goal.returns)}% returned`
    : `${goal.heartRate.join(" to ")} beats a minute`;
}

export function describeLevel(world: World): string {
  const { level, court, drills } = gymOf(world);
  const count = level.drills.length;
  const what =
    count > 1
      ? `${count} drills in a row${level.drills.some(({ rest }) => rest > 0) ? ", with rests" : ""}`
      : `${drills[0]?.length} balls`;
  return [
    `${court.title}, ${what}. Return each ball onto the far half.`,
    level.goal && `Each drill is set by how the last went, to hold you near ${describeGoal(level.goal)}.`,
    level.goal && "heartRate" in level.goal && "That needs a heart-rate sensor.",
    level.challenge !== undefined && `Your friend returned ${level.challenge}.`,
    describeNarrowing(narrowingOf(world)),
    "In VR, clear the space around you, and stand in the ring.",
  ]
    .filter(Boolean)
    .join(" ");
}

export function describeNarrowing(share: number): string {
  return share < 1
    ? `The drill is narrowed to ${Math.floor(100 * share)}% of its width, to keep you inside your boundary.`
    : "";
}

/** It changes only between drills, since in a headset each change comes up in front of the player. */
export function hudOf(world: World): GameHud {
  const { level, tallies } = gymOf(world);
  const [index, stages] = [currentStage(world), world.stages.length];
  const last = index > 0 && measure([tallies[index - 1]]);
  return {
    place: stages > 1 ? `Drill ${index + 1} of ${stages}` : "",
    stage: index + 1,
    stages,
    title: KINDS[level.drills[index].kind],
    progress: `intensity ${Math.round(100 * tallies[index].intensity)}%`,
    hint: last ? `You returned ${last.returned} of ${last.shots} in the last one.` : "",
    help: describeNarrowing(narrowingOf(world)),
    prompts: [],
    speech: "",
  };
}

/** For the board on the far wall. */
export function scoreLines(world: World): [string, string] {
  const { streak, dueTick, waiting } = gymOf(world);
  const tally = currentTally(world);
  const { heartRate } = world.components.Intent.get(world.players[0]);
  const pulse = heartRate ? ` · ♥ ${heartRate}` : "";
  if (tally.shots === 0 && !isFinished(world))
    return [
      `${world.stage > 0 ? "Rest" : "Ready"}: ${Math.max(0, Math.ceil((dueTick - world.tick) * SECONDS_PER_TICK))}`,
      `${waiting.length} balls${pulse}`,
    ];
  const returned = tally.balls.filter(({ outcome }) => outcome === "returned").length;
  return [
    `${returned} of ${tally.balls.length}`,
    `${streak >= 3 ? `${streak} in a row` : `${waiting.length} to come`}${pulse}`,
  ];
}

export function listControls(_world: World, device: DeviceKind, inHands: InHands): [string, string][] {
  if (device === "controllers" || device === "hands")
    return [
      ["Hit", `Swing your ${SIDES[mainSide()]} hand`],
      ["Move", "For real"],
      ["Menu", vrControl("menu", inHands)],
    ];
  const pointer = { keyboard: "Mouse, or arrow keys", gamepad: "Left stick", touch: "Drag a finger" }[device];
  return [
    ["Move the racket", pointer],
    ["Hit", "Be where the ball comes"],
    ["Aim", "Meet it off centre"],
    ["Hit harder", "Flick upwards"],
    ...(device === "touch" ? [] : [["Menu", device === "keyboard" ? "Esc" : "Start"] as [string, string]]),
  ];
}
