import type { Ray, Vector3 } from "three";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import type { DeviceKind } from "../menus/controls.ts";
import type { Press } from "./actions.ts";
import type { UseTarget } from "./use-target.ts";

/** A device that is a flat screen. */
export interface ScreenDevice extends Device {
  /** Radians, for handing the view to a headset and back. */
  heading: number;
  /** Called as a menu opens. */
  releaseControl(): void;
  /** For the buttons drawn on a touch screen. With an event, the finger goes on holding it. */
  press?(action: Press, holder?: PointerEvent): void;
}

/** What a person plays with: a flat screen, or a headset. */
export interface Device {
  readonly kind: DeviceKind;
  /** False while the tab is hidden or the headset is off. */
  readonly attended: boolean;
  /** What would be taken, touched or put away now. */
  readonly useTarget: UseTarget | undefined;
  /** Once a frame, before the ticks. */
  read(seconds: number, frame: XRFrame | undefined): void;
  /** Once a tick. In a menu, the player stands still and keeps hold of things. */
  writeIntent(world: World, player: Entity, inMenu: boolean): void;
  /** After each tick, for haptics. */
  feel(world: World, player: Entity): void;
  /** Once a frame, after the ticks. */
  placeCamera(feet: Vector3, blend: number, seconds: number): void;
  /** The line along which the player has just pointed, if they have. */
  takePointing(): Ray | undefined;
  /** Called from the press that closes a menu. */
  takeControl(): void;
  askForReset(): void;
  /** Turns the view to this yaw as a level begins, by default along the track, and stands up. */
  faceForward(yaw?: number): void;
}
