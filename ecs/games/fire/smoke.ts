import { clamp, type Point } from "../../core/math.ts";
import { PLAYER, SECONDS_PER_TICK, toTicks } from "../../core/rules.ts";
import type { Entity } from "../../core/store.ts";
import type { World } from "../../core/world.ts";
import { evacuationOf } from "./evacuation.ts";
import type { Fire, Site } from "./synthesis/site.ts";

// These figures are chosen for play. They come from no model of fire.

/** Metres above the floor at which the smoke ends. A head below it is in better air. */
export const SMOKE_FLOOR = 1.15;

/** The share of its thickness that smoke has at the start, and the ticks until it has all. */
const THICKENING = { from: 0.45, ticks: toTicks(60) };

/** The share of its thickness at its very edge, and the metres in from there at which it has all. */
const EDGE = { share: 0.35, metres: 3 };

/** Seconds in the thickest smoke until someone upright is choking, and in better air until they have recovered. */
const CHOKES_IN = 5;
const RECOVERS_IN = 8;

/** The share of their speed that someone who is choking loses, if they stay upright. */
const WORST_SLOWING = 0.8;

/** m/s. */
const CRAWL_SPEED = 1.5;

/** Smoke that is worth getting under. */
export const THICK = 0.25;

/** The cells that get any are those that the drill's `smoke` figure counts. */
export function layOutSmoke(site: Site, fires: readonly Fire[], reaches: readonly number[]): Uint8Array {
  const smoke = new Uint8Array(site.building.grid.open.length);
  const furthest = Math.max(0, ...reaches);
  for (const cell of site.spreadSmoke(fires, reaches)) {
    const inside = Math.max(0, furthest - site.field.metresTo(cell));
    smoke[cell] = 255 * Math.min(1, EDGE.share + ((1 - EDGE.share) * inside) / EDGE.metres);
  }
  return smoke;
}

/** From 0 to 1. */
export function thicknessAt(tick: number): number {
  return Math.min(1, THICKENING.from + ((1 - THICKENING.from) * tick) / THICKENING.ticks);
}

/** From 0 to 1, above `SMOKE_FLOOR`. It stays when its fire is out. */
export function smokeAt(world: World, at: Point): number {
  const { smoke, plan } = evacuationOf(world);
  return ((smoke[plan.cellUnder(at)] ?? 0) / 255) * thicknessAt(world.tick);
}

/** How badly someone is choking after some seconds of breathing this much smoke. */
export function afterBreathing(choking: number, smoke: number, seconds: number): number {
  return clamp(choking + (smoke > 0 ? smoke / CHOKES_IN : -1 / RECOVERS_IN) * seconds, 0, 1);
}

export function slowedBy(choking: number, speed: number): number {
  return speed * (1 - WORST_SLOWING * choking);
}

export function isLow(world: World, player: Entity): boolean {
  return world.components.Intent.get(player).eyes < SMOKE_FLOOR;
}

export function smokeBreathedBy(world: World, player: Entity): number {
  return isLow(world, player) ? 0 : smokeAt(world, world.components.Pose.get(player));
}

export function speedOf(world: World, player: Entity): number {
  return isLow(world, player)
    ? CRAWL_SPEED
    : slowedBy(world.components.Rescuer.get(player).choking, PLAYER.speed);
}

export function breathe(world: World): void {
  for (const player of world.players) {
    const rescuer = world.components.Rescuer.get(player);
    rescuer.choking = afterBreathing(rescuer.choking, smokeBreathedBy(world, player), SECONDS_PER_TICK);
  }
}
