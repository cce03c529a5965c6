import { once } from "node:events";
import WebSocket from "ws";

/** Registers an id at a broker on loopback, from one of the loopback addresses. */
export async function register(url, id, localAddress = "127.0.0.1", headers = {}) {
  const address = `ws://127.0.0.1:${new URL(url).port}/peerjs/peerjs?key=peerjs&id=${id}&token=token`;
  const socket = new WebSocket(address, { localAddress, headers });
  const answer = JSON.parse((await once(socket, "message"))[0]);
  if (answer.type !== "OPEN") throw new Error(answer.payload.msg);
  return socket.on("error", () => {});
}
