import type { IncomingMessage } from "node:http";
import ipaddr from "ipaddr.js";

/**
 * Whom a request counts against. Each trusted proxy appends to X-Forwarded-For the address that it was called
 * from, so the player's is that many from the end. Anything before it is the player's own say.
 */
export function clientAddress({ headers, socket }: IncomingMessage, trustedProxies: number): string {
  const hops = String(headers["x-forwarded-for"] ?? "").split(",");
  const forwarded = trustedProxies > 0 ? hops.at(-trustedProxies) : undefined;
  return householdOf(forwarded) ?? householdOf(socket.remoteAddress) ?? "";
}

/** Some proxies add a port. A home has a whole /64 of IPv6 addresses to choose from. */
function householdOf(text = ""): string | undefined {
  const bare = text.trim().replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2");
  if (!ipaddr.isValid(bare)) return undefined;
  return ipaddr.process(bare).toByteArray().slice(0, 8).join(".");
}
