import type { Microphone } from "../net/microphone.ts";
import type { PhraseListener } from "../speech/listen.ts";
import { settings } from "./settings.ts";

const NO_MICROPHONE: Partial<Record<Microphone["state"], string>> = {
  unasked: "Voice commands need the microphone, which cannot be allowed from inside VR. Exit VR to allow it.",
  asking: "Voice commands are waiting for you to allow the microphone.",
  refused: "Voice commands need the microphone, which was refused. Allow it, and switch them off and on.",
  missing: "Voice commands need a microphone, and none was found.",
  lost: "The microphone has stopped. Trying to get it back…",
};

/** Listens for a game's commands while that setting is on. The speech model is fetched only then. */
export class VoiceCommands {
  readonly #phrases: readonly string[];
  readonly #openMicrophone: () => Microphone;
  readonly #onHeard: (index: number) => void;
  #microphone: Microphone | undefined;
  #listener: PhraseListener | undefined;
  /** The latest start, which any earlier one gives way to. */
  #attempt: object | undefined;
  #failure = "";

  constructor(
    phrases: readonly string[],
    openMicrophone: () => Microphone,
    onHeard: (index: number) => void,
  ) {
    this.#phrases = phrases;
    this.#openMicrophone = openMicrophone;
    this.#onHeard = onHeard;
    settings.subscribe(({ voiceCommands }) => {
      if (voiceCommands === "off") this.#stop();
      else if (!this.#attempt) void this.#start();
    });
  }

  /** For the menu. Empty while they are off. */
  get status(): string {
    if (!this.#attempt || !this.#microphone) return "";
    if (this.#failure) return `Voice commands could not start: ${this.#failure}`;
    const trouble = NO_MICROPHONE[this.#microphone.state];
    if (trouble || !this.#listener) return trouble ?? "Fetching the speech model…";
    if (settings.value.microphone === "muted") return "Voice commands are not heard while you are muted.";
    return "Listening. Say a command on its own, in English. It is recognized on this device.";
  }

  async #start(): Promise<void> {
    const attempt = {};
    [this.#attempt, this.#failure] = [attempt, ""];
    if (!this.#microphone) {
      this.#microphone = this.#openMicrophone();
      this.#microphone.onTrack((track) => this.#listener?.use(track));
    }
    if (/refused|missing/.test(this.#microphone.state)) void this.#microphone.ask();
    try {
      const { listenFor } = await import("../speech/listen.ts");
      const listener = await listenFor(this.#phrases, this.#onHeard);
      if (attempt !== this.#attempt) return listener.stop();
      this.#listener = listener;
      if (this.#microphone.track) listener.use(this.#microphone.track);
    } catch (error) {
      if (attempt === this.#attempt) this.#failure = (error as Error).message;
    }
  }

  #stop(): void {
    this.#listener?.stop();
    this.#listener = this.#attempt = undefined;
  }
}
