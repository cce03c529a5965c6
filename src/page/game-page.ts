import type { JSX } from "preact";
import type { Scene } from "three";
import type { Seat } from "../../ecs/core/actors.ts";
import type { Point3 } from "../../ecs/core/math.ts";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import type { Game, GameContent, PlayedLevel } from "../../ecs/definitions/game.ts";
import type { Moment, Recording } from "../../ecs/measurement/recording.ts";
import type { Cue } from "../audio/cues.ts";
import type { Ambience } from "../audio/sounds.ts";
import type { ScreenDevice } from "../input/device.ts";
import type { FlatHands } from "../input/flat-tool.ts";
import type { ToolControls } from "../input/tool.ts";
import type { DeviceKind } from "../menus/controls.ts";
import type { GameHud } from "../menus/hud.ts";
import type { Menus } from "../menus/menus.ts";
import type { Button, Panel } from "../menus/panel.ts";
import type { ControlNames } from "../menus/tool-controls.ts";
import type { Session } from "../net/session.ts";
import type { Synthesizer } from "../session/level-stock.ts";
import type { Party } from "../session/party.ts";
import type { Decoration, LevelSet, View } from "../view/view.ts";
import type { InHands } from "../xr/bindings.ts";
import type { XrBody, XrParts } from "../xr/body.ts";
import type { LevelChoice } from "./level-link.ts";

/** A game in the list of those that a page can load. Each part is fetched only when it is needed. */
export interface PageEntry {
  id: string;
  /** For the front page, which is the first game's. */
  card?: GameCard;
  loadGame(): Promise<Game>;
  loadPage(): Promise<GamePage>;
  loadReplay(): Promise<(props: ReplayProps) => JSX.Element>;
}

export interface GameCard {
  title: string;
  text: string;
  /** The address of a small picture. */
  image: string;
  /** Each starts a level. */
  links: [label: string, query: string][];
}

/** What a game shows and says to a player. The same words go on a screen and into a headset. */
export interface GamePage {
  /** For a host who is waiting for a guest. */
  practice?: LevelChoice;
  /** The sounds of the game's own events. */
  cues?: Record<string, Cue>;
  /** One or two sentences for the first menu. `company` is such as "the AI partner". */
  describeLevel(world: World, company: string): string;
  /** `names` are given to a game that has `controls`. */
  hudOf(world: World, player: Entity, names?: ControlNames): GameHud;
  resultsPanel(results: Results): Panel;
  /** In place of taking things and jumping. */
  controls?: ToolControls;
  /** For a game whose players get about and use their hands in ways of its own: on a screen, in VR, and as the menu lists them. */
  createHands?(view: View): FlatHands;
  /** In place of walking and looking round altogether. */
  createScreen?(parts: PageParts): ScreenDevice;
  createBody?(parts: BodyParts): XrBody;
  listControls?(world: World, device: DeviceKind, inHands: InHands): [what: string, how: string][];
  /** For the main menu. */
  buttons?(menus: Pick<Menus, "offer">, session: Session, isInVr: boolean): Button[];
  /** For a game whose levels take long to make. A host then has the next ones made ahead. */
  synthesize?: Synthesizer;
  /** Draws a level that is not played in rooms. */
  createSet?(scene: Scene): LevelSet;
  /** Called after each tick, for sounds that go on. */
  playAmbience?: Ambience;
  /** Adds what the game draws besides rooms and players. The function that it returns is called after each tick. */
  decorate?(scene: Scene): Decoration;
  /** Plays through a copy of a level before it is shown, and gives the copy after each tick, so that no code first runs in play. */
  rehearse?(world: World, seat: Seat): Iterable<World>;
}

export interface PageParts {
  view: View;
  menus: Menus;
  party: Party;
  /** Plays a cue now, for what cannot wait for a tick. */
  play(cue: string, at: Point3): void;
}

export type BodyParts = PageParts & XrParts;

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

export interface ReplayProps {
  recording: Recording;
  content: GameContent;
  /** What the page has to say about a moment. */
  children(moment: Moment): JSX.Element;
}
