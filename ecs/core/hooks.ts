import type { Point, Point3 } from "./math.ts";
import type { Entity } from "./store.ts";

/** A way up that is not walked, such as a ladder. */
export interface Link {
  foot: Point3;
  top: Point3;
}

/** The questions that shared code puts to the mechanics. Each answers `undefined` where it has no say. */
export interface Hooks<World> {
  /** The m/s that a character is held to. One that has such a burden can neither jump nor climb. */
  burdenedSpeed(world: World, character: Entity): number | undefined;
  /** Changes the step that a burdened character is about to take. */
  limitStep(world: World, character: Entity, step: Point): void;
  /** Whether a character on a floor plan may not be where it has just stepped. */
  isOutOfBounds(world: World, character: Entity): boolean;
  /** Whether a character follows a real body. No wall of a floor plan then stops it or its hands. */
  isReal(world: World, character: Entity): boolean;
  /** The id of the tree that a player's agent runs, where no room names one. */
  treeOf(world: World, player: Entity): string | undefined;
  /** Whether someone may take hold of a thing that is no loose item. */
  canTake(world: World, actor: Entity, thing: Entity): boolean;
  /** What ends up in the hand that grasps a thing, if not the thing itself. */
  handOut(world: World, thing: Entity): Entity | undefined;
  /** A thing that is being carried stands on nothing. */
  isCarried(world: World, thing: Entity): boolean;
  /** Who or what has a thing. */
  keeperOf(world: World, thing: Entity): Entity | undefined;
  /** Whom an enemy is after: `NONE` if nobody, and `undefined` if it is no enemy. */
  targetOf(world: World, enemy: Entity): Entity | undefined;
  /** Whether there is danger in a room, so that nobody stops to think. */
  isAlarmed(world: World, room: Entity): boolean;
  /** Whether a player is doing something for the task, though it may be standing still. */
  isWorking(world: World, player: Entity): boolean;
  /** Whether a thing, or what it shows, cannot be seen by a player. */
  hides(world: World, thing: Entity, player: Entity): boolean;
  linksIn(world: World, room: Entity): Link[];
  /** Whether a room's exit is open, where that is not just whether the room has been solved. */
  isExitOpen(world: World, room: Entity): boolean | undefined;
  /** Whether a player's agent should wait for its partner before it starts on the room. */
  mustAwaitPartner(world: World, player: Entity): boolean;
}

/** For each question, the mechanics that answer it. */
export type HookLists<World> = { readonly [Name in keyof Hooks<World>]: readonly Hooks<World>[Name][] };

export function gatherHooks<World>(parts: readonly Partial<Hooks<World>>[]): HookLists<World> {
  const all = <Name extends keyof Hooks<World>>(name: Name): Hooks<World>[Name][] =>
    parts.map((part) => part[name]).filter((hook) => hook !== undefined) as Hooks<World>[Name][];
  return {
    burdenedSpeed: all("burdenedSpeed"),
    limitStep: all("limitStep"),
    isOutOfBounds: all("isOutOfBounds"),
    isReal: all("isReal"),
    treeOf: all("treeOf"),
    canTake: all("canTake"),
    handOut: all("handOut"),
    isCarried: all("isCarried"),
    keeperOf: all("keeperOf"),
    targetOf: all("targetOf"),
    isAlarmed: all("isAlarmed"),
    isWorking: all("isWorking"),
    hides: all("hides"),
    linksIn: all("linksIn"),
    isExitOpen: all("isExitOpen"),
    mustAwaitPartner: all("mustAwaitPartner"),
  };
}

type Question<World, Answer> = (world: World, entity: Entity) => Answer;

/** The first answer that any mechanic gives. */
export function ask<World, Answer>(
  hooks: readonly Question<World, Answer | undefined>[],
  world: World,
  entity: Entity,
): Answer | undefined {
  for (const hook of hooks) {
    const answer = hook(world, entity);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

/** Whether any mechanic says yes. */
export function askAny<World>(
  hooks: readonly Question<World, boolean>[],
  world: World,
  entity: Entity,
): boolean {
  for (const hook of hooks) if (hook(world, entity)) return true;
  return false;
}
