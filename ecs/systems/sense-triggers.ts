import type { Entity } from "../components/store.ts";
import { emit } from "../events.ts";
import { distanceToBox } from "../math.ts";
import { select } from "../rooms/select.ts";
import type { World } from "../world.ts";

/** m/s. Faster than stepping down a stair, slower than the end of a jump. */
const JUMP_LANDING_SPEED = 4;

/** Metres above or below a trigger that still count as standing on it. */
const NEAR_SURFACE = 0.3;

/** Counts what stands on each trigger. */
export function senseTriggers(world: World): void {
  const { Trigger, Signal, Member, Character } = world.components;
  for (const entity of Trigger.entities) {
    const { accepts, needsJump, staysOn } = Trigger.get(entity);
    const signal = Signal.get(entity);
    if (signal.on && staysOn) continue;
    signal.count = 0;
    let last = entity;
    for (const thing of select(world, Member.get(entity).room, accepts)) {
      const jumped = (Character.find(thing)?.landingSpeed ?? 0) >= JUMP_LANDING_SPEED;
      if (!standsOn(world, thing, entity) || (needsJump && !jumped && !signal.on)) continue;
      signal.count++;
      last = thing;
    }
    const on = signal.count >= signal.needed;
    if (on && !signal.on) emit(world, "triggered", entity, last);
    signal.on = on;
  }
}

/** A thing that is being carried stands on nothing. */
export function standsOn(world: World, thing: Entity, area: Entity): boolean {
  const { Pose, Extent, Grabbable, Carriable } = world.components;
  const { x, y, z } = Pose.get(thing);
  const base = Pose.get(area);
  const extent = Extent.get(area);
  if (distanceToBox(x, z, base, extent) > 0) return false;
  if (y < base.y - NEAR_SURFACE || y > base.y + extent.height + NEAR_SURFACE) return false;
  return (Grabbable.find(thing)?.kept ?? "loose") === "loose" && !Carriable.find(thing)?.lifted;
}
