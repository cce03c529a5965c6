import { ahead, aside, distance, length, type Point3, type Pose } from "../../ecs/core/math.ts";
import { SECONDS_PER_TICK, toTicks } from "../../ecs/core/rules.ts";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { isWithin } from "../../ecs/mechanics/hazards/exposure.ts";
import { settings, shareOf } from "../page/settings.ts";
import { hourIn } from "../view/daylight.ts";
import { ambienceOf } from "./ambience.ts";
import { audioContext } from "./context.ts";
import { CUES, type Cue } from "./cues.ts";
import { Speakers } from "./speakers.ts";
import { SAMPLE_RATE, synthesize } from "./synth.ts";

/** Metres between footsteps, and beyond which nothing is heard. */
const STRIDE = 1.1;
const EARSHOT = 25;
/** Metres outside their field from which darts are heard. */
const DARTS_HEARD = 2;

const CAPTION_TICKS = toTicks(2.5);
const MAX_CAPTIONS = 3;

/** Ticks between repeats of sounds that go on. */
const REPEAT = { click: 10, heave: 18, dart: 23 } as const;

/** Plays cues by name. */
export type Ambience = (world: World, player: Entity, play: (cue: string, at: Point3) => void) => void;

/** Plays what happens in a world from where it happens, and captions it. */
export class Sounds {
  readonly #context = audioContext();
  readonly #speakers = new Speakers(this.#context);
  readonly #cues: Record<string, Cue>;
  readonly #ambience: Ambience | undefined;
  readonly #buffers = new Map<string, AudioBuffer>();
  /** The tick until which each is shown. */
  readonly #captions = new Map<string, number>();
  readonly #walked = new WeakMap<object, number>();
  readonly #gatesOpen = new WeakMap<object, boolean>();
  #ears: Pose = { x: 0, y: 0, z: 0, yaw: 0 };
  #ticks = 0;
  #worldTick = 0;

  /** With the cues of the game's own events, and its own sounds that go on. */
  constructor(own: Record<string, Cue> = {}, ambience?: Ambience) {
    this.#ambience = ambience;
    this.#cues = { ...CUES, ...own };
    for (const [name, { layers }] of Object.entries(this.#cues)) {
      const samples = synthesize(layers);
      const buffer = new AudioBuffer({ length: samples.length, sampleRate: SAMPLE_RATE });
      buffer.copyToChannel(samples, 0);
      this.#buffers.set(name, buffer);
    }
  }

  get captions(): string[] {
    for (const [text, until] of this.#captions) if (until < this.#ticks) this.#captions.delete(text);
    return [...this.#captions.keys()].slice(-MAX_CAPTIONS);
  }

  noteTick(world: World, player: Entity): void {
    const { Pose } = world.components;
    this.#ears = Pose.get(player);
    this.#ticks++;
    if (!document.hidden && world.rooms.length > 0) this.#playAmbience(world, player);
    for (const { type, subject, actor } of world.events) {
      this.play(type, Pose.find(type === "noticed" ? actor : subject) ?? this.#ears);
    }
    if (world.tick !== this.#worldTick) {
      this.#playMovement(world);
      this.#ambience?.(world, player, (cue, at) => this.play(cue, at));
    }
    this.#worldTick = world.tick;
  }

  #playAmbience(world: World, player: Entity): void {
    const { Placement, Character } = world.components;
    const { chunk, index } = Placement.get(Character.get(player).room);
    const { x, z } = this.#ears;
    const somewhere = (): Point3 => ({ x: x + 8 * Math.random() - 4, y: 2, z: z + 8 * Math.random() - 4 });
    for (const { cue, seconds, chance } of ambienceOf(chunk.style.place, hourIn(index, world.rooms.length)))
      if (this.#ticks % toTicks(seconds) === 1 && Math.random() < chance) this.play(cue, somewhere());
  }

  #playMovement(world: World): void {
    const { Character, Pushable, Carriable, Crank, Gate, Mover, Hazard, Signal, Pose } = world.components;
    for (const entity of Character.entities) {
      const character = Character.get(entity);
      const { velocity, grounded, ladder } = character;
      const speed = ladder ? 2 * Math.abs(velocity.y) : grounded ? length(velocity.x, velocity.z) : 0;
      const walked = (this.#walked.get(character) ?? 0) + speed * SECONDS_PER_TICK;
      this.#walked.set(character, walked % STRIDE);
      if (walked >= STRIDE) this.play("step", Pose.get(entity));
    }
    for (const entity of Gate.entities) {
      const gate = Gate.get(entity);
      const open = gate.openness > 0.5;
      if (this.#gatesOpen.get(gate) === !open) this.play("gate", Pose.get(entity));
      this.#gatesOpen.set(gate, open);
    }
    for (const entity of Crank.entities)
      if (this.#ticks % REPEAT.click === 0 && Crank.get(entity).turning)
        this.play("ratchet", Pose.get(entity));
    for (const entity of this.#ticks % REPEAT.dart === 0 ? Hazard.entities : []) {
      const isFlying = Hazard.get(entity).kind === "darts" && Signal.get(entity).on;
      if (isFlying && isWithin(world, entity, this.#ears, DARTS_HEARD)) this.play("dart", Pose.get(entity));
    }
    if (this.#ticks % REPEAT.heave !== 0) return;
    for (const entity of Mover.entities) if (Mover.get(entity).moving) this.play("trundle", Pose.get(entity));
    for (const entity of Pushable.entities) {
      const { pushers } = Pushable.get(entity);
      if (pushers > 0) this.play(pushers === 1 ? "strain" : "scrape", Pose.get(entity));
    }
    for (const entity of Carriable.entities)
      if (Carriable.get(entity).carriers === 1) this.play("strain", Pose.get(entity));
  }

  play(name: string, at: Point3): void {
    if (distance(at, this.#ears) > EARSHOT) return;
    const caption = this.#cues[name]?.caption;
    if (caption && settings.value.captions === "on")
      this.#captions.set(`${caption} ${this.#direction(at)}`.trim(), this.#ticks + CAPTION_TICKS);
    const buffer = this.#buffers.get(name);
    if (!buffer || this.#context.state !== "running" || shareOf("volume") === 0) return;
    // A little off pitch each time, so that footsteps do not drone.
    const detune = name === "step" ? 500 * (Math.random() - 0.5) : 0;
    this.#speakers.play(buffer, at, shareOf("volume") ** 2, detune);
  }

  #direction(at: Point3): string {
    const [front, right] = [ahead(this.#ears, at), aside(this.#ears, at)];
    if (length(front, right) < 1.5) return "";
    return Math.abs(front) > Math.abs(right) ? (front > 0 ? "↑" : "↓") : right > 0 ? "→" : "←";
  }
}
