import { signal } from "@preact/signals";
import { type Content, loadContent } from "../../ecs/content/load-content.ts";
import { resultOf } from "../../ecs/measurement/play-out.ts";
import { loadPhysics } from "../../ecs/physics/physics.ts";
import { stepWorld } from "../../ecs/schedule.ts";
import { seatAgent } from "../../ecs/seats.ts";
import { freeWorld, isFinished, type World } from "../../ecs/world.ts";
import type { ContentBundle } from "./content-bundle.ts";
import { createActions } from "./input/actions.ts";
import { FlatPlayer } from "./input/flat-player.ts";
import { KeyboardMouse } from "./input/keyboard-mouse.ts";
import { freshSeed, type LevelChoice, levelLink } from "./level-link.ts";
import { type Hud, hudOf } from "./menus/hud.ts";
import type { Panel } from "./menus/panel.ts";
import { pausePanel } from "./menus/pause-panel.ts";
import { resultsPanel } from "./menus/results-panel.ts";
import { FixedClock } from "./session/fixed-clock.ts";
import { openLevel, roomsOf } from "./session/open-level.ts";
import { View } from "./view/view.ts";

const SEAT = 0;

export async function startGame(
  stage: HTMLElement,
  bundle: ContentBundle,
  choice: LevelChoice,
): Promise<Game> {
  await loadPhysics();
  const content = loadContent(bundle.files);
  const game = new Game(stage, bundle, content, choice, openLevel(content, bundle.candidates, choice));
  // Browser tests steer by what they read here.
  Object.assign(globalThis, { tandem: game });
  return game;
}

/** Joins a world to a person: their input, their view and their menus. */
export class Game {
  readonly panel = signal<Panel>();
  readonly hud = signal<Hud>();
  world: World;
  readonly #bundle: ContentBundle;
  readonly #content: Content;
  readonly #view: View;
  readonly #actions = createActions();
  readonly #keyboard: KeyboardMouse;
  readonly #clock = new FixedClock();
  #player = new FlatPlayer();
  #choice: LevelChoice;
  #lastFrame = 0;

  constructor(
    stage: HTMLElement,
    bundle: ContentBundle,
    content: Content,
    choice: LevelChoice,
    world: World,
  ) {
    this.#bundle = bundle;
    this.#content = content;
    this.#choice = choice;
    this.world = world;
    this.#view = new View(stage);
    this.#keyboard = new KeyboardMouse(this.#view.canvas, this.#actions, () => this.#pause());
    this.#begin();
    this.#view.setFrameLoop((now) => this.#frame(now));
  }

  #begin(): void {
    seatAgent(this.world, 1, "together");
    this.#player = new FlatPlayer();
    this.#view.show(this.world, SEAT);
    const link = levelLink({ ...this.#choice, rooms: roomsOf(this.world) });
    history[location.search ? "replaceState" : "pushState"](null, "", link);
    this.#pause();
  }

  #playAnother(choice: LevelChoice): void {
    const world = openLevel(this.#content, this.#bundle.candidates, choice);
    freeWorld(this.world);
    this.world = world;
    this.#choice = choice;
    this.#begin();
    this.#resume();
  }

  #pause(): void {
    if (isFinished(this.world)) return;
    this.panel.value = pausePanel(this.world, {
      resume: () => this.#resume(),
      resetRoom: () => {
        this.#resume();
        this.#actions.reset = true;
      },
      leave: () => location.assign(location.pathname),
    });
  }

  #resume(): void {
    this.panel.value = undefined;
    this.#keyboard.capture();
  }

  #finish(): void {
    this.#keyboard.release();
    const rooms = roomsOf(this.world);
    this.panel.value = resultsPanel(resultOf(this.world), this.#content, this.#bundle.presets, {
      playPreset: (preset) => this.#playAnother({ preset, seed: freshSeed() }),
      replay: () => this.#playAnother({ ...this.#choice, rooms }),
    });
  }

  #frame(now: number): void {
    const seconds = (now - this.#lastFrame) / 1000;
    this.#lastFrame = now;
    const player = this.world.players[SEAT];
    if (!this.panel.value) {
      this.#keyboard.poll(seconds);
      this.#player.look(this.#actions);
      this.#clock.advance(seconds, () => this.#tick());
      if (isFinished(this.world)) this.#finish();
    }
    this.#view.draw(this.#clock.blend, this.#player, seconds);
    const hud = hudOf(this.world, player, this.#player.offer);
    if (JSON.stringify(hud) !== JSON.stringify(this.hud.value)) this.hud.value = hud;
  }

  #tick(): void {
    this.#player.writeIntent(this.world, this.world.players[SEAT], this.#actions);
    stepWorld(this.world);
    this.#view.noteTick();
  }
}
