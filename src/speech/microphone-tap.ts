// An audio worklet. It sends sound straight to the recognizer's worker, so that the page's thread never handles any.

declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare function registerProcessor(name: string, processor: new () => AudioWorkletProcessor): void;

/** Samples in a message: about 20 ms. */
const BATCH = 1024;

class MicrophoneTap extends AudioWorkletProcessor {
  readonly #batch = new Float32Array(BATCH);
  #filled = 0;
  #worker: MessagePort | undefined;
  #isOver = false;

  constructor() {
    super();
    // First the port to send to, and at the end a message without one.
    this.port.onmessage = ({ ports }) => {
      [this.#worker, this.#isOver] = [ports[0], ports.length === 0];
    };
  }

  process([[samples]]: Float32Array[][]): boolean {
    for (let index = 0; index < (samples?.length ?? 0); index++) {
      this.#batch[this.#filled++] = samples[index];
      if (this.#filled < BATCH) continue;
      this.#worker?.postMessage(this.#batch);
      this.#filled = 0;
    }
    return !this.#isOver;
  }
}

registerProcessor("microphone-tap", MicrophoneTap);

export {};
