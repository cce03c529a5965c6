import type { Peer } from "peerjs";
import { CONNECT_TIMEOUT, explainFailure, RETRY_DELAY, type Step, sleep } from "./connection-steps.ts";
import { dial } from "./dial.ts";
import type { Guest } from "./guest.ts";
import type { LiveLink } from "./live-link.ts";
import type { Network } from "./network.ts";
import { createPeer, randomId } from "./peer-link.ts";
import { callRelay } from "./relay-link.ts";
import type { Voice } from "./voice.ts";
import { keepCalling } from "./voice-calls.ts";

/** Milliseconds between looks at how the connection is doing, while it is being made and after. */
const POLL = 50;
const POLL_ONCE_SEATED = 250;

/** Milliseconds for which a full game is tried again. The seat may be this player's own, held for a page that is gone. */
const SEAT_WAIT = 45_000;

/** Failures after which it calls less often, and milliseconds between calls then. */
const EAGER_ATTEMPTS = 30;
const PATIENT_DELAY = 10_000;

/** Some routes open and then go dead. After this many links in a row that were lost within these milliseconds, the relay comes first. */
const BRIEF_LINKS = 2;
const BRIEF = 30_000;

/** Connects a guest to the host with a code, and connects it again whenever the link is lost. */
export class Joining {
  /** Why the last attempt failed. Empty while all is well. */
  trouble = "";
  /** Where it failed, unless the host refused it. */
  failedStep: Step | undefined;
  /** Resolves once the guest has a seat, and rejects if the host refuses it one. */
  readonly seated: Promise<void>;
  readonly #code: string;
  readonly #network: Network;
  readonly #guest: Guest;
  readonly #voice: Voice;
  #failures = 0;
  #briefLinks = 0;
  #fullSince: number | undefined;

  constructor(code: string, network: Network, guest: Guest, voice: Voice) {
    this.#code = code;
    this.#network = network;
    this.#guest = guest;
    this.#voice = voice;
    this.seated = new Promise((resolve, reject) => void this.#keepConnected(resolve).then(reject, reject));
  }

  async #keepConnected(onSeated: () => void): Promise<Error> {
    const guest = this.#guest;
    for (;;) {
      const deadline = performance.now() + CONNECT_TIMEOUT;
      const id = `guest-${randomId()}`;
      const peer = createPeer(id, await this.#network.refresh());
      this.failedStep = await this.#connect(peer, id, deadline);
      if (guest.seated) {
        [this.trouble, this.#failures, this.#fullSince] = ["", 0, undefined];
        onSeated();
        const hangUp = keepCalling(peer, id, this.#code, this.#network, this.#voice);
        const seatedAt = performance.now();
        while (guest.seated) await sleep(POLL_ONCE_SEATED);
        const wasBrief = guest.absence === "lost" && performance.now() - seatedAt < BRIEF;
        this.#briefLinks = wasBrief ? this.#briefLinks + 1 : 0;
        hangUp();
      }
      guest.disconnect();
      peer.destroy();
      if (guest.refusal !== undefined && !this.#waitsForSeat()) break;
      if (guest.refusal !== undefined)
        this.trouble = `${guest.refusal} If one is yours, it is free in a moment…`;
      else if (this.failedStep)
        this.trouble = `${explainFailure(this.failedStep, this.#network.settings)} Trying again…`;
      else continue;
      await sleep(++this.#failures > EAGER_ATTEMPTS ? PATIENT_DELAY : RETRY_DELAY);
    }
    this.trouble = guest.isFull ? `${guest.refusal} Reload the page to try again.` : guest.refusal;
    return new Error(this.trouble);
  }

  #waitsForSeat(): boolean {
    this.#fullSince ??= performance.now();
    return this.#guest.isFull && performance.now() - this.#fullSince < SEAT_WAIT;
  }

  /** Resolves to the step that failed, if one did. */
  async #connect(peer: Peer, id: string, deadline: number): Promise<Step | undefined> {
    const guest = this.#guest;
    guest.refusal = undefined;
    const skipsWebRtc = this.#briefLinks >= BRIEF_LINKS && this.#network.settings.relay;
    const dialled = skipsWebRtc ? "route" : await dial(peer, this.#code);
    const link = dialled === "route" ? await this.#callRelay(peer, id, deadline) : dialled;
    if (typeof link === "string") {
      this.#briefLinks = 0;
      return skipsWebRtc ? "host" : link;
    }
    guest.connect(link);
    // A slow route leaves the level its own time to arrive.
    const answerBy = Math.max(deadline, performance.now() + 2 * RETRY_DELAY);
    while (guest.link && !guest.seated && performance.now() < answerBy) await sleep(POLL);
    return guest.seated || guest.refusal !== undefined ? undefined : "greeting";
  }

  async #callRelay(peer: Peer, id: string, deadline: number): Promise<LiveLink | "route"> {
    const { relay } = this.#network.settings;
    peer.destroy();
    if (!relay) return "route";
    const timeout = new AbortController();
    setTimeout(() => timeout.abort(), Math.max(RETRY_DELAY, deadline - performance.now()));
    return (await callRelay(relay, { guest: this.#code, id }, timeout.signal)) ?? "route";
  }
}
