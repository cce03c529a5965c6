import { forwardX, forwardZ } from "../../ecs/core/math.ts";
import { PLAYER, SECONDS_PER_TICK } from "../../ecs/core/rules.ts";
import { type Entity, NONE } from "../../ecs/core/store.ts";
import { partnerOf, type World } from "../../ecs/core/world.ts";
import { assistThrow } from "../../ecs/mechanics/throwing/aiming.ts";
import { select } from "../../ecs/space/rooms/select.ts";
import { standsOn } from "../../ecs/space/rooms/standing.ts";
import { secretToTell } from "../input/pointing.ts";
import { findUseTarget, type UseTarget } from "../input/use-target.ts";
import { type InHands, LOOK_AND_PINCH } from "../xr/bindings.ts";
import { isThrownTo } from "../xr/grasping.ts";
import type { Control, DeviceKind } from "./controls.ts";
import { vrControl } from "./vr-controls.ts";

/** What a control would do now, or with no control a word of advice. */
export interface Prompt {
  control?: Control;
  text: string;
  /** It tells what is happening, so a headset shows it however often it has before. */
  isNews?: boolean;
}

const VERBS: Record<UseTarget["verb"], string> = {
  take: "Take",
  lift: "Take hold",
  touch: "Touch",
  put: "Put it here",
  fill: "Fill the dish",
  wait: "Still cooking",
  drop: "Drop",
  "let-go": "Let go",
  pull: "Pull",
  wind: "Take the crank",
  winding: "Let go",
};

export function promptsFor(
  world: World,
  player: Entity,
  device: DeviceKind,
  useTarget: UseTarget | undefined,
  inHands: InHands = [],
): Prompt[] {
  const byHand = device === "controllers" || device === "hands";
  const controls = byHand
    ? gestures(world, player, device === "hands", inHands).map((text) => ({ text }))
    : buttons(world, player, useTarget);
  return [...controls, ...advice(world, player).map((text) => ({ text }))];
}

function buttons(world: World, player: Entity, useTarget: UseTarget | undefined): Prompt[] {
  const { Holding, Grabbable, Throwable } = world.components;
  const held = Holding.targetOf(player);
  const prompts: Prompt[] = [];
  const choice = choiceToPointAt(world, player);
  if (useTarget?.verb === "winding")
    prompts.push({ control: "forward", text: "Wind" }, { control: "back", text: "Wind back" });
  if (useTarget) prompts.push({ control: "use", text: VERBS[useTarget.verb] });
  if (Grabbable.has(held))
    prompts.push({ control: "throw", text: wouldPass(world, player) ? "Throw to partner" : "Throw" });
  if (choice) prompts.push({ control: "point", text: `Point at ${choice}` });
  if (!useTarget && mayBeThrownTo(world, player)) prompts.push({ text: "Face a throw to catch it" });
  // On a narrow screen, the hand and its gauge are out of view.
  const fuse = Throwable.find(held)?.ticksLeft;
  if (fuse) prompts.push({ text: `Bursts in ${Math.ceil(fuse * SECONDS_PER_TICK)}` });
  return prompts;
}

/** How each gesture is explained, for each way of closing a hand. */
const BY_CONTROLLER = {
  crank: "Grip the wheel, and circle your hand clockwise.",
  lever: "Grip the lever, and pull it down.",
  throw: "To throw, swing your arm and open your hand.",
  point: (choice: string): string => `Aim at ${choice}, and pull the trigger.`,
  catch: "To catch, hold out a hand and close it.",
};
const BY_FINGERS = {
  ...BY_CONTROLLER,
  crank: "Grasp the wheel, and circle your hand clockwise.",
  lever: "Grasp the lever, and pull it down.",
  point: (choice: string): string => `Aim at ${choice}, and pinch.`,
};
const BY_LOOKING = {
  crank: "Look at the wheel's rim, pinch, and circle your hand clockwise.",
  lever: "Look at the lever, pinch, and pull down.",
  throw: "To throw, swing your arm and stop pinching.",
  point: (choice: string): string => `Look at ${choice}, and pinch.`,
  catch: "To catch, hold out a hand, and pinch once it is thrown.",
};

/** Only what a hand would not do untold. */
function gestures(world: World, player: Entity, bare: boolean, inHands: InHands): string[] {
  const { Crank, Lever, Throwable, Holding, Intent, Signal } = world.components;
  const held = Holding.targetOf(player);
  const near = held === NONE ? (findUseTarget(world, player, Intent.get(player).yaw)?.thing ?? NONE) : held;
  const lessons = inHands.includes(LOOK_AND_PINCH) ? BY_LOOKING : bare ? BY_FINGERS : BY_CONTROLLER;
  const choice = choiceToPointAt(world, player);
  if (Crank.has(near)) return [lessons.crank];
  if (Lever.has(near) && !Signal.get(near).on) return [lessons.lever];
  if (Throwable.has(held)) return [lessons.throw];
  if (choice) return [lessons.point(choice)];
  if (mayBeThrownTo(world, player)) return [lessons.catch];
  return wantsJump(world, player) ? [`Jump: ${vrControl("jump", inHands)}`] : [];
}

function wantsJump(world: World, player: Entity): boolean {
  const { Trigger, Signal, Member, Character } = world.components;
  return Trigger.entities.some(
    (each) =>
      Trigger.get(each).needsJump &&
      !Signal.get(each).on &&
      Member.get(each).room === Character.get(player).room,
  );
}

function advice(world: World, player: Entity): string[] {
  const { Holding, Shield, Scale, Member } = world.components;
  if (Shield.has(Holding.targetOf(player))) return ["Face the darts, with your partner behind you"];
  const scale = Scale.entities.find((each) => standsOn(world, player, each));
  if (scale === undefined) return [];
  const { kilograms, needs, against } = Scale.get(scale);
  if (!against) return [`${kilograms} of ${needs} kg`];
  const others = select(world, Member.get(scale).room, against);
  return [`${kilograms} kg against ${others.reduce((sum, other) => sum + Scale.get(other).kilograms, 0)} kg`];
}

function choiceToPointAt(world: World, player: Entity): string | undefined {
  const secret = secretToTell(world, player);
  if (secret === undefined) return undefined;
  return world.components.Trail.has(secret) ? "the next safe square" : "the next one on the board";
}

function mayBeThrownTo(world: World, player: Entity): boolean {
  const { Holding, Throwable } = world.components;
  return (
    Holding.targetOf(player) === NONE &&
    (Throwable.has(Holding.targetOf(partnerOf(world, player))) || isThrownTo(world, player))
  );
}

/** Tries a level throw on a copy of the intent. Only one that is mended into a pass rises. */
function wouldPass(world: World, player: Entity): boolean {
  const intent = world.components.Intent.get(player);
  const [x, z] = [forwardX(intent.yaw), forwardZ(intent.yaw)].map((share) => share * PLAYER.throwSpeed);
  const toss = { x, y: 0, z };
  assistThrow(world, player, { ...intent, toss });
  return toss.y !== 0;
}
