import type { InHands } from "../xr/bindings.ts";
import type { DeviceKind } from "./controls.ts";
import type { Button, Panel } from "./panel.ts";

/** What a game's body in VR adds to the menus. */
export interface BodyMenus {
  /** A menu that has to be dealt with before play can go on. */
  demand?(): Panel | undefined;
  /** For the main menu and the results. */
  buttons?(): Button[];
}

/** What the menus show of the headset, and can ask of it. */
export interface HeadsetControl {
  readonly available: boolean;
  readonly presenting: boolean;
  readonly trouble: string;
  readonly inHands: InHands;
  readonly body: BodyMenus;
  enter(): Promise<void>;
  exit(): void;
}

export interface MenuHooks {
  takeControl(): void;
  releaseControl(): void;
  resetRoom(): void;
  /** Gives one of the game's commands, counted from 1. */
  command(number: number): void;
  /** What there is to say about listening for commands, if anything. */
  listening(): string;
  headset(): HeadsetControl;
  device(): DeviceKind;
  captions(): string[];
}
