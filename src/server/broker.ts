import type { IncomingMessage, Server } from "node:http";
import type { Express } from "express";
import { ExpressPeerServer } from "peer";
import { type WebSocket, WebSocketServer } from "ws";
import { BROKER_PATH } from "../net/network-settings.ts";
import { TokenBucket } from "../net/token-bucket.ts";

export const BROKER_LIMITS = {
  /** Connected at once; a pair is two. */
  peers: 1000,
  /** Connections and calls from one address in a minute. Each can test one guess at a code. */
  attemptsPerMinute: 120,
  /** From one connection: at once, and then each second. */
  messageBurst: 200,
  messagesPerSecond: 10,
  messageBytes: 32 * 1024,
} as const;

/** Addresses remembered. The one seen longest ago is forgotten first. */
const REMEMBERED = 10_000;

/** Introduces peers to each other. It lists nobody, and carries no game data. */
export function mountBroker(app: Express, server: Server): void {
  const mayAttempt = createAttemptLimit();
  const broker = ExpressPeerServer(server, {
    allow_discovery: false,
    concurrent_limit: BROKER_LIMITS.peers,
    // Milliseconds until an unanswered call fails, and until a vanished host's code is free again.
    expire_timeout: 2_500,
    alive_timeout: 20_000,
    createWebSocketServer(options) {
      const sockets = new WebSocketServer({
        ...options,
        maxPayload: BROKER_LIMITS.messageBytes,
        verifyClient: ({ req }, decide) => decide(mayAttempt(req), 429),
      });
      return sockets.on("connection", (socket, request) => limitMessages(socket, () => mayAttempt(request)));
    },
  });
  // These are a client's malformed messages. Unheard, they would end the process.
  broker.on("error", () => undefined);
  app.use(`/${BROKER_PATH}`, broker);
}

function createAttemptLimit(): (request: IncomingMessage) => boolean {
  const { attemptsPerMinute } = BROKER_LIMITS;
  const buckets = new Map<string, TokenBucket>();
  return ({ socket }) => {
    const address = socket.remoteAddress ?? "";
    const bucket = buckets.get(address) ?? new TokenBucket(attemptsPerMinute, attemptsPerMinute / 60_000);
    buckets.delete(address);
    buckets.set(address, bucket);
    if (buckets.size > REMEMBERED) buckets.delete(buckets.keys().next().value ?? "");
    return bucket.take(performance.now());
  };
}

/** Listens before the broker does, and hangs up on a client that goes past a limit. */
function limitMessages(socket: WebSocket, mayAttempt: () => boolean): void {
  const allowance = new TokenBucket(BROKER_LIMITS.messageBurst, BROKER_LIMITS.messagesPerSecond / 1000);
  let lastCalled: unknown;
  socket.on("message", (data) => {
    // Any message to a new id shows whether that id exists, so each counts as an attempt.
    const called = addresseeOf(String(data)) ?? lastCalled;
    const allowed = allowance.take(performance.now()) && (called === lastCalled || mayAttempt());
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
