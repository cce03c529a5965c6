import type { Content } from "../../ecs/content/content.ts";
import type { PlayedLevel } from "../../ecs/definitions/game.ts";
import type { LevelWish } from "../net/session.ts";

/** Gives the level that the game would open for a preset and a seed, without holding up the page. */
export type Synthesizer = (content: Content, preset: string, seed: number) => Promise<PlayedLevel>;

interface Order {
  preset: string;
  seed: number;
  level?: PlayedLevel;
}

/**
 * Levels that are made ahead, one at a time, for a game whose synthesizer takes seconds. Made when asked for, one would
 * freeze a headset, and leave a guest thinking that the host had gone.
 */
export class LevelStock {
  readonly #synthesize: Synthesizer;
  #orders: Order[] = [];
  #isBusy = false;

  constructor(synthesize: Synthesizer) {
    this.#synthesize = synthesize;
  }

  /** Starts on a level for this wish, unless it is busy or has one. `seed` serves a wish that names none. */
  order(content: Content, wish: LevelWish, seed: () => number): void {
    if (this.#isBusy || this.#find(wish)) return;
    const order: Order = { preset: wish.preset, seed: wish.seed ?? seed() };
    this.#orders.push(order);
    this.#isBusy = true;
    this.#synthesize(content, order.preset, order.seed)
      // One that fails is made in the usual way, which says what is wrong.
      .then(
        (level) => Object.assign(order, { level }),
        () => undefined,
      )
      .finally(() => {
        this.#isBusy = false;
      });
  }

  /** Nothing, if it is not ready. */
  take(wish: LevelWish): PlayedLevel | undefined {
    const order = this.#find(wish);
    this.#orders = this.#orders.filter((each) => each !== order);
    return order?.level;
  }

  clear(): void {
    this.#orders = [];
  }

  #find({ preset, seed }: LevelWish): Order | undefined {
    return this.#orders.find(
      (order) => order.preset === preset && (seed === undefined || order.seed === seed),
    );
  }
}
