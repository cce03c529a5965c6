import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import type { PlayedLevel } from "../../ecs/definitions/game.ts";
import type { ToolControls } from "../input/tool.ts";
import type { Session } from "../net/session.ts";
import type { LevelChoice } from "../page/level-link.ts";
import type { InHands } from "../xr/bindings.ts";
import type { DeviceKind } from "./controls.ts";
import type { GameHud } from "./hud.ts";
import type { Button, Panel } from "./panel.ts";
import type { ControlNames } from "./tool-controls.ts";

/** What a game says in the menus and the HUD. The same words go on a screen and into a headset. */
export interface GameMenus {
  /** For a host who is waiting for a guest. */
  practice?: LevelChoice;
  /** One or two sentences for the first menu. `company` is such as "the AI partner". */
  describeLevel(world: World, company: string): string;
  /** `names` are given to a game that has `controls`. */
  hudOf(world: World, player: Entity, names?: ControlNames): GameHud;
  resultsPanel(results: Results): Panel;
  /** In place of taking things and jumping. */
  controls?: ToolControls;
  /** In place of the usual list of controls. */
  listControls?(world: World, device: DeviceKind, inHands: InHands): [what: string, how: string][];
  /** For the main menu. */
  buttons?(offer: Results["play"], session: Session, isInVr: boolean): Button[];
}

export interface Results {
  session: Session;
  presets: readonly { id: string }[];
  /** Seconds: the best time for this level from before this run. */
  previousBest: number | undefined;
  /** Whether the player has asked for the second page, if the game has one. */
  showsDetails: boolean;
  showDetails(shown: boolean): void;
  exit: Button;
  /** Where a link that is meant for someone else leads. */
  pageUrl: string;
  /** Goes to the start of a level that no preset gives. Only a host can. */
  play(level: PlayedLevel): void;
}
