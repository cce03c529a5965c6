import createModule from "soundswallower";
import { WASM_FILE } from "./model-files.ts";
import { Recognizer } from "./recognizer.ts";
import { Utterances } from "./utterances.ts";

/** The one message to the worker. With it comes the port on which sound arrives. */
export interface SpeechRequest {
  phrases: readonly string[];
  sampleRate: number;
  /** The address of the model's folder. */
  folder: string;
}

/** `ready` or `failure` comes once, and first. */
export type SpeechReport = { ready: true } | { failure: string } | { heard: number };

const report = (message: SpeechReport): void => postMessage(message);

async function listen({ phrases, sampleRate, folder }: SpeechRequest, sound: MessagePort): Promise<void> {
  const module = await createModule({ locateFile: () => `${folder}/${WASM_FILE}` });
  const recognizer = await Recognizer.load(module, folder, phrases, sampleRate);
  const utterances = new Utterances(sampleRate);
  sound.onmessage = ({ data }: MessageEvent<Float32Array>) => {
    for (const utterance of utterances.add(data)) {
      const heard = recognizer.recognize(utterance);
      if (heard !== undefined) report({ heard });
    }
  };
}

addEventListener("message", ({ data, ports }: MessageEvent<SpeechRequest>) => {
  listen(data, ports[0]).then(
    () => report({ ready: true }),
    (error: unknown) => report({ failure: String(error) }),
  );
});
