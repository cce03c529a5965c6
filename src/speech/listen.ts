import { audioContext } from "../audio/context.ts";
import tapUrl from "./microphone-tap.ts?worker&url";
import { SPEECH_FOLDER } from "./model-files.ts";
import type { SpeechReport, SpeechRequest } from "./worker.ts";

export interface PhraseListener {
  /** Listens to this track, in place of any earlier one. */
  use(track: MediaStreamTrack): void;
  stop(): void;
}

/** Fetches the speech model, and then tells of each of these phrases that is said on its own. */
export async function listenFor(
  phrases: readonly string[],
  onHeard: (index: number) => void,
): Promise<PhraseListener> {
  const context = audioContext();
  if (!context.audioWorklet) throw new Error("the page must be served over HTTPS.");
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const sound = new MessageChannel();
  const folder = new URL(SPEECH_FOLDER, document.baseURI).href;
  const request: SpeechRequest = { phrases, sampleRate: context.sampleRate, folder };
  worker.postMessage(request, [sound.port2]);
  try {
    await Promise.all([whenReady(worker, onHeard), context.audioWorklet.addModule(tapUrl)]);
  } catch (cause) {
    worker.terminate();
    console.warn(cause);
    throw new Error("the speech model could not be loaded. Switch them off and on to try again.");
  }

  const tap = new AudioWorkletNode(context, "microphone-tap", {
    channelCount: 1,
    channelCountMode: "explicit",
  });
  tap.port.postMessage("start", [sound.port1]);
  // It puts out silence, but a browser need not run a node that leads nowhere.
  tap.connect(context.destination);
  let source: MediaStreamAudioSourceNode | undefined;
  return {
    use(track) {
      source?.disconnect();
      source = context.createMediaStreamSource(new MediaStream([track]));
      source.connect(tap);
    },
    stop() {
      source?.disconnect();
      tap.disconnect();
      tap.port.postMessage("stop");
      worker.terminate();
    },
  };
}

function whenReady(worker: Worker, onHeard: (index: number) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    worker.onerror = reject;
    worker.onmessage = ({ data }: MessageEvent<SpeechReport>) => {
      if ("heard" in data) onHeard(data.heard);
      else if ("failure" in data) reject(new Error(data.failure));
      else resolve();
    };
  });
}
