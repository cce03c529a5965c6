import { BACKLOG } from "./link.ts";
import { type Carrier, LiveLink } from "./live-link.ts";
import { socketUrl } from "./socket-url.ts";

/** A call to the relay: as a host, which waits for a guest, or as a guest with an id. */
export type RelayCall = { host: string } | { guest: string; id: string };

/** Gives a link once the relay has joined the two, or nothing if it hangs up first. */
export function callRelay(
  address: string,
  call: RelayCall,
  signal?: AbortSignal,
): Promise<LiveLink | undefined> {
  return new Promise<LiveLink | undefined>((resolve) => {
    const socket = new WebSocket(socketUrl(address, call));
    const giveUp = (): void => {
      socket.close();
      resolve(undefined);
    };
    socket.binaryType = "arraybuffer";
    socket.onclose = giveUp;
    signal?.addEventListener("abort", giveUp);
    socket.onmessage = ({ data }) => {
      signal?.removeEventListener("abort", giveUp);
      resolve(new LiveLink(carrierOver(socket, String(data))));
    };
    // A browser may refuse to make the socket at all, as for a plain HTTP relay on an HTTPS page.
  }).catch(() => undefined);
}

/** Messages go as text, and state as bytes. */
function carrierOver(socket: WebSocket, peerId: string): Carrier {
  const isOpen = (): boolean => socket.readyState === WebSocket.OPEN;
  const carrier: Carrier = {
    peerId,
    findRoute: async () => "relay",
    sendControl: (text) => isOpen() && socket.send(text),
    sendState: (bytes) => isOpen() && socket.bufferedAmount < BACKLOG && socket.send(bytes),
    close: () => socket.close(),
  };
  socket.onmessage = ({ data }) =>
    data instanceof ArrayBuffer
      ? carrier.listener?.state(new Uint8Array(data))
      : carrier.listener?.control(data);
  socket.onclose = () => carrier.listener?.closed();
  return carrier;
}
