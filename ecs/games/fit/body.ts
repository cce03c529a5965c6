import { clamp, type Point3 } from "../../core/math.ts";
import type { Entity } from "../../core/store.ts";
import type { World } from "../../core/world.ts";

/** Metres below and above the eyes that a hand can get, so that what is low takes a crouch. */
export const ARM = { below: 1, above: 0.8 };

/** Metres of the eyes under which a player counts as crouching. */
export const CROUCHED = 1.3;

export function eyesOf({ components }: World, player: Entity): Point3 {
  const { x, z } = components.Pose.get(player);
  return { x, y: components.Intent.get(player).eyes, z };
}

/** Keeps each hand within an arm of the eyes, as a tracked one is anyway. */
export function limitArms(world: World): void {
  const { Intent, Holder } = world.components;
  for (const player of world.players) {
    const { eyes } = Intent.get(player);
    for (const hand of Holder.get(player).hands) hand.y = clamp(hand.y, eyes - ARM.below, eyes + ARM.above);
  }
}
