import type { DataConnection, MediaConnection, Peer } from "peerjs";
import { CONNECT_TIMEOUT, explainFailure, RETRY_DELAY } from "./connection-steps.ts";
import type { Host } from "./host.ts";
import { peerIdOf } from "./invite-code.ts";
import type { NetworkSettings } from "./network-settings.ts";
import { createPeer, linkOver, type PeerLink } from "./peer-link.ts";
import type { Voice } from "./voice.ts";

/** Connections that may be half made at once. */
const MAX_PENDING = 8;

/** Keeps a host registered at the broker under its code, and hands it whoever calls. */
export class Invitation {
  /** Empty while all is well. */
  trouble = "";
  readonly #code: string;
  readonly #settings: NetworkSettings;
  readonly #host: Host;
  readonly #voice: Voice;
  #pending = 0;

  constructor(code: string, settings: NetworkSettings, host: Host, voice: Voice) {
    this.#code = code;
    this.#settings = settings;
    this.#host = host;
    this.#voice = voice;
    this.#register();
  }

  /** With a new Peer each time, as `reconnect` can hang. An old one keeps its links, which need no broker. */
  #register(): void {
    const peer = createPeer(peerIdOf(this.#code), this.#settings);
    const deadline = setTimeout(() => peer.disconnect(), CONNECT_TIMEOUT);
    let codeIsHeld = false;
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

  #registerAgain(peer: Peer, codeIsHeld: boolean): void {
    this.trouble = codeIsHeld
      ? "The broker still has this code from before. It lets go within half a minute."
      : explainFailure("broker", this.#settings);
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
    }, CONNECT_TIMEOUT);
    connection.once("open", () => {
      clearTimeout(deadline);
      this.#pending--;
      this.#host.accept(linkOver(connection));
    });
  }

  /** Only the seated guest may listen. */
  #answerCall(call: MediaConnection): void {
    if (call.peer !== (this.#host.link as PeerLink | undefined)?.peerId) call.close();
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
    setTimeout(fail, CONNECT_TIMEOUT);
    peer
      .on("open", () => resolve(true))
      .on("error", ({ type }) => (type === "unavailable-id" ? resolve(false) : fail()));
  });
  return answer.finally(() => peer.destroy());
}
