import type { Object3D, Ray, Vector3 } from "three";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import type { UseTarget } from "../input/use-target.ts";
import type { BodyMenus } from "../menus/menu-hooks.ts";
import type { SessionWishes } from "./start-session.ts";
import type { Tracking } from "./tracking.ts";
import type { XrMenus } from "./xr-menus.ts";

/** How a tracked head and hands take part in a game: what they ask of it, and where the real floor lies in it. */
export interface XrBody extends BodyMenus {
  /** What it draws in the play area's own space. */
  readonly root: Object3D;
  readonly wishes?: SessionWishes;
  readonly useTarget?: UseTarget;
  /** The hand that has something in place of its glove. */
  readonly toolSide: number | undefined;
  /** Radians: the way that the head faces in the game. */
  readonly heading: number;
  /** `heading` is the screen's. */
  began(session: XRSession, heading: number): void;
  ended(): void;
  /** The headset has moved the play area's origin. */
  recentred(): void;
  /** Once a frame, before the menus are worked. */
  follow(frame: XRFrame, space: XRReferenceSpace, seconds: number): void;
  /** Once a frame, after them. `inMenu` holds on the frame that closes one too, since that gesture is part of it. */
  read(seconds: number, inMenu: boolean): void;
  writeIntent(world: World, player: Entity, inMenu: boolean): void;
  /** After each tick, for haptics of the game's own. */
  feel?(world: World, player: Entity): void;
  /** Once a frame, after the ticks. */
  placeRig(feet: Vector3, blend: number, seconds: number): void;
  takePointing?(): Ray | undefined;
  askForReset?(): void;
  faceForward?(yaw: number): void;
}

/** What a body works with, besides the page. */
export interface XrParts {
  tracking: Tracking;
  panels: XrMenus;
}
