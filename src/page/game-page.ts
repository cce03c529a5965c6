import type { JSX } from "preact";
import type { Scene } from "three";
import type { Seat } from "../../ecs/core/actors.ts";
import type { Point3 } from "../../ecs/core/math.ts";
import type { World } from "../../ecs/core/world.ts";
import type { Game, GameContent } from "../../ecs/definitions/game.ts";
import type { Moment, Recording } from "../../ecs/measurement/recording.ts";
import type { Cue } from "../audio/cues.ts";
import type { Ambience } from "../audio/sounds.ts";
import type { ScreenDevice } from "../input/device.ts";
import type { FlatHands } from "../input/flat-tool.ts";
import type { GameMenus } from "../menus/game-menus.ts";
import type { Menus } from "../menus/menus.ts";
import type { Synthesizer } from "../session/level-stock.ts";
import type { Party } from "../session/party.ts";
import type { Decoration, LevelSet, View } from "../view/view.ts";
import type { XrBody, XrParts } from "../xr/body.ts";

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

/** What a game draws, plays and says, and how it is controlled. */
export interface GamePage extends GameMenus {
  /** The sounds of the game's own events. */
  cues?: Record<string, Cue>;
  /** For a game whose players get about and use their hands in ways of its own, on a screen. */
  createHands?(view: View): FlatHands;
  /** In place of walking and looking round altogether: on a screen, and in VR. */
  createScreen?(parts: PageParts): ScreenDevice;
  createBody?(parts: BodyParts): XrBody;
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

export interface ReplayProps {
  recording: Recording;
  content: GameContent;
  /** What the page has to say about a moment. */
  children(moment: Moment): JSX.Element;
}
