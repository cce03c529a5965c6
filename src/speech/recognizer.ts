import type { Decoder, SoundSwallowerModule } from "soundswallower";
import { grammarFor, tokenOf } from "./grammar.ts";

const SEARCH = {
  loglevel: "FATAL",
  bestpath: false,
  // The chance of each further word or phone, of a pause and of a noise.
  wip: 0.05,
  silprob: 0.5,
  fillprob: 0.1,
  // The most guesses kept at a time, which bounds the delay.
  maxhmmpf: 1500,
};

/** Root mean square. Every utterance is brought to it, so that a shout and a murmur are alike. */
const LOUDNESS = 0.05;
/** The width of the noise that is added, since the model has never met perfect silence. */
const DITHER = 2e-4;

/** Steps of `initialize`, which the library's types leave out. */
interface DecoderSteps {
  cdecoder: number;
  init_featparams(): Promise<unknown>;
  init_feat(): Promise<unknown>;
}

interface NativeCalls {
  _decoder_init_feat_s3file(decoder: number, transform: number): number;
}

/** Tells which of some phrases an utterance is, if any. */
export class Recognizer {
  readonly #decoder: Decoder;
  readonly #tokens: string[];
  #seed = 1;

  private constructor(decoder: Decoder, tokens: string[]) {
    this.#decoder = decoder;
    this.#tokens = tokens;
  }

  /** `folder` has the model: an address in a browser, and a path in Node. */
  static async load(
    module: SoundSwallowerModule,
    folder: string,
    phrases: readonly string[],
    sampleRate: number,
  ): Promise<Recognizer> {
    const decoder = new module.Decoder({ ...SEARCH, hmm: folder, samprate: sampleRate });
    const steps = decoder as Decoder & DecoderSteps;
    const readSettings = steps.init_featparams.bind(steps);
    // The model asks for each utterance's own mean spectrum to be taken off, which takes the vowel out of a short word.
    steps.init_featparams = () => readSettings().then(() => decoder.set_config("cmn", "live"));
    // The library would ask the server for a feature transform, which this model does not have.
    steps.init_feat = async () =>
      (module as unknown as NativeCalls)._decoder_init_feat_s3file(steps.cdecoder, 0);
    await decoder.initialize();

    const { grammar, words } = grammarFor(phrases, (word) => {
      const phones = decoder.lookup_word(word);
      if (!phones) throw new Error(`The speech model's dictionary lacks "${word}".`);
      return phones;
    });
    decoder.add_words(...words);
    decoder.set_grammar(grammar);
    return new Recognizer(
      decoder,
      phrases.map((_, index) => tokenOf(index)),
    );
  }

  /** The phrase's index, or undefined for any other sound. */
  recognize(utterance: Float32Array): number | undefined {
    const power = utterance.reduce((sum, sample) => sum + sample * sample, 0) / utterance.length;
    const gain = LOUDNESS / Math.sqrt(power);
    this.#decoder.start();
    this.#decoder.process_audio(utterance.map((sample) => gain * sample + DITHER * this.#noise()));
    this.#decoder.stop();
    const index = this.#tokens.indexOf(this.#decoder.get_text());
    return index < 0 ? undefined : index;
  }

  /** From -0.5 to 0.5, and the same on every run. */
  #noise(): number {
    this.#seed = (Math.imul(this.#seed, 1664525) + 1013904223) | 0;
    return this.#seed / 2 ** 32;
  }
}
