import type { GameEvent } from "../../ecs/core/events.ts";
import { approach, type Point3 } from "../../ecs/core/math.ts";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import type { GameContent, PlayedLevel } from "../../ecs/definitions/game.ts";
import { moveHandsOf } from "../../ecs/space/bodies/move-hands.ts";
import { freeWorld } from "../../ecs/space/physics/physics.ts";
import { entityOf, sharedIdOf } from "./entity-ids.ts";
import { GUEST_SEAT } from "./guest-seat.ts";
import { HazardClock } from "./hazard-clock.ts";
import { packIntent, unpackIntent } from "./intent-state.ts";
import { involvedWith } from "./involvement.ts";
import { SNAPSHOT_INTERVAL, type Snapshot } from "./packets.ts";
import { Playback } from "./playback.ts";
import { Prediction } from "./prediction.ts";
import type { LocalPlayer } from "./session.ts";
import { applyLayout, captureLayout } from "./world-state.ts";

/** The share of a correction that is still showing after each tick. */
const EASING = 0.88;

/** Metres of correction that are shown at once. */
const SNAP = 1.5;

/** Metres of error under which a guess came true. While the guest also handles nothing, it is checked half as often. */
const ON_COURSE = 0.005;
const CALM_FRAMES = 2 * SNAPSHOT_INTERVAL;
/** Per tick, as a thing passes between being played back and being predicted. */
const HANDOVER = 0.08;

/** The guest feels these when it does them, and so ignores the host's later word. */
const OWN_EVENTS: readonly GameEvent["type"][] = [
  "jumped",
  "landed",
  "grabbed",
  "released",
  "touched",
  "thrown",
  "pulled",
];

const AXES = ["x", "y", "z"] as const;

/** The guest's picture of one level: itself and what it is moving as predicted, and the rest played back. */
export class Replica {
  readonly world: World;
  readonly prediction: Prediction;
  readonly playback = new Playback();
  /** By shared id, how far each thing is shown as predicted, from 0 to 1. */
  readonly #weights = new Map<number, number>();
  readonly #correction: Point3 = { x: 0, y: 0, z: 0 };
  readonly #hazardClock = new HazardClock();
  #applied: Snapshot | undefined;
  #isOnCourse = false;
  /** That of the last snapshot for which the prediction has its rooms. */
  #layout: readonly number[];

  constructor(content: GameContent, level: PlayedLevel) {
    this.world = content.game.levels.build(content, level);
    this.prediction = new Prediction(content.game.levels.build(content, level));
    this.#layout = captureLayout(this.world);
  }

  /** Returns the error of the prediction, in metres, on a tick that learns of one. */
  advance(player: LocalPlayer | undefined): number | undefined {
    const { newest } = this.playback;
    const isNewLayout = this.#applied && this.#layout.some((value, index) => value !== newest?.state[index]);
    const error = isNewLayout ? undefined : this.#reconcile();
    this.world.events.length = 0;
    if (!this.#applied) return undefined;
    this.prediction.advance(player);
    this.playback.advance(this.world);
    if (player) this.#overlay();
    // Spawning a room and replaying the inputs would overrun one frame, so the replay waits for the next tick.
    if (newest && isNewLayout) this.#changeRooms(newest);
    return error;
  }

  free(): void {
    freeWorld(this.world);
    freeWorld(this.prediction.world);
  }

  #changeRooms({ state }: Snapshot): void {
    this.#layout = state.slice(0, this.#layout.length);
    this.#isOnCourse = false;
    applyLayout(this.prediction.world, state);
  }

