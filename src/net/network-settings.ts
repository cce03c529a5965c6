import { z } from "zod";
import { checkSchema, parseJson } from "../../ecs/content/json.ts";
import type { SourceFile } from "../../ecs/content/problems.ts";

export const NETWORK_PATH = "network.json";

/** Where `tandem serve` mounts its broker and its relay. */
export const BROKER_PATH = "peerjs";
export const RELAY_PATH = "relay";

const ICE_ADVICE = 'write it as "stun:HOST:PORT" or "turn:HOST:PORT"';

const iceUrl = z.string().regex(/^(stuns?|turns?):[^\s/]+$/, ICE_ADVICE);

const iceServer = z.strictObject({
  urls: z.union([iceUrl, z.array(iceUrl).min(1)], ICE_ADVICE),
  username: z.string().optional(),
  credential: z.string().optional(),
});

type IceServer = z.infer<typeof iceServer>;

export function isTurnServer({ urls }: IceServer): boolean {
  return /(^|,)turn/.test(String(urls));
}

export function needsCredentials(server: IceServer): boolean {
  return isTurnServer(server) && !(server.username && server.credential);
}

const usableIceServer = iceServer.refine(
  (server) => !needsCredentials(server),
  "a TURN server needs a username and a credential, unless tandem serve is given its secret",
);

/** Whole, or relative to the page. */
const address = (advice: string) => z.string(advice).regex(/^(https?:\/\/[^\s/]+)?[\w./-]*$/, advice);

const RELAY_ADVICE = 'give false, or an address such as "https://example.org/relay"';

const schema = z.strictObject({
  format: z.literal(1),
  /** A PeerJS server. */
  broker: address('give an address such as "https://example.org/peerjs"').default(BROKER_PATH),
  brokerKey: z.string().default("peerjs"),
  iceServers: z.array(usableIceServer).max(8).default([]),
  /** Sends everything through TURN, so that neither player learns the other's address. */
  relayOnly: z.boolean().default(false),
  /** Carries the game where WebRTC finds no route. `tandem serve` names its own, unless this is false. */
  relay: z.union([z.literal(false), address(RELAY_ADVICE)], RELAY_ADVICE).optional(),
  /** Where invitations lead, if not to the address that the host opened. */
  publicUrl: z.url({ protocol: /^https?$/ }).optional(),
});

export type NetworkSettings = z.infer<typeof schema>;

/** They name no third party. */
export const DEFAULT_NETWORK: NetworkSettings = schema.parse({ format: 1 });

/** A server that has the TURN secret fills in the credentials itself. */
export function parseNetworkSettings(file: SourceFile, hasTurnSecret = false): NetworkSettings {
  const iceServers = z.array(iceServer).max(8).default([]);
  return checkSchema(parseJson(file), hasTurnSecret ? schema.extend({ iceServers }) : schema);
}

/** What to tell whoever chose settings that leave the players no route. `relay` is the one in force. */
export function warnOfNoRoute({ relayOnly, iceServers, relay }: NetworkSettings): string | undefined {
  if (!relayOnly || relay || iceServers.some(isTurnServer)) return undefined;
  return "warning: relayOnly forbids direct routes, and there is no TURN server or relay, so nobody can join.";
}

/** Whether a host's name means the machine that uses it. */
export function isLoopback(hostname: string): boolean {
  return /^(localhost|127\.[\d.]+|\[?::1\]?|0\.0\.0\.0)$/i.test(hostname);
}
