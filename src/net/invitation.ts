import type { DataConnection, MediaConnection, Peer } from "peerjs";
import { explainFailure, RETRY_DELAY, ROUTE_TIMEOUT, sleep } from "./connection-steps.ts";
import type { Host } from "./host.ts";
import { peerIdOf } from "./invite-code.ts";
import type { LiveLink } from "./live-link.ts";
import type { Network } from "./network.ts";
import { isTurnServer, type NetworkSettings } from "./network-settings.ts";
import { createPeer, iceConfig, linkOver } from "./peer-link.ts";
import { callRelay } from "./relay-link.ts";
import type { Voice } from "./voice.ts";

/** Connections that may be half made at once. */
const MAX_PENDING = 8;

/** Milliseconds between fetches of TURN credentials. PeerJS answers a call at once, so they must be there before it. */
const CREDENTIAL_REFRESH = 60_000;

/** Keeps a host at the broker and the relay under its code, and hands it whoever calls. */
export class Invitation {
  /** Empty while all is well. */
  trouble = "";
  readonly #code: string;
  readonly #network: Network;
  readonly #host: Host;
  readonly #voice: Voice;
  #peer: Peer | undefined;
  #pending = 0;

  constructor(code: string, network: Network, host: Host, voice: Voice) {
    this.#code = code;
    this.#network = network;
    this.#host = host;
    this.#voice = voice;
    void this.#register();
    void this.#waitAtRelay();
    if (network.settings.iceServers.some(isTurnServer))
      setInterval(() => this.#renewCredentials(), CREDENTIAL_REFRESH);
  }

  /** With a new Peer each time, as `reconnect` can hang. An old one keeps its links, which need no broker. */
  async #register(): Promise<void> {
    const peer = createPeer(peerIdOf(this.#code), await this.#network.refresh());
    const deadline = setTimeout(() => peer.disconnect(), ROUTE_TIMEOUT);
    let codeIsHeld = false;
    this.#peer = peer;
    peer.on("open", () => {
      clearTimeout(deadline);
      this.trouble = "";
    });
    peer.on("error", ({ type }) => {
      codeIsHeld = type === "unavailable-id";
    });
    peer.once("disconnected", () => this.#registerAgain(peer, codeIsHeld));
    peer.on("connection", (connection) => this.#answer(connection));
    peer.on("call", (call) => this.#answerCall(call));
  }

  async #renewCredentials(): Promise<void> {
    const settings = await this.#network.refresh();
    if (this.#peer) this.#peer.options.config = iceConfig(settings);
  }

  async #waitAtRelay(): Promise<void> {
    for (let { relay } = this.#network.settings; relay; { relay } = this.#network.settings) {
      const link = await callRelay(relay, { host: this.#code });
      if (link) this.#host.accept(link);
      await sleep(link ? RETRY_DELAY / 3 : 2 * RETRY_DELAY);
    }
  }

  #registerAgain(peer: Peer, codeIsHeld: boolean): void {
    this.trouble = codeIsHeld
      ? "The broker still has this code from before. It lets go within a minute or so."
      : explainFailure("broker", this.#network.settings);
    peer.removeAllListeners("connection");
    setTimeout(() => this.#register(), 2 * RETRY_DELAY);
  }

  #answer(connection: DataConnection): void {
    if (this.#pending >= MAX_PENDING || connection.serialization !== "raw") {
      connection.close();
      return;
    }
    this.#pending++;
    const deadline = setTimeout(() => {
      this.#pending--;
      connection.close();
    }, 2 * ROUTE_TIMEOUT);
    connection.once("open", () => {
      clearTimeout(deadline);
      this.#pending--;
      this.#host.accept(linkOver(connection));
    });
  }

  /** Only the seated guest may listen. */
  #answerCall(call: MediaConnection): void {
    if (call.peer !== (this.#host.link as LiveLink | undefined)?.peerId) call.close();
    else {
      call.answer(this.#voice.outgoing);
      this.#voice.attach(call);
    }
  }
}

/** Whether nobody is hosting under a code. If the broker cannot say, it rejects. */
export function isCodeFree(code: string, settings: NetworkSettings): Promise<boolean> {
  const peer = createPeer(peerIdOf(code), settings);
  const answer = new Promise<boolean>((resolve, reject) => {
    const fail = (): void => reject(new Error(explainFailure("broker", settings)));
    setTimeout(fail, ROUTE_TIMEOUT);
    peer
      .on("open", () => resolve(true))
      .on("error", ({ type }) => (type === "unavailable-id" ? resolve(false) : fail()));
  });
  return answer.finally(() => peer.destroy());
}
