import { type Entity, NONE } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { leanOn } from "../../ecs/space/bodies/leaning.ts";
import type { TrackedHand } from "./tracked-hand.ts";

/** Strength from 0 to 1, and milliseconds. */
const PULSES = {
  grabbed: [0.6, 40],
  released: [0.25, 25],
  touched: [0.6, 50],
  mistaken: [0.9, 200],
  triggered: [0.7, 90],
  stowed: [0.4, 40],
  caught: [1, 250],
  broke: [0.9, 150],
  solved: [0.5, 160],
  pulled: [0.8, 70],
  burst: [0.7, 120],
  stroke: [0.8, 25],
  rung: [0.5, 30],
  strain: [0.25, 60],
  menu: [0.3, 20],
} as const;

type Feeling = keyof typeof PULSES;

/** Ticks between pulses while pushing, carrying or climbing. */
const STRAIN_TICKS = 12;

export function pulse(hand: TrackedHand, feeling: Feeling): void {
  const [strength, milliseconds] = PULSES[feeling];
  void hand.source?.gamepad?.hapticActuators?.[0]?.pulse(strength, milliseconds);
}

/** Confirms through the controllers what the player has just done, or had done to them. */
export function feelTick(world: World, player: Entity, hands: readonly TrackedHand[]): void {
  const { Holder } = world.components;
  for (const { type, subject, actor } of world.events) {
    const shared = type === "solved" || type === "stowed";
    if (!(type in PULSES) || !(shared || subject === player || actor === player)) continue;
    const oneHanded = type === "grabbed" || type === "released";
    for (const hand of oneHanded ? [hands[Holder.get(player).heldIn]] : hands) pulse(hand, type as Feeling);
  }
  if (world.tick % STRAIN_TICKS === 0 && isStraining(world, player))
    for (const hand of hands) pulse(hand, "strain");
}

function isStraining(world: World, player: Entity): boolean {
  const { Pushable, Carriable, Character, Holding } = world.components;
  const { ladder, velocity } = Character.get(player);
  if (Carriable.find(Holding.targetOf(player))?.lifted || (ladder !== NONE && velocity.y !== 0)) return true;
  if (world.components.Crank.find(Holding.targetOf(player))?.turning) return true;
  return Pushable.entities.some((object) => leanOn(world, player, object));
}
