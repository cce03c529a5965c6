import type { IncomingMessage } from "node:http";
import type { RawData, WebSocket } from "ws";
import { readInviteCode } from "../net/invite-code.ts";
import { RELAY_PATH } from "../net/network-settings.ts";
import { TokenBucket } from "../net/token-bucket.ts";
import { allowancePerAddress } from "./allowances.ts";
import { BROKER_LIMITS } from "./broker.ts";
import { queryOf, type SocketRoutes } from "./socket-routes.ts";

export const RELAY_LIMITS = {
  /** Open at once. A relayed pair has three, since its host also waits for the next caller. */
  sockets: 1500,
  messageBytes: 64 * 1024,
  /** From one socket: at once, and then each second. A host's burst holds the largest level. */
  messageBurst: 1000,
  messagesPerSecond: 100,
  byteBurst: { host: 12 * 1024 * 1024, guest: 256 * 1024 },
  bytesPerSecond: 64 * 1024,
} as const;

/** Bytes waiting for a slow reader beyond which the writer is held up. */
const BACKLOG = 128 * 1024;

/** Milliseconds between pings. They keep a proxy from closing an idle socket, and find those who have vanished. */
const PING_INTERVAL = 10_000;

/** Closing codes. */
const [MALFORMED, NO_HOST, CODE_HELD, FULL] = [4400, 4404, 4409, 1013];

/**
 * Carries a game between two browsers that WebRTC cannot connect. A host waits at `?host=CODE`, and a guest calls at
 * `?guest=CODE&id=ID`. Each is then sent the guest's id, and after that whatever the other sends.
 */
export function mountRelay(routes: SocketRoutes, trustedProxies: number): void {
  const { connectionBurst, attemptsPerMinute } = BROKER_LIMITS;
  const allowanceOf = allowancePerAddress(connectionBurst, attemptsPerMinute, trustedProxies);
  const waiting = new Map<string, WebSocket>();
  const relay = routes.add(`/${RELAY_PATH}`, {
    maxPayload: RELAY_LIMITS.messageBytes,
    verifyClient: ({ req }, decide) => decide(allowanceOf(req).take(performance.now()), 429),
  });

  const wait = (host: WebSocket, code: string): void => {
    waiting.set(code, host);
    host.on("message", () => host.terminate());
    host.on("close", () => waiting.get(code) === host && waiting.delete(code));
  };
  const join = (host: WebSocket, guest: WebSocket, code: string, id: string): void => {
    waiting.delete(code);
    for (const socket of [host, guest]) socket.removeAllListeners("message").send(id);
    forward(host, guest, RELAY_LIMITS.byteBurst.host);
    forward(guest, host, RELAY_LIMITS.byteBurst.guest);
  };

  relay.on("connection", (socket: WebSocket, request: IncomingMessage) => {
    const query = queryOf(request);
    const code = readInviteCode(query.get("host") ?? query.get("guest") ?? "");
    const id = query.get("id") ?? "";
    const host = waiting.get(code ?? "");
    hangUpOnSilence(socket);
    if (relay.clients.size > RELAY_LIMITS.sockets) socket.close(FULL);
    else if (!code || !(query.has("host") || /^[\w-]{1,64}$/.test(id))) socket.close(MALFORMED);
    else if (query.has("host")) host ? socket.close(CODE_HELD) : wait(socket, code);
    else host ? join(host, socket, code, id) : socket.close(NO_HOST);
  });
}

function forward(from: WebSocket, to: WebSocket, byteBurst: number): void {
  const messages = new TokenBucket(RELAY_LIMITS.messageBurst, RELAY_LIMITS.messagesPerSecond / 1000);
  const bytes = new TokenBucket(byteBurst, RELAY_LIMITS.bytesPerSecond / 1000);
  from.on("message", (data: RawData, binary: boolean) => {
    const now = performance.now();
    if (!messages.take(now) || !bytes.take(now, (data as Buffer).length))
      return from.removeAllListeners("message").terminate();
    to.send(data, { binary }, () => to.bufferedAmount <= BACKLOG && from.resume());
    if (to.bufferedAmount > BACKLOG) from.pause();
  });
  from.on("close", () => to.close());
}

function hangUpOnSilence(socket: WebSocket): void {
  let answered = true;
  const timer = setInterval(() => {
    if (answered) socket.ping();
    else socket.terminate();
    answered = false;
  }, PING_INTERVAL);
  socket.on("pong", () => {
    answered = true;
  });
  socket.on("close", () => clearInterval(timer));
}
