import type { IncomingMessage, Server } from "node:http";
import type { Express } from "express";
import { ExpressPeerServer } from "peer";
import { type WebSocket, WebSocketServer } from "ws";
import { BROKER_PATH } from "../net/network-settings.ts";
import { TokenBucket } from "../net/token-bucket.ts";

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

/** Addresses remembered. The one seen longest ago is forgotten first. */
const REMEMBERED = 10_000;

/** What one address has left. */
interface Allowance {
  connections: TokenBucket;
  calls: TokenBucket;
}

/** Introduces peers to each other. It lists nobody, and carries no game data. */
export function mountBroker(app: Express, server: Server): void {
  const allowanceOf = createAllowances();
  const mayConnect = ({ connections, calls }: Allowance): boolean =>
    calls.allows(performance.now()) && connections.take(performance.now());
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
        verifyClient: ({ req }, decide) => decide(mayConnect(allowanceOf(req)), 429),
      });
      return sockets.on("connection", (socket, request) =>
        limitMessages(socket, () => allowanceOf(request).calls.take(performance.now())),
      );
    },
  });
  // These are a client's malformed messages. Unheard, they would end the process.
  broker.on("error", () => undefined);
  app.use(`/${BROKER_PATH}`, broker);
}

function createAllowances(): (request: IncomingMessage) => Allowance {
  const { attemptsPerMinute, connectionBurst } = BROKER_LIMITS;
  const bucket = (burst: number): TokenBucket => new TokenBucket(burst, attemptsPerMinute / 60_000);
  const allowances = new Map<string, Allowance>();
  return ({ socket }) => {
    const address = socket.remoteAddress ?? "";
    const allowance = allowances.get(address) ?? {
      connections: bucket(connectionBurst),
      calls: bucket(attemptsPerMinute),
    };
    allowances.delete(address);
    allowances.set(address, allowance);
    if (allowances.size > REMEMBERED) allowances.delete(allowances.keys().next().value ?? "");
    return allowance;
  };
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
