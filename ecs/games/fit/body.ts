import { clamp, length, type Point3 } from "../../core/math.ts";
import { SECONDS_PER_TICK } from "../../core/rules.ts";
import type { Entity } from "../../core/store.ts";
import type { World } from "../../core/world.ts";
import { playAreaOf } from "./play-area.ts";

/** Metres below and above the eyes that a hand can get, so that what is low takes a crouch. */
export const ARM = { below: 1, above: 0.8 };

/** Metres of the eyes under which a player counts as crouching. */
export const CROUCHED = 1.3;

export function eyesOf({ components }: World, player: Entity): Point3 {
  const { x, z } = components.Pose.get(player);
  return { x, y: components.Intent.get(player).eyes, z };
}

/** Cuts the move that a player asks for to these m/s, and to the ground. It is for those whose legs are not real. */
export function keepToGround(world: World, player: Entity, fastest: number): void {
  const { Character, Intent, Pose } = world.components;
  const [{ speed, radius }, intent, { x, z }] = [Character.get(player), Intent.get(player), Pose.get(player)];
  const stride = speed * SECONDS_PER_TICK;
  const scale = stride * Math.min(1, fastest / speed / (length(intent.moveX, intent.moveZ) || 1));
  const next = { x, z };
  playAreaOf(world).round.plan.move(next, intent.moveX * scale, intent.moveZ * scale, radius / 2);
  intent.moveX = (next.x - x) / stride;
  intent.moveZ = (next.z - z) / stride;
}

/** Keeps each hand within an arm of the eyes, as a tracked one is anyway. */
export function limitArms(world: World): void {
  const { Intent, Holder } = world.components;
  for (const player of world.players) {
    const { eyes } = Intent.get(player);
    for (const hand of Holder.get(player).hands) hand.y = clamp(hand.y, eyes - ARM.below, eyes + ARM.above);
  }
}
