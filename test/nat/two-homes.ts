// `npm run test:nat`: two browsers, each behind a NAT of its own. It needs root, so `npm test` leaves it out.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "selfsigned";
import { expect, onTestFinished, test } from "vitest";
import { CHROMIUM, launchBrowser, openPage } from "../browser/support/browser.ts";
import {
  invite,
  LEVEL,
  readInMenu,
  SMALL,
  startBoth,
  waitFor,
  walkThroughFirstRoom,
} from "../browser/support/pair.ts";
import { scratchFolder, serve } from "../support/cli.ts";
import { startCoturn, TURNSERVER } from "../support/coturn.ts";
import { findProgram, skipLoudly } from "../support/programs.ts";
import { buildInternet, SERVER } from "./internet.ts";

const canRun =
  (process.getuid?.() === 0 || skipLoudly("Making network namespaces needs root, on Linux.")) &&
  findProgram(["ip"], undefined, "Install iproute2.") &&
  findProgram(["nft"], undefined, "Install nftables.") &&
  CHROMIUM &&
  TURNSERVER;

const SECRET = "shared-with-coturn";

async function startServer(launcher) {
  const { cert, private: key } = await generate([{ name: "commonName", value: SERVER }], {
    keyType: "ec",
    algorithm: "sha256",
  });
  const folder = scratchFolder({ cert, key });
  const coturn = startCoturn({ address: SERVER, port: 3478, secret: SECRET, folder, launcher });
  onTestFinished(() => coturn.kill());
  const flags = [
    "--host",
    SERVER,
    "--cert",
    join(folder, "cert"),
    "--key",
    join(folder, "key"),
    "--turn",
    `${SERVER}:3478`,
  ];
  const server = await serve(flags, undefined, {
    launcher,
    variables: { TURN_SECRET: SECRET, PORT: "8420" },
  });
  onTestFinished(server.stop);
  return server.url;
}

async function startBrowser(launcher) {
  const script = join(scratchFolder(), "chromium");
  writeFileSync(script, `#!/bin/sh\nexec ${launcher.join(" ")} "${CHROMIUM}" "$@"\n`, { mode: 0o755 });
  const browser = await launchBrowser([`--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${SERVER}`], script);
  onTestFinished(() => browser.close());
  return browser;
}

async function joinAcross(kind) {
  const internet = buildInternet(kind, onTestFinished);
  const url = await startServer(internet.server);
  const browsers = await Promise.all(internet.homes.map(startBrowser));
  const options = { ...SMALL, ignoreHTTPSErrors: true, inNamespace: true };
  const host = await openPage(browsers[0], url + LEVEL, options);
  const guest = await openPage(browsers[1], await invite(host), options);
  return [host, guest];
}

test.skipIf(!canRun).each([
  ["ordinary", "Connected directly", true],
  ["symmetric", "Connected through a TURN server", true],
  ["no UDP", "Connected through a TURN server", true],
  ["HTTPS only", "Connected through the game's server", false],
])("behind routers that are %s, the menu says: %s", async (kind, route, hasVoice) => {
  const [host, guest] = await joinAcross(kind);
  await walkThroughFirstRoom(await startBoth(host, guest));
  for (const page of [host, guest]) {
    if (hasVoice) await waitFor(page, () => tandem.party.voice.partnerIsSpeaking);
    const said = await readInMenu(page, new RegExp(`^${route}, with a round trip of \\d+ ms`));
    expect(said).toContain(hasVoice ? "Voice is connected" : "no voice");
  }
});

test.skipIf(!canRun)("a route that keeps going dead is given up for the relay", async () => {
  const [host, guest] = await joinAcross("cutting calls short");
  await waitFor(guest, () => globalThis.tandem?.party.link?.route === "direct");
  await waitFor(guest, () => tandem.party.link?.route === "relay");
  await walkThroughFirstRoom(await startBoth(host, guest));
});
