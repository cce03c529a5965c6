import { z } from "zod";
import { checkSchema, parseJson } from "../../ecs/content/json.ts";
import type { SourceFile } from "../../ecs/content/problems.ts";

export const NETWORK_PATH = "network.json";

/** Where `tandem serve` mounts its broker. */
export const BROKER_PATH = "peerjs";

const iceUrl = z
  .string()
  .regex(/^(stuns?|turns?):[^\s/]+$/, 'write it as "stun:HOST:PORT" or "turn:HOST:PORT"');

const iceServer = z
  .strictObject({
    urls: z.union([iceUrl, z.array(iceUrl).min(1)], 'write it as "stun:HOST:PORT" or "turn:HOST:PORT"'),
    username: z.string().optional(),
    credential: z.string().optional(),
  })
  .refine(
    ({ urls, username, credential }) => !/(^|,)turn/.test(String(urls)) || (username && credential),
    "a TURN server needs a username and a credential",
  );

const schema = z.strictObject({
  format: z.literal(1),
  /** A PeerJS server's address, whole or relative to the page. */
  broker: z
    .string()
    .regex(/^(https?:\/\/[^\s/]+)?[\w./-]*$/, 'give an address such as "https://example.org/peerjs"')
    .default(BROKER_PATH),
  brokerKey: z.string().default("peerjs"),
  iceServers: z.array(iceServer).max(8).default([]),
  /** Sends everything through TURN, so that neither player learns the other's address. */
  relayOnly: z.boolean().default(false),
  /** Where invitations lead, if not to the address that the host opened. */
  publicUrl: z.url({ protocol: /^https?$/ }).optional(),
});

export type NetworkSettings = z.infer<typeof schema>;

/** They name no third party. */
export const DEFAULT_NETWORK: NetworkSettings = schema.parse({ format: 1 });

export function parseNetworkSettings(file: SourceFile): NetworkSettings {
  return checkSchema(parseJson(file), schema);
}
