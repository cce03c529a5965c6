import type { Store } from "../../core/store.ts";
import type { World } from "../../core/world.ts";
import type { FloorPlan } from "../../space/plans/floor-plan.ts";
import type { Crowd } from "./crowd/crowd.ts";
import type { Ways } from "./crowd/ways.ts";
import type { Flames } from "./flames/flames.ts";
import type { Site } from "./synthesis/site.ts";
import type { DrillTally } from "./tally.ts";

/** What a drill has one of. */
export interface Evacuation {
  site: Site;
  plan: FloorPlan;
  /** The records of the fire entities, in the level's order. */
  flames: Flames[];
  /** By cell, from 0 to 255: how much of the smoke's full thickness it gets. */
  smoke: Uint8Array;
  crowd: Crowd;
  ways: Ways;
  tally: DrillTally;
}

/** How the jet from an extinguisher falls. */
export const JETS = ["off", "missing", "too high", "on the base"] as const;

/** A player's part in a drill. */
export interface Rescuer {
  /** From 0 to 1: how badly the smoke has got to them. */
  choking: number;
  jet: (typeof JETS)[number];
  /** Their last command, and how many heard it. */
  said: { command: number; tick: number; heardBy: number };
}

declare module "../../core/stores.ts" {
  interface Stores {
    Evacuation: Store<Evacuation>;
    Rescuer: Store<Rescuer>;
  }
}

export const FIRE_EVENTS = ["commanded", "rescued", "scorched", "extinguished"] as const;

declare module "../../core/events.ts" {
  interface EventTypes extends Record<(typeof FIRE_EVENTS)[number], true> {}
}

export function evacuationOf({ components: { Evacuation } }: World): Evacuation {
  return Evacuation.get(Evacuation.entities[0]);
}
