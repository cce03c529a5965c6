import type { DataConnection, Peer } from "peerjs";
import { CONNECT_TIMEOUT, explainFailure, RETRY_DELAY, type Step } from "./connection-steps.ts";
import type { Guest } from "./guest.ts";
import { peerIdOf } from "./invite-code.ts";
import type { NetworkSettings } from "./network-settings.ts";
import { createPeer, linkOver } from "./peer-link.ts";
import type { Voice } from "./voice.ts";

/** Milliseconds between looks at how the connection is doing, while it is being made and after. */
const POLL = 50;
const POLL_ONCE_SEATED = 250;

function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Connects a guest to the host with a code, and connects it again whenever the link is lost. */
export class Joining {
  /** Empty while all is well. */
  trouble = "";
  /** Resolves once the guest has a seat, and rejects if the host refuses it one. */
  readonly seated: Promise<void>;
  readonly #code: string;
  readonly #settings: NetworkSettings;
  readonly #guest: Guest;
  readonly #voice: Voice;

  constructor(code: string, settings: NetworkSettings, guest: Guest, voice: Voice) {
    this.#code = code;
    this.#settings = settings;
    this.#guest = guest;
    this.#voice = voice;
    this.seated = new Promise((resolve, reject) => void this.#keepConnected(resolve).then(reject, reject));
  }

  async #keepConnected(onSeated: () => void): Promise<Error> {
    while (this.#guest.refusal === undefined) {
      const peer = createPeer(`guest-${crypto.getRandomValues(new Uint32Array(3)).join("")}`, this.#settings);
      const failedStep = await this.#connect(peer);
      if (failedStep) this.trouble = `${explainFailure(failedStep, this.#settings)} Trying again…`;
      else {
        this.trouble = "";
        onSeated();
        if (peer.open) this.#voice.attach(peer.call(peerIdOf(this.#code), this.#voice.outgoing));
        while (this.#guest.seated) await sleep(POLL_ONCE_SEATED);
        this.trouble = "The link to your partner was lost. Reconnecting…";
      }
      this.#guest.disconnect();
      peer.destroy();
      if (failedStep && this.#guest.refusal === undefined) await sleep(RETRY_DELAY);
    }
    this.trouble = this.#guest.refusal;
    return new Error(this.trouble);
  }

  /** Resolves to the step that failed, if one did. */
  async #connect(peer: Peer): Promise<Step | undefined> {
    const deadline = performance.now() + CONNECT_TIMEOUT;
    let connection: DataConnection | undefined;
    let step: Step = "broker";
    let failed = false;
    const fail = (): void => {
      failed = true;
    };
    peer.on("error", () => step === "greeting" || fail());
    peer.on("open", () => {
      step = "host";
      connection = peer.connect(peerIdOf(this.#code), { serialization: "raw", reliable: true });
      connection.on("error", fail).on("close", fail);
      connection.once("open", () => {
        step = "greeting";
        this.#guest.connect(linkOver(connection as DataConnection));
      });
    });
    while (!this.#guest.seated && !failed && performance.now() < deadline) {
      if ((step as Step) === "host" && connection?.peerConnection?.remoteDescription) step = "route";
      await sleep(POLL);
    }
    return this.#guest.seated ? undefined : step;
  }
}
