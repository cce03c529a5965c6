import { type DataConnection, Peer } from "peerjs";
import { BACKLOG } from "./link.ts";
import { type Carrier, LiveLink, type Route } from "./live-link.ts";
import type { NetworkSettings } from "./network-settings.ts";

/** Both ends open the lossy channel under this number, so it needs no negotiation. */
const STATE_CHANNEL = 64;

/** With this a page takes its own id back, while the broker still holds it for a socket that has died. */
const PAGE_TOKEN = randomId();

export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join("");
}

export function brokerUrl(settings: NetworkSettings): URL {
  return new URL(settings.broker, location.href);
}

export function iceConfig({ iceServers, relayOnly }: NetworkSettings): RTCConfiguration {
  return { iceServers, iceTransportPolicy: relayOnly ? "relay" : "all" };
}

/** Every option is given, because PeerJS falls back on public servers for any that is not. */
export function createPeer(id: string, settings: NetworkSettings): Peer {
  const { hostname, port, pathname, protocol } = brokerUrl(settings);
  const secure = protocol === "https:";
  return new Peer(id, {
    host: hostname,
    port: Number(port || (secure ? 443 : 80)),
    path: pathname,
    secure,
    key: settings.brokerKey,
    token: PAGE_TOKEN,
    config: iceConfig(settings),
  });
}

/** Call once the connection is open. PeerJS's own unreliable mode still retransmits, hence a second channel. */
export function linkOver(connection: DataConnection): LiveLink {
  const { peerConnection } = connection;
  const options = { negotiated: true, id: STATE_CHANNEL, ordered: false, maxRetransmits: 0 };
  const lossy = peerConnection.createDataChannel("state", options);
  const carrier: Carrier = {
    peerId: connection.peer,
    findRoute: () => peerConnection.getStats().then(routeIn, () => undefined),
    sendControl(text) {
      if (connection.open) connection.send(text);
    },
    sendState(bytes) {
      if (lossy.readyState === "open" && lossy.bufferedAmount < BACKLOG) lossy.send(bytes);
    },
    close: () => connection.close(),
  };
  lossy.binaryType = "arraybuffer";
  lossy.onmessage = ({ data }) =>
    data instanceof ArrayBuffer && carrier.listener?.state(new Uint8Array(data));
  connection.on("data", (data) => carrier.listener?.control(data));
  connection.on("close", () => carrier.listener?.closed());
  return new LiveLink(carrier);
}

function routeIn(report: RTCStatsReport): Route | undefined {
  const all = [...report.values()];
  // Firefox marks the pair itself.
  const pair =
    report.get(all.find(({ type }) => type === "transport")?.selectedCandidatePairId) ??
    all.find(({ type, selected }) => type === "candidate-pair" && selected);
  if (!pair) return undefined;
  const ends = [pair.localCandidateId, pair.remoteCandidateId].map((id) => report.get(id));
  return ends.some((end) => end?.candidateType === "relay" || end?.relayProtocol) ? "turn" : "direct";
}
