import { type DataConnection, Peer } from "peerjs";
import type { Link } from "./link.ts";
import type { NetworkSettings } from "./network-settings.ts";

/** Both ends open the lossy channel under this number, so it needs no negotiation. */
const STATE_CHANNEL = 64;

/** Bytes waiting to be sent beyond which more state would only arrive stale. */
const BACKLOG = 16_000;

export function brokerUrl(settings: NetworkSettings): URL {
  return new URL(settings.broker, location.href);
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
    config: { iceServers: settings.iceServers, iceTransportPolicy: settings.relayOnly ? "relay" : "all" },
  });
}

export interface PeerLink extends Link {
  /** The other end's id at the broker. */
  peerId: string;
}

/** Call once the connection is open. PeerJS's own unreliable mode still retransmits, hence a second channel. */
export function linkOver(connection: DataConnection): PeerLink {
  const options = { negotiated: true, id: STATE_CHANNEL, ordered: false, maxRetransmits: 0 };
  const lossy = connection.peerConnection.createDataChannel("state", options);
  const link: PeerLink = {
    peerId: connection.peer,
    sendControl(text) {
      if (connection.open) connection.send(text);
    },
    sendState(bytes) {
      if (lossy.readyState === "open" && lossy.bufferedAmount < BACKLOG) lossy.send(bytes);
    },
    close: () => connection.close(),
  };
  lossy.binaryType = "arraybuffer";
  lossy.onmessage = ({ data }) => data instanceof ArrayBuffer && link.listener?.state(new Uint8Array(data));
  connection.on("data", (data) => link.listener?.control(data));
  connection.on("close", () => link.listener?.closed());
  return link;
}
