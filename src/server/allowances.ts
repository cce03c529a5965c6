import type { IncomingMessage } from "node:http";
import { TokenBucket } from "../net/token-bucket.ts";
import { clientAddress } from "./client-address.ts";

/** Addresses remembered. The one seen longest ago is forgotten first. */
const REMEMBERED = 10_000;

/** Gives each address a token bucket of its own, which counts time in milliseconds. */
export function allowancePerAddress(
  burst: number,
  perMinute: number,
  trustedProxies: number,
): (request: IncomingMessage) => TokenBucket {
  const buckets = new Map<string, TokenBucket>();
  return (request) => {
    const address = clientAddress(request, trustedProxies);
    const bucket = buckets.get(address) ?? new TokenBucket(burst, perMinute / 60_000);
    buckets.delete(address);
    buckets.set(address, bucket);
    if (buckets.size > REMEMBERED) buckets.delete(buckets.keys().next().value ?? "");
    return bucket;
  };
}
