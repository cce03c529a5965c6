import type { Entity, Store } from "../../core/store.ts";
import { currentStage, type World } from "../../core/world.ts";
import type { Court } from "./court.ts";
import type { RacketLevel } from "./level.ts";
import type { Ball } from "./physics/flight.ts";
import type { Swing } from "./physics/swing.ts";
import type { Shot } from "./shot.ts";
import type { DrillTally } from "./tally.ts";

/** What a level has one of. The middle of the table is over the world's origin. */
export interface Gym {
  level: RacketLevel;
  court: Court;
  /** By stage: the tallies, and the shots of those that have begun. */
  tallies: DrillTally[];
  drills: Shot[][];
  /** The current drill's shots that are still to come, the next last, and the tick on which that is served. */
  waiting: Entity[];
  dueTick: number;
  /** Metres to either side at which its widest shot is met. */
  width: number;
  /** From 0 to 1, in a level that adapts. */
  intensity: number;
  /** The sum of the heart rates of the current drill's ticks, and their count. It is in no tally, and so in no recording. */
  pulse: { sum: number; ticks: number };
  /** Balls returned in a row. */
  streak: number;
}

/** A ball in the air. */
export interface Served extends Ball {
  shot: Shot;
  tick: number;
  /** It is `done` once it has been counted. */
  phase: "coming" | "bounced" | "struck" | "done";
  /** The tick on which it is taken away, once done. */
  until: number;
}

declare module "../../core/stores.ts" {
  interface Stores {
    Gym: Store<Gym>;
    Shot: Store<Shot>;
    Served: Store<Served>;
  }
}

declare module "../../core/intent.ts" {
  interface Intent {
    /** The racket's poses up to the end of this tick. Without them it meets nothing. */
    swing?: Swing;
    /** Metres to either side within which a ball can safely be met, where that is known. */
    leeway?: number;
    /** Beats a minute, from a sensor. */
    heartRate?: number;
  }
}

export const RACKET_EVENTS = [
  "served",
  "bounced",
  "netted",
  "dropped",
  "struck",
  "returned",
  "missed",
  "faulted",
] as const;

declare module "../../core/events.ts" {
  interface EventTypes extends Record<(typeof RACKET_EVENTS)[number], true> {}
}

export function gymOf({ components: { Gym } }: World): Gym {
  return Gym.get(Gym.entities[0]);
}

export function currentTally(world: World): DrillTally {
  return gymOf(world).tallies[currentStage(world)];
}
