import type { DeviceKind } from "./controls.ts";
import type { Picture } from "./picture.ts";
import type { Prompt } from "./prompts.ts";

/** What a game shows over itself while it runs. */
export interface GameHud {
  /** Such as "Room 2 of 10", with those two numbers. Empty, if the level is all one. */
  place: string;
  stage: number;
  stages: number;
  title: string;
  hint: string;
  /** A headset keeps the hint up until it changes, and not only for a few seconds. */
  lasts?: boolean;
  /** One more line, for players who are stuck. */
  help?: string;
  /** Such as "3 of 4" or "60%". */
  progress: string;
  /** A game that is not played in rooms says for itself what a control would do, and what the AI partner is saying. */
  prompts?: Prompt[];
  speech?: string;
  /** What a touch screen's two buttons say, in a game that has hands of its own. The first is held. */
  thumbs?: { use: string; crouch: string };
  /** Painted afresh several times a second. */
  map?: Picture;
}

export interface Hud extends GameHud {
  clock: string;
  prompts: Prompt[];
  device: DeviceKind;
  /** The player has got down. */
  isLow: boolean;
  /** About the partner or the connection. */
  notice: string;
  /** What the AI partner is saying. */
  speech: string;
  captions: string[];
}
