import { emit } from "../../../core/events.ts";
import { type Intent, LEFT, RIGHT } from "../../../core/intent.ts";
import { distance, forwardX, forwardZ, type Point3 } from "../../../core/math.ts";
import { SECONDS_PER_TICK, toTicks } from "../../../core/rules.ts";
import type { Entity } from "../../../core/store.ts";
import type { World } from "../../../core/world.ts";
import { evacuationOf } from "../evacuation.ts";
import { type Flames, flamesAt, reachOf } from "./flames.ts";

/** Metres: that a jet carries, that it rolls on along the floor, by which it may miss, and between the points that are tried. */
export const JET_RANGE = 4.5;
const ROLL = 0.8;
const SPREAD = 0.25;
const STRIDE = 0.15;

/** Metres above the floor. */
const BASE = 0.55;
const TIPS = 2.2;

/** Seconds of spraying that a fire takes, and more for each metre of its radius. */
const SECONDS = { least: 1.5, perMetre: 1.8 };

/** A fire that is left for this long grows back, by this much of its strength a second. */
const REKINDLING = { ticks: toTicks(2), rate: 0.06 };

export interface Jet {
  /** Metres along the floor. */
  carries: number;
  flames: Flames | undefined;
  isOnBase: boolean;
}

/** The side whose hand is closed on the extinguisher, if either is. */
export function sprayingSide({ hands }: Intent): number | undefined {
  return hands[RIGHT].grip ? RIGHT : hands[LEFT].grip ? LEFT : undefined;
}

export function traceJet(world: World, nozzle: Point3, { yaw, pitch }: Intent["aim"]): Jet {
  const { plan, flames } = evacuationOf(world);
  const slope = Math.tan(pitch);
  const at = (metres: number): { x: number; z: number } => ({
    x: nozzle.x + forwardX(yaw) * metres,
    z: nozzle.z + forwardZ(yaw) * metres,
  });
  const free = Math.max(
    0,
    Math.min(JET_RANGE * Math.cos(pitch), slope < 0 ? ROLL - nozzle.y / slope : JET_RANGE),
  );
  const jet: Jet = {
    carries: free * plan.shareBeforeWall(nozzle, at(free)),
    flames: undefined,
    isOnBase: false,
  };
  const near = flames.filter((each) => distance(each, nozzle) < jet.carries + reachOf(each) + SPREAD);
  if (near.length === 0) return jet;
  for (let metres = 0; metres <= jet.carries && !jet.isOnBase; metres += STRIDE) {
    const height = nozzle.y + slope * metres;
    const met = height < TIPS && flamesAt(near, at(metres), reachOf, -SPREAD);
    if (met) [jet.flames, jet.isOnBase] = [met, height < BASE];
  }
  return jet;
}

/** Weakens each fire that a jet meets at its base. */
export function extinguishFires(world: World): void {
  const { Intent, Holder, Rescuer } = world.components;
  const { tally } = evacuationOf(world);
  for (const [seat, player] of world.players.entries()) {
    const [intent, rescuer] = [Intent.get(player), Rescuer.get(player)];
    const side = sprayingSide(intent);
    if (side !== undefined && rescuer.jet === "off") tally.players[seat].extinguisherUses++;
    rescuer.jet = "off";
    if (side === undefined) continue;
    const { flames, isOnBase } = traceJet(world, Holder.get(player).hands[side], intent.aim);
    rescuer.jet = isOnBase ? "on the base" : flames ? "too high" : "missing";
    if (flames && isOnBase) douse(world, flames, player);
  }
}

function douse(world: World, flames: Flames, player: Entity): void {
  const seconds = SECONDS.least + SECONDS.perMetre * flames.fire.radius;
  flames.strength = Math.max(0, flames.strength - SECONDS_PER_TICK / seconds);
  flames.sprayedTick = world.tick;
  if (flames.strength > 0) return;
  const { flames: all, tally, ways } = evacuationOf(world);
  tally.putOutAt[all.indexOf(flames)] = tally.ticks + 1;
  ways.noteFireOut();
  emit(world, "extinguished", player, player);
}

/** A fire that was not finished grows back, but never over a player. */
export function rekindleFires(world: World): void {
  const { Pose } = world.components;
  for (const flames of evacuationOf(world).flames) {
    if (flames.strength === 0 || flames.strength === 1) continue;
    if (world.tick - flames.sprayedTick < REKINDLING.ticks) continue;
    if (world.players.some((player) => distance(Pose.get(player), flames) < reachOf(flames) + 0.3)) continue;
    flames.strength = Math.min(1, flames.strength + REKINDLING.rate * SECONDS_PER_TICK);
  }
}
