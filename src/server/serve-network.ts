import { InputError } from "../../ecs/content/problems.ts";
import {
  DEFAULT_NETWORK,
  type NetworkSettings,
  needsCredentials,
  parseNetworkSettings,
  RELAY_PATH,
  warnOfNoRoute,
} from "../net/network-settings.ts";
import { fileProblem, readSourceFile } from "../node/files.ts";
import { note } from "../node/output.ts";

export interface NetworkOptions {
  network?: string;
  turn?: string[];
  turnSecretFile?: string;
}

/** The settings that `tandem serve` was given, in a file, in flags and in the environment. */
export function readServeNetwork(options: NetworkOptions): { network: NetworkSettings; turnSecret?: string } {
  const turnSecret = readTurnSecret(options.turnSecretFile);
  const settings = options.network
    ? parseNetworkSettings(readSourceFile(options.network), turnSecret !== undefined)
    : DEFAULT_NETWORK;
  if (options.turn && !turnSecret)
    throw new InputError(
      "--turn needs coturn's static-auth-secret, in TURN_SECRET or in --turn-secret-file.",
    );
  // coturn answers STUN on the same port, and TURN over TCP gets past a network that blocks UDP.
  const coturn = (options.turn ?? []).flatMap((host) => [
    { urls: `stun:${host}` },
    { urls: [`turn:${host}`, `turn:${host}?transport=tcp`] },
  ]);
  const iceServers = [...settings.iceServers, ...coturn];
  if (turnSecret && !iceServers.some(needsCredentials))
    note("warning: no TURN server uses the secret. Name one with --turn HOST:PORT.");
  const warning = warnOfNoRoute({ relay: RELAY_PATH, ...settings, iceServers });
  if (warning) note(warning);
  return { network: { ...settings, iceServers }, turnSecret };
}

/** Never a flag's value, which every user of the machine can read. */
function readTurnSecret(path: string | undefined): string | undefined {
  if (!path) return process.env.TURN_SECRET?.trim() || undefined;
  const secret = readSourceFile(path).text.trim();
  if (!/^[^\r\n]+$/.test(secret)) throw fileProblem(path, "should hold the secret alone, on one line");
  return secret;
}
