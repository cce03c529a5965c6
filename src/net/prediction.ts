import type { Point3 } from "../../ecs/core/math.ts";
import { predictWorld } from "../../ecs/core/schedule.ts";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { preparePhysics } from "../../ecs/space/physics/step-physics.ts";
import { GUEST_SEAT } from "./guest-seat.ts";
import { packIntent, unpackIntent } from "./intent-state.ts";
import { INPUTS_PER_PACKET, type InputPacket, type Snapshot } from "./packets.ts";
import type { LocalPlayer } from "./session.ts";
import { applyState } from "./world-state.ts";

/** Inputs that may be unconfirmed. Beyond a second of them the guest stands still and waits. */
const FURTHEST_AHEAD = 60;

interface Guess {
  sequence: number;
  input: number[];
  /** Where the guest was shown to be after this input. */
  shownAt: Point3;
}

/** A copy of the host's world, run ahead by the inputs that the host has yet to confirm. */
export class Prediction {
  readonly world: World;
  readonly #self: Entity;
  #guesses: Guess[] = [];
  #sequence = 0;

  constructor(world: World) {
    this.world = world;
    preparePhysics(world);
    this.#self = world.players[GUEST_SEAT];
  }

  get unconfirmed(): Pick<InputPacket, "sequence" | "inputs"> {
    return {
      sequence: this.#sequence,
      inputs: this.#guesses.slice(-INPUTS_PER_PACKET).map(({ input }) => input),
    };
  }

  advance(player: LocalPlayer | undefined): void {
    const { Intent, Pose } = this.world.components;
    this.world.events.length = 0;
    if (!player?.writeIntent) this.#guesses = [];
    if (!player?.writeIntent || this.#guesses.length >= FURTHEST_AHEAD) return;
    player.writeIntent(this.world, this.#self);
    const input = packIntent(Intent.get(this.#self));
    this.#play(input);
    this.#guesses.push({ sequence: ++this.#sequence, input, shownAt: { ...Pose.get(this.#self) } });
  }

  /** Goes back to what the host says, and replays the rest. Returns the metres by which it had been wrong. */
  correct({ sequence, state }: Snapshot): number | undefined {
    applyState(this.world, state);
    const truth = { ...this.world.components.Pose.get(this.#self) };
    const shownAt = this.#guesses.find((guess) => guess.sequence === sequence)?.shownAt;
    this.#guesses = this.#guesses.filter((guess) => guess.sequence > sequence);
    for (const { input } of this.#guesses) this.#play(input);
    return shownAt && Math.hypot(shownAt.x - truth.x, shownAt.y - truth.y, shownAt.z - truth.z);
  }

  /** Plays the input as rounded for sending, since that is what the host will play. */
  #play(input: readonly number[]): void {
    unpackIntent(input, this.world.components.Intent.get(this.#self));
    predictWorld(this.world);
  }
}