  #reconcile(): number | undefined {
    const { newest } = this.playback;
    if (!newest || newest === this.#applied) return undefined;
    if (this.#isOnCourse && this.#applied && newest.frame - this.#applied.frame < CALM_FRAMES)
      return undefined;
    const { components, players } = this.prediction.world;
    const pose = components.Pose.get(players[GUEST_SEAT]);
    const before = { ...pose };
    this.#applied = newest;
    const error = this.prediction.correct(newest);
    this.#isOnCourse =
      error !== undefined && error < ON_COURSE && involvedWith(this.prediction.world).length === 0;
    for (const axis of AXES) this.#correction[axis] += before[axis] - pose[axis];
    if (Math.hypot(...Object.values(this.#correction)) > SNAP)
      for (const axis of AXES) this.#correction[axis] = 0;
    return error;
  }

  #overlay(): void {
    const predicted = this.prediction.world;
    const { Grabbable, Throwable } = predicted.components;
    const guest = predicted.players[GUEST_SEAT];
    const involved = involvedWith(predicted).map((entity) => sharedIdOf(predicted, entity));
    for (const axis of AXES) this.#correction[axis] *= EASING;
    for (const id of new Set([...involved, ...this.#weights.keys()])) {
      const weight = approach(this.#weights.get(id) ?? 0, involved.includes(id) ? 1 : 0, HANDOVER);
      const item = involved.includes(id) ? Grabbable.find(entityOf(predicted, id)) : undefined;
      // Cargo passes over with its platform, or it would slide about the deck.
      const inHand =
        item !== undefined && (item.keeper === guest || Throwable.find(entityOf(predicted, id))?.thrower);
      if (weight === 0) this.#weights.delete(id);
      else this.#weights.set(id, inHand ? 1 : weight);
    }
    for (const [id, weight] of this.#weights) this.#blend(id, weight);
    this.#copySelf();
    this.#copyHandle();
    this.#hazardClock.advance(this.world, predicted.tick);
  }

  #blend(id: number, weight: number): void {
    const predicted = this.prediction.world;
    const entity = entityOf(this.world, id);
    const shown = this.world.components.Pose.find(entity);
    const guess = predicted.components.Pose.find(entityOf(predicted, id));
    if (!shown || !guess) return;
    const hands = this.world.components.Holder.find(entity)?.hands ?? [];
    for (const axis of AXES) {
      const shift = (guess[axis] + this.#correction[axis] - shown[axis]) * weight;
      for (const point of [shown, ...hands]) point[axis] += shift;
    }
  }

  /** A wheel or a lever moves with the hand that is on it. */
  #copyHandle(): void {
    const predicted = this.prediction.world;
    const [to, from] = [this.world.components, predicted.components];
    const guess = from.Holding.targetOf(predicted.players[GUEST_SEAT]);
    const handle = entityOf(this.world, sharedIdOf(predicted, guess));
    if (to.Crank.has(handle)) Object.assign(to.Crank.get(handle), from.Crank.get(guess));
    if (to.Lever.has(handle)) Object.assign(to.Lever.get(handle), from.Lever.get(guess));
  }

  #copySelf(): void {
    const { world } = this;
    const predicted = this.prediction.world;
    const [self, guess] = [world.players[GUEST_SEAT], predicted.players[GUEST_SEAT]];
    const shown = (entity: Entity): Entity => entityOf(world, sharedIdOf(predicted, entity));
    const [to, from] = [world.components, predicted.components];
    this.#blend(sharedIdOf(world, self), 1);
    unpackIntent(packIntent(from.Intent.get(guess)), to.Intent.get(self));
    if (to.Holder.has(self)) {
      moveHandsOf(world, self);
      to.Holding.set(self, shown(from.Holding.targetOf(guess)));
      to.Holder.get(self).heldIn = from.Holder.get(guess).heldIn;
    }

    const isOwn = ({ type, actor }: GameEvent, me: Entity): boolean =>
      actor === me && OWN_EVENTS.includes(type);
    const own = predicted.events.filter((event) => isOwn(event, guess));
    const others = world.events.splice(0).filter((event) => !isOwn(event, self));
    world.events.push(
      ...others,
      ...own.map(({ type, subject }) => ({ type, subject: shown(subject), actor: self })),
    );
  }
}
