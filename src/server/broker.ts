import type { IncomingMessage, Server } from "node:http";
import type { Express } from "express";
import { ExpressPeerServer } from "peer";
import type { WebSocket } from "ws";
import { BROKER_PATH } from "../net/network-settings.ts";
import { TokenBucket } from "../net/token-bucket.ts";
import { allowancePerAddress } from "./allowances.ts";
import type { SocketRoutes } from "./socket-routes.ts";

export const BROKER_LIMITS = {
  /** Connected at once; a pair is two. */
  peers: 1000,
  /** From one address: connections, and calls after a connection's first. Each can test one guess at a code. */
  attemptsPerMinute: 120,
  /** Connections at once, since a whole hall of players may share an address. */
  connectionBurst: 1200,
  /** From one connection: at once, and then each second. */
  messageBurst: 200,
  messagesPerSecond: 10,
  messageBytes: 32 * 1024,
} as const;

/** Introduces peers to each other. It lists nobody, and carries no game data. */
export function mountBroker(
  app: Express,
  server: Server,
  routes: SocketRoutes,
  trustedProxies: number,
): void {
  const { attemptsPerMinute, connectionBurst } = BROKER_LIMITS;
  const connectionsOf = allowancePerAddress(connectionBurst, attemptsPerMinute, trustedProxies);
  const callsOf = allowancePerAddress(attemptsPerMinute, attemptsPerMinute, trustedProxies);
  const mayConnect = (request: IncomingMessage): boolean =>
    callsOf(request).allows(performance.now()) && connectionsOf(request).take(performance.now());
  const broker = ExpressPeerServer(server, {
    allow_discovery: false,
    concurrent_limit: BROKER_LIMITS.peers,
    // Milliseconds until an unanswered call fails, and until a vanished host's code is free again.
    expire_timeout: 2_500,
    alive_timeout: 20_000,
    createWebSocketServer({ path = "" }) {
      const sockets = routes.add(path, {
        maxPayload: BROKER_LIMITS.messageBytes,
        verifyClient: ({ req }, decide) => decide(mayConnect(req), 429),
      });
      return sockets.on("connection", (socket, request) =>
        limitMessages(socket, () => callsOf(request).take(performance.now())),
      );
    },
  });
  // These are a client's malformed messages. Unheard, they would end the process.
  broker.on("error", () => undefined);
  app.use(`/${BROKER_PATH}`, broker);
}

/** Listens before the broker does, and hangs up on a client that goes past a limit. */
function limitMessages(socket: WebSocket, mayCall: () => boolean): void {
  const allowance = new TokenBucket(BROKER_LIMITS.messageBurst, BROKER_LIMITS.messagesPerSecond / 1000);
  let lastCalled: unknown;
  socket.on("message", (data) => {
    // Any message to a new id shows whether that id exists, so each after the first counts.
    const called = addresseeOf(String(data)) ?? lastCalled;
    const isFree = lastCalled === undefined || called === lastCalled;
    const allowed = allowance.take(performance.now()) && (isFree || mayCall());
    lastCalled = called;
    if (!allowed) socket.removeAllListeners("message").terminate();
  });
}

function addresseeOf(message: string): unknown {
  try {
    return JSON.parse(message).dst;
  } catch {
    return undefined;
  }
}
