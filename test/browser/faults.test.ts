import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import express from "express";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { listen } from "../../src/server/listen.ts";
import { ROOT, scratchFolder, serve } from "../support/cli.ts";
import { findProgram } from "../support/programs.ts";
import { CHROMIUM, launchBrowser, openPage, openTab } from "./support/browser.ts";
import { DeskPlayer } from "./support/desk-player.ts";
import { invite, waitFor, waitForPartner } from "./support/pair.ts";

const TURNSERVER = findProgram(["turnserver"], undefined, "Install coturn to test play through a relay.");
const SMALL = { viewport: { width: 320, height: 240 } };
const LEVEL = "?seed=1&rooms=open-door,carry-chest,maze";
const PLAYING = { connected: true, covered: false };

/** The player is there, and stands still. */
async function start(page) {
  await page.getByRole("button", { name: "Start" }).click();
}

describe.skipIf(!CHROMIUM)("over real WebRTC", () => {
  let browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => browser?.close());

  async function startServer(...args) {
    const server = await serve(args);
    onTestFinished(server.stop);
    return server;
  }

  async function startPair(url, guestOptions) {
    const host = await openPage(browser, url + LEVEL, SMALL);
    const link = await invite(host);
    const guest = await openPage(browser, link, { ...SMALL, ...guestOptions });
    await waitForPartner(host, { connected: true });
    // The menu replaces the invitation a moment later, and a click that straddles the change is lost.
    await host.getByText("Invite a partner").waitFor({ state: "hidden" });
    for (const page of [host, guest]) await start(page);
    await waitFor(host, () => tandem.world.tick > 0);
    for (const page of [host, guest]) await waitForPartner(page, PLAYING);
    return { host, guest, link };
  }

  test("a run survives reloads, a killed tab, a hidden tab and the broker going away", async () => {
    const server = await startServer();
    let { host, guest, link } = await startPair(server.url);

    const third = await openPage(browser, link, SMALL);
    await third.getByText("This game is full").waitFor();
    await third.close();

    // The AI walks the absent guest through the first room, and the guest rejoins mid-level.
    await guest.reload();
    await waitForPartner(host, { covered: true });
    await new DeskPlayer(host).walkTo([7.3, -2], ({ at, stage }) => at[1] < -1 || stage > 0);
    await waitFor(host, () => tandem.world.stage === 1);
    await start(guest);
    await waitForPartner(host, PLAYING);

    await host.reload();
    await start(host);
    await waitForPartner(host, PLAYING);
    expect(await guest.evaluate(() => tandem.world.stage)).toBe(1);

    const session = await guest.context().newCDPSession(guest);
    session.send("Page.crash").catch(() => {});
    await guest.waitForEvent("crash");
    await waitForPartner(host, { covered: true });
    guest = await openTab(guest.context(), link);
    await start(guest);
    await waitForPartner(host, PLAYING);

    // A headless tab is never really hidden, so do to it what hiding does: no frames.
    await host.evaluate(() => {
      Object.defineProperty(document, "hidden", { value: true });
      tandem.view.setFrameLoop(null);
    });
    await waitForPartner(guest, { connected: true, covered: true });
    await server.stop();
    const tick = await guest.evaluate(() => tandem.world.tick);
    await waitFor(guest, (tick) => tandem.world.tick > tick + 300, tick);

    await startServer("--port", new URL(server.url).port);
    await guest.reload();
    await start(guest);
    await waitForPartner(host, PLAYING);
  });

  test("someone who refuses the microphone still listens, and can point", async () => {
    const refuse = () => {
      navigator.mediaDevices.getUserMedia = () =>
        Promise.reject(new DOMException("Denied", "NotAllowedError"));
    };
    const { url } = await startServer();
    const { host, guest } = await startPair(url, { prepare: (context) => context.addInitScript(refuse) });
    await waitFor(
      guest,
      () => tandem.party.voice.microphone === "refused" && tandem.party.voice.partnerIsSpeaking,
    );
    await guest.keyboard.press("KeyF");
    await waitFor(host, () => tandem.party.session.marker?.seat === 1);

    await host.keyboard.press("KeyM");
    await host.getByText("Your microphone is muted").waitFor();
    const heard = await guest.evaluate(async () => {
      const samples = [];
      while (samples.length < 80) {
        samples.push(tandem.party.voice.partnerIsSpeaking);
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
      return samples.slice(30).includes(true);
    });
    expect(heard).toBe(false);
    expect([...host.problems, ...guest.problems]).toEqual([]);
  });

  test("a failure to connect names its step within 15 seconds", async () => {
    const { url } = await startServer();
    const explains = async (page, text) => {
      await page.getByText("Joining your partner").waitFor();
      await page.getByText(text).waitFor({ timeout: 15_000 });
      await page.close();
    };
    const typist = await openPage(browser, url, SMALL);
    await typist.getByLabel("Been given a code?").fill("abcd efgh");
    await typist.keyboard.press("Enter");
    await explains(typist, "Could not find a game with this code");

    const cutOff = { ...SMALL, prepare: (context) => context.addInitScript("globalThis.noRoutes = true") };
    const host = await openPage(browser, url + LEVEL, cutOff);
    await explains(await openPage(browser, await invite(host), cutOff), "no route to your partner");
  });

  test("the build is a static site that works under a sub-path, with a broker elsewhere", async () => {
    const broker = await startServer();
    let settings = { format: 1 };
    const app = express()
      .get("/games/tandem/network.json", (_, response) => response.json(settings))
      .use("/games/tandem", express.static(join(ROOT, "dist")));
    const site = createServer(app);
    const url = `http://localhost:${await listen(site, "127.0.0.1", 0)}/games/tandem/`;
    onTestFinished(() => site.close());

    const alone = await openPage(browser, url + LEVEL, SMALL);
    await invite(alone);
    await alone.getByText("Could not reach the broker").waitFor({ timeout: 15_000 });
    await alone.close();
    settings = { format: 1, broker: `${broker.url}peerjs` };
    const { host, guest, link } = await startPair(url);
    expect(link).toContain("/games/tandem/#join=");
    expect([...host.problems, ...guest.problems]).toEqual([]);
  });

  test.skipIf(!TURNSERVER)("a run goes through a relay alone", async () => {
    const probe = createServer();
    const port = await listen(probe, "127.0.0.1", 0);
    await once(probe.close(), "close");
    const iceServers = [{ urls: `turn:127.0.0.1:${port}`, username: "tandem", credential: "secret" }];
    const folder = scratchFolder({
      "network.json": JSON.stringify({ format: 1, iceServers, relayOnly: true }),
    });
    const relay = spawn(
      TURNSERVER,
      [
        ...[
          "-n",
          "--listening-ip=127.0.0.1",
          "--relay-ip=127.0.0.1",
          `--listening-port=${port}`,
          "--allow-loopback-peers",
        ],
        ...["--lt-cred-mech", "--user=tandem:secret", "--realm=tandem", "--no-tls", "--no-dtls", "--no-cli"],
        ...["--log-file=stdout", `--pidfile=${folder}/pid`, `--userdb=${folder}/users`],
      ],
      { stdio: "ignore" },
    );
    onTestFinished(() => relay.kill());

    const { url } = await startServer("--network", join(folder, "network.json"));
    const { host, guest } = await startPair(url);
    await Promise.all(
      [host, guest].map((page, seat) =>
        new DeskPlayer(page).walkTo([7.3 + 1.4 * seat, -2], ({ at, stage }) => at[1] < -1 || stage > 0),
      ),
    );
    await waitFor(guest, () => tandem.world.stage === 1);
    const routes = await guest.evaluate(async () => {
      const live = peerConnections.filter(({ connectionState }) => connectionState === "connected");
      const reports = await Promise.all(live.map((connection) => connection.getStats()));
      return reports.map((stats) => {
        const { selectedCandidatePairId } = [...stats.values()].find(({ type }) => type === "transport");
        return stats.get(stats.get(selectedCandidatePairId).localCandidateId).candidateType;
      });
    });
    expect(routes).toEqual(["relay", "relay"]);
  });
});
