import type { z } from "zod";
import type { Content, ContentFile, ContentRules } from "../content/content.ts";
import type { GameEvent } from "../core/events.ts";
import { COMMON_EVENTS } from "../core/events.ts";
import type { Intent } from "../core/intent.ts";
import type { Random } from "../core/random.ts";
import type { ScheduledSystem } from "../core/schedule.ts";
import type { Entity } from "../core/store.ts";
import type { StoreName } from "../core/stores.ts";
import type { World } from "../core/world.ts";
import type { PhysicsSettings } from "../space/physics/physics.ts";
import type { Sync } from "../space/state.ts";
import type { MechanicSet } from "./mechanic.ts";
import type { Measured, Trials } from "./trials.ts";

/** Everything that shared code knows of a game. */
export interface Game<Level extends PlayedLevel = PlayedLevel, Tally extends StageTally = StageTally>
  extends ContentRules {
  /** Its name in files, links and messages. */
  id: string;
  /** The first is the host's, the second a guest's, and the AI plays any others. */
  seats: number;
  /** What players look like, if not the course's adventurers. */
  playerPrefab?: string;
  physics: PhysicsSettings;
  mechanics: MechanicSet;
  /** The stores and the events that it has besides the engine's and the mechanics'. */
  stores: readonly StoreName[];
  events: readonly GameEvent["type"][];
  /** Every system, in the order in which they run. */
  schedule: readonly ScheduledSystem[];
  /** A game that cannot be lost is over when its stages are finished. */
  isOver(world: World): boolean;
  /** What is wrong with a world that no input should be able to cause, if anything. The soak asks on every tick. */
  findViolation?(world: World): string | undefined;
  /** Changes the parts of an intent that only this game reads, in the soak's spells of random input. */
  randomizeIntent?(intent: Intent, random: Random): void;
  levels: Levels<Level>;
  snapshots: Snapshots;
  measures: Measures<Tally>;
  frames: Frames;
  trials: Trials<GameContent>;
}

export type GameContent = Content<Game>;

declare module "../core/world.ts" {
  interface World {
    readonly game: Game;
  }
}

/** What a link or a study can say of a level. A game's own levels say more. */
export interface PlayedLevel {
  preset?: string;
  /** Its rooms are added to those that a preset draws on. */
  pack?: string;
  /** Without them, the level is synthesized from the preset and the seed. */
  rooms?: string[];
  seed: number;
}

export interface OpenedLevel<Level extends PlayedLevel = PlayedLevel> {
  level: Level;
  world: World;
}

export interface OpenOptions {
  /** The results of the game's trials, for a synthesizer that works from them. */
  measured: readonly Measured[];
  /** In place of the choice's own pack. */
  packs?: readonly string[];
  /** Starts with this many stages finished. */
  stage?: number;
}

export interface Levels<Level extends PlayedLevel> {
  /** For a level that was stored, or came from a peer. */
  schema: z.ZodType<Level>;
  /** Synthesizes what the choice leaves open, and builds it. Throws an `InputError` if it cannot. */
  open(content: GameContent, choice: PlayedLevel, options: OpenOptions): OpenedLevel<Level>;
  /** The world of a level that has been opened before. The same arguments give the same world. */
  build(content: GameContent, level: Level): World;
  stagesOf(level: Level): readonly string[];
  /** The content that it needs, for a guest or a recording. */
  filesFor(content: Content, level: Level): ContentFile[];
  /** The level as a recording keeps it, if that differs. `wasListed` says that a study gave its rooms. */
  forRecording?(content: GameContent, level: Level, measured: readonly Measured[], wasListed: boolean): Level;
}

/** What a snapshot holds besides the stage, the players and the rooms. Each function both writes and reads. */
export interface Snapshots {
  /** Comes first, and has the same length every time. When read, it spawns and frees rooms to match the host's. */
  syncLayout?(sync: Sync): void;
  syncState?(sync: Sync): void;
}

/** The running sums of one stage, which the game's systems add to. */
export interface StageTally {
  ticks: number;
}

export interface Metric {
  /** For charts. */
  unit: string;
  /** For the terminal. */
  heading: string;
  digits: number;
}

export interface Measures<Tally extends StageTally> {
  /** By name, in the order of a report's columns. */
  metrics: Record<string, Metric>;
  tallySchema: z.ZodType<Tally>;
  /** The world's own record, which a guest or a host who has reloaded writes into. */
  tallyOf(world: World, stage: number): Tally;
  /** Told when tallies have been written in, for a game in which they say how far a stage had come. */
  restored?(world: World): void;
  /** Every metric, over these stages together. */
  measure(tallies: readonly Tally[]): Record<string, number>;
  /** Ticks for which the AI had a seat, over all seats. */
  agentTicksIn(tally: Tally): number;
  /** Seconds that agents get for the current stage. */
  timeLimitOf(world: World): number;
}

/** What a recording keeps of a moment, besides its tick, its stage and the players' intents. */
export interface Frames {
  schema: z.ZodObject;
  capture(world: World): object;
  /** The stage that an entity belongs to, if that need not be the current one. */
  stageOf?(world: World, entity: Entity): number | undefined;
}

/** How many of a game's seats people can take: the host's, and a guest's. */
export function peopleIn({ seats }: Game): number {
  return Math.min(seats, 2);
}

export function eventTypesOf({ events }: Game): GameEvent["type"][] {
  return [...COMMON_EVENTS, ...events];
}
