import { createHmac, randomBytes } from "node:crypto";
import { type NetworkSettings, needsCredentials } from "../net/network-settings.ts";

/** Seconds in which a credential can open a connection. One that is open outlives it. */
export const CREDENTIAL_LIFETIME = 600;

/** Gives the TURN servers that have no credentials some that coturn's `use-auth-secret` accepts. */
export function withTurnCredentials(settings: NetworkSettings, secret: string): NetworkSettings {
  const username = `${Math.floor(Date.now() / 1000) + CREDENTIAL_LIFETIME}:${randomBytes(6).toString("hex")}`;
  const credential = createHmac("sha1", secret).update(username).digest("base64");
  const iceServers = settings.iceServers.map((server) =>
    needsCredentials(server) ? { ...server, username, credential } : server,
  );
  return { ...settings, iceServers };
}
