import type { Point3 } from "../../core/math.ts";
import type { Steps } from "../../core/steps.ts";
import type { Store } from "../../core/store.ts";
import { currentStage, type World } from "../../core/world.ts";
import type { FloorPlan } from "../../space/plans/floor-plan.ts";
import type { Cover } from "./cover.ts";
import type { FitLevel } from "./level.ts";
import type { Layout } from "./synthesis/lay-out.ts";
import type { Site } from "./synthesis/site.ts";
import type { RoundTally } from "./tally.ts";
import type { Theme } from "./theme.ts";

/** The layout that is being played. */
export interface Round extends Layout {
  /** The stage that it was grown for, and when. */
  stage: number;
  tick: number;
  plan: FloorPlan;
  cover: Cover;
}

/** What a level has one of. The world's coordinates are those of the site's plan. */
export interface PlayArea {
  level: FitLevel;
  site: Site;
  theme: Theme;
  round: Round;
  /** By stage. */
  tallies: RoundTally[];
  /** Set once a round is won: the tick from which the next is made, a part on each tick. */
  nextRoundAt: number | undefined;
  growing: Steps<Layout> | undefined;
}

/** A piece, the key or the chest. */
export interface Treasure {
  kind: "piece" | "key" | "chest";
  /** A chest that is `taken` is open. */
  state: "hidden" | "out" | "held" | "taken";
  /** The hand that has it. */
  side: number;
}

export interface Robot {
  /** Metres from the floor to its middle. */
  hover: number;
  /** Hits that it can still take, and when it last took one. */
  health: number;
  hitTick: number;
  /** Set while it charges a bolt: where that will go, and when. */
  charge: { at: Point3; tick: number } | undefined;
  firedTick: number;
}

/** A player's laser. */
export interface Laser {
  firedTick: number;
  /** Of its last shot. */
  from: Point3;
  to: Point3;
}

declare module "../../core/stores.ts" {
  interface Stores {
    PlayArea: Store<PlayArea>;
    Treasure: Store<Treasure>;
    Robot: Store<Robot>;
    Laser: Store<Laser>;
  }
}

export const FIT_EVENTS = ["appeared", "unlocked", "fired", "hit", "destroyed", "zapped", "grown"] as const;

declare module "../../core/events.ts" {
  interface EventTypes extends Record<(typeof FIT_EVENTS)[number], true> {}
}

export function playAreaOf({ components: { PlayArea } }: World): PlayArea {
  return PlayArea.get(PlayArea.entities[0]);
}

export function currentTally(world: World): RoundTally {
  return playAreaOf(world).tallies[currentStage(world)];
}
