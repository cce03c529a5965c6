/** Seconds. Loudness is judged this often. */
const FRAME = 0.01;
/** Frames of quiet that end an utterance. Most of the delay; any fewer, and a comma would cut a sentence in two. */
const PAUSE = 35;
/** Frames kept before the first loud one and after the last, for soft sounds such as "f" and "p". */
const [LEAD, TAIL] = [10, 22];
/** Frames. Anything shorter is a click, and anything longer is talk, which is not worth decoding. */
const [SHORTEST, LONGEST] = [10, 160];
/** Frames. The background is as loud as the quietest moment in so many. */
const MEMORY = 150;
/** Ratios of power: speech is 9 dB over the background, and has ended once 30 dB under its own peak. */
const [OVER_BACKGROUND, UNDER_PEAK] = [8, 1e-3];
/** Mean square, 60 dB under full scale. */
const FAINTEST = 1e-6;
/** Hertz. Rumble below this and hiss above it are not counted. */
const [LOWEST, HIGHEST] = [200, 3500];

/** Cuts a stream of sound into the short utterances that have a pause on either side. */
export class Utterances {
  readonly #size: number;
  readonly #rumbleRate: number;
  readonly #bandRate: number;
  #rumble = 0;
  #band = 0;
  #frame: Float32Array;
  #filled = 0;
  #energy = 0;
  readonly #frames: Float32Array[] = [];
  readonly #powers: number[] = [];
  /** `length` is the frames since it began, of which the last `quiet` were quiet. */
  #current: { length: number; quiet: number; peak: number } | undefined;

  constructor(sampleRate: number) {
    this.#size = Math.round(sampleRate * FRAME);
    this.#frame = new Float32Array(this.#size);
    const rateOf = (hertz: number): number => 1 - Math.exp((-2 * Math.PI * hertz) / sampleRate);
    [this.#rumbleRate, this.#bandRate] = [rateOf(LOWEST), rateOf(HIGHEST)];
  }

  /** Takes any number of samples, and gives the utterances that they complete. */
  add(samples: Float32Array): Float32Array[] {
    const completed: Float32Array[] = [];
    for (const sample of samples) {
      this.#rumble += this.#rumbleRate * (sample - this.#rumble);
      this.#band += this.#bandRate * (sample - this.#rumble - this.#band);
      this.#energy += this.#band * this.#band;
      this.#frame[this.#filled++] = sample;
      if (this.#filled < this.#size) continue;
      const utterance = this.#judge(this.#keepFrame());
      if (utterance) completed.push(utterance);
    }
    return completed;
  }

  /** Gives its power, smoothed with that of the frame before. */
  #keepFrame(): number {
    const own = this.#energy / this.#size;
    const power = (own + (this.#powers.at(-1) ?? own) / 2) / 1.5;
    if (this.#powers.push(power) > MEMORY) this.#powers.shift();
    if (this.#frames.push(this.#frame) > LEAD + LONGEST + PAUSE) this.#frames.shift();
    [this.#frame, this.#filled, this.#energy] = [new Float32Array(this.#size), 0, 0];
    return power;
  }

  #judge(power: number): Float32Array | undefined {
    const background = Math.min(...this.#powers);
    const isLoud =
      power > Math.max(FAINTEST, background * OVER_BACKGROUND, (this.#current?.peak ?? 0) * UNDER_PEAK);
    if (isLoud) this.#current ??= { length: 0, quiet: 0, peak: 0 };
    const current = this.#current;
    if (!current) return undefined;
    current.length++;
    current.quiet = isLoud ? 0 : current.quiet + 1;
    current.peak = Math.max(current.peak, power);
    if (current.quiet < PAUSE) return undefined;
    this.#current = undefined;
    const spoken = current.length - PAUSE;
    if (spoken < SHORTEST || spoken > LONGEST) return undefined;
    const frames = this.#frames.slice(-(LEAD + current.length), TAIL - PAUSE);
    const utterance = new Float32Array(frames.length * this.#size);
    for (const [index, frame] of frames.entries()) utterance.set(frame, index * this.#size);
    return utterance;
  }
}
