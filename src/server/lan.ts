import { X509Certificate } from "node:crypto";
import { isIP } from "node:net";
import { networkInterfaces } from "node:os";
import { generate } from "selfsigned";
import { readCached, writeCached } from "../node/cache.ts";

const DAY = 24 * 60 * 60 * 1000;

/** This machine's addresses on its networks, those typical of a home's Wi-Fi first. */
export function lanAddresses(): string[] {
  const rank = (address: string): number =>
    address.startsWith("192.168.") ? 0 : address.startsWith("10.") ? 1 : 2;
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === "IPv4" && !internal)
    .map(({ address }) => address)
    .sort((a, b) => rank(a) - rank(b));
}

/** A key and its self-signed certificate, in PEM. They are kept, so that a headset accepts them only once. */
export async function lanCertificate(addresses: readonly string[]): Promise<string> {
  const path = "lan.pem";
  const kept = readIfStillGood(path, addresses);
  if (kept) return kept;
  const altNames = [
    { type: 2 as const, value: "localhost" },
    ...["127.0.0.1", ...addresses].map((address) =>
      isIP(address) ? { type: 7 as const, ip: address } : { type: 2 as const, value: address },
    ),
  ];
  const made = await generate([{ name: "commonName", value: "Tandem" }], {
    keyType: "ec",
    algorithm: "sha256",
    notBeforeDate: new Date(Date.now() - DAY),
    notAfterDate: new Date(Date.now() + 365 * DAY),
    extensions: [
      { name: "subjectAltName", altNames },
      { name: "extKeyUsage", serverAuth: true },
    ],
  });
  const pem = `${made.private}\n${made.cert}\n`;
  writeCached(path, pem);
  return pem;
}

function readIfStillGood(path: string, addresses: readonly string[]): string | undefined {
  try {
    const pem = readCached(path) ?? "";
    const certificate = new X509Certificate(pem);
    const lasts = Date.parse(certificate.validTo) > Date.now() + DAY;
    const covers = (address: string): unknown =>
      isIP(address) ? certificate.checkIP(address) : certificate.checkHost(address);
    return lasts && addresses.every(covers) ? pem : undefined;
  } catch {
    return undefined;
  }
}
