import type { Point3 } from "../../ecs/core/math.ts";

/** Metres within which a sound is at full volume, and by which it is raised off the floor. */
const NEAR = 3;
const RAISED = 0.5;

/** Panners that are made at the start. */
const READY = 4;

/** Plays sounds at places. A panner is costly to make, so each is used again once its sound has ended. */
export class Speakers {
  readonly #context: AudioContext;
  readonly #volume: GainNode;
  readonly #panners: { node: PannerNode; busyUntil: number }[] = [];

  constructor(context: AudioContext) {
    this.#context = context;
    this.#volume = new GainNode(context);
    this.#volume.connect(context.destination);
    // Silence through each, so that the first sounds of a level find them made.
    const silence = new AudioBuffer({ length: 1, sampleRate: context.sampleRate });
    for (let count = 0; count < READY; count++) this.play(silence, { x: 0, y: 0, z: 0 }, 1, 0);
  }

  /** `detune` is in cents. */
  play(buffer: AudioBuffer, at: Point3, gain: number, detune: number): void {
    const { currentTime } = this.#context;
    const panner = this.#panners.find(({ busyUntil }) => busyUntil < currentTime) ?? this.#addPanner();
    const source = this.#context.createBufferSource();
    panner.busyUntil = currentTime + buffer.duration * 2 ** (-detune / 1200);
    panner.node.setPosition(at.x, at.y + RAISED, at.z);
    if (this.#volume.gain.value !== gain) this.#volume.gain.value = gain;
    source.buffer = buffer;
    source.detune.value = detune;
    source.connect(panner.node);
    source.start();
  }

  #addPanner(): { node: PannerNode; busyUntil: number } {
    const panner = { node: new PannerNode(this.#context, { refDistance: NEAR }), busyUntil: 0 };
    panner.node.connect(this.#volume);
    this.#panners.push(panner);
    return panner;
  }
}
