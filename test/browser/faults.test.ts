import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import express from "express";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { listen } from "../../src/server/listen.ts";
import { tandem as run, scratchFolder, serve } from "../support/cli.ts";
import { startCoturn, TURNSERVER } from "../support/coturn.ts";
import { CHROMIUM, launchBrowser, openPage, openTab } from "./support/browser.ts";
import {
  invite,
  LEVEL,
  PLAYING,
  readInMenu,
  SMALL,
  start,
  startBoth,
  startPair,
  WITHOUT_RELAY,
  waitFor,
  waitForPartner,
  walkThroughFirstRoom,
} from "./support/pair.ts";
import { watching } from "./support/probe.ts";

/** Runs in the page. Whether the partner speaks in a stretch of the sound that arrives from now on, in its own seconds. */
async function hearsPartner({ from, to }) {
  const isSound = ({ track }) => track.kind === "audio";
  const live = peerConnections.filter(({ connectionState }) => connectionState === "connected");
  const receiver = live.flatMap((connection) => connection.getReceivers()).find(isSound);
  const played = async () => {
    const stats = [...(await receiver.getStats()).values()];
    return stats.find(({ type }) => type === "inbound-rtp").jitterBufferEmittedCount / 48_000;
  };
  const start = await played();
  for (let at = 0; at < to; at = (await played()) - start) {
    if (at >= from && tandem.party.voice.partnerIsSpeaking) return true;
    await new Promise(requestAnimationFrame);
  }
  return false;
}

/** The page's timers then run only when a test says so. */
async function stopClock(context) {
  await context.clock.pauseAt(Date.now());
}

const hostHasAnswered = () => peerConnections.some(({ remoteDescription }) => remoteDescription !== null);
const cutOff = (context) => context.addInitScript("globalThis.noRoutes = true");

function isListening(port) {
  const socket = connect(port, "127.0.0.1");
  return once(socket, "connect")
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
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

  test("a run survives reloads, a killed tab, a hidden tab and the broker going away", async () => {
    const server = await startServer(...WITHOUT_RELAY);
    let { host, guest, link, players } = await startPair(browser, server.url);

    const third = await openPage(browser, link, SMALL);
    await third.getByText("This game is full").waitFor();
    await third.close();

    // The AI walks the absent guest through the first room, and the guest rejoins mid-level.
    await guest.reload();
    await waitForPartner(host, { covered: true });
    await players[0].walkTo([7.3, -2], ({ at, stage }) => at[1] < -1 || stage > 0);
    await waitFor(host, () => tandem.world.stage === 1);
    await start(guest);
    await waitForPartner(host, PLAYING);

    await host.reload();
    await start(host);
    await waitForPartner(host, PLAYING);
    expect(await host.evaluate(() => tandem.world.stage)).toBe(1);
    await expect.poll(() => guest.evaluate(() => tandem.world.stage)).toBe(1);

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
    const { host, guest } = await startPair(browser, url, {
      guest: { prepare: (context) => context.addInitScript(refuse) },
    });
    await waitFor(
      guest,
      () => tandem.party.voice.microphone.state === "refused" && tandem.party.voice.partnerIsSpeaking,
    );
    await guest.keyboard.press("KeyF");
    await waitFor(host, () => tandem.party.session.marker?.seat === 1);

    expect(await guest.evaluate(hearsPartner, { from: 0, to: Number.POSITIVE_INFINITY })).toBe(true);
    await host.keyboard.press("KeyM");
    await host.getByText("Your microphone is muted").waitFor();
    // The fake microphone beeps at least once a second, and what it said before is still on its way.
    expect(await guest.evaluate(hearsPartner, { from: 1.5, to: 4 })).toBe(false);
    expect([...host.problems, ...guest.problems]).toEqual([]);
  });

  test("a failure to connect names its step within 15 seconds", async () => {
    const { url } = await startServer(...WITHOUT_RELAY);
    const explains = async (page, text) => {
      await page.getByText("Joining your partner").waitFor();
      // A second at a time, since a later attempt would fail on the broker, which keeps real time.
      for (let second = 0; second < 15 && !(await page.getByText(text).isVisible()); second++)
        await page.clock.runFor(1000);
      expect(await page.getByRole("alert").allTextContents()).toEqual([expect.stringContaining(text)]);
      await page.close();
    };
    const typist = await openPage(browser, url, { ...SMALL, prepare: stopClock });
    const unanswered = new Promise((resolve) =>
      typist.on("websocket", (socket) =>
        socket.on("framereceived", ({ payload }) => payload.includes("EXPIRE") && resolve()),
      ),
    );
    await typist.getByLabel("Been given a code?").fill("abcd efgh");
    await typist.keyboard.press("Enter");
    await unanswered;
    await explains(typist, "Could not find a game with this code");

    const host = await openPage(browser, url + LEVEL, { ...SMALL, prepare: cutOff });
    const prepare = (context) => Promise.all([cutOff(context), stopClock(context)]);
    const guest = await openPage(browser, await invite(host), { ...SMALL, prepare });
    await expect.poll(() => guest.evaluate(hostHasAnswered)).toBe(true);
    await explains(guest, "no route to your partner");
  });

  test("where WebRTC finds no route, the game goes through the server within 15 seconds, and says so", async () => {
    const { url } = await startServer();
    const host = await openPage(browser, url + LEVEL, { ...SMALL, prepare: cutOff });
    const prepare = (context) => Promise.all([cutOff(context), stopClock(context)]);
    const guest = await openPage(browser, await invite(host), { ...SMALL, prepare });
    await expect.poll(() => guest.evaluate(hostHasAnswered)).toBe(true);
    // The guest's clock, which stands still while the server answers.
    await guest.clock.runFor(10_000);
    await waitForPartner(host, { connected: true });
    await guest.clock.resume();
    const players = await startBoth(host, guest);
    for (const page of [host, guest]) await page.getByText("This route carries no voice").waitFor();
    await walkThroughFirstRoom(players);
    for (const page of [host, guest])
      await readInMenu(page, /through the game's server, with a round trip of \d+ ms/);
    expect([...host.problems, ...guest.problems]).toEqual([]);
  });

  test("the site command's folder works under a sub-path, with a broker elsewhere", async () => {
    const broker = await startServer();
    const folder = scratchFolder({ "network.json": JSON.stringify({ format: 1 }) });
    expect(run(["site", "--out", folder]).status).toBe(0);
    const app = express()
      .use("/games/tandem", express.static(folder))
      .use((_, response) => response.sendFile(join(folder, "404.html")));
    const site = createServer(app);
    const url = `http://localhost:${await listen(site, "127.0.0.1", 0)}/games/tandem/`;
    onTestFinished(() => site.close());

    const alone = await openPage(browser, url + LEVEL, SMALL);
    const ticksToExplain = async () => {
      await probe.whenShown("a", "#join=");
      const invitedAt = probe.now();
      await probe.whenShown("[role=alert]", "Could not reach the broker");
      return probe.now() - invitedAt;
    };
    await waitFor(alone, () => globalThis.tandem !== undefined);
    expect(await watching(alone, ticksToExplain, () => invite(alone))).toBeLessThan(15 * 60);
    await alone.close();

    writeFileSync(join(folder, "network.json"), '{ "format": 1 "relayOnly": true }');
    const mistaken = await openPage(browser, url + LEVEL, SMALL);
    await mistaken.getByRole("button", { name: "Invite" }).click();
    await mistaken.getByText(/Nobody can be invited.*network.json:1:15/).waitFor();
    await start(mistaken);
    await waitFor(mistaken, () => tandem.world.tick > 0);
    await mistaken.close();

    writeFileSync(join(folder, "network.json"), JSON.stringify({ format: 1, broker: `${broker.url}peerjs` }));
    const { host, guest, link } = await startPair(browser, url, { send: (link) => link.replace("#", "%23") });
    expect(link).toContain("/games/tandem/#join=");
    expect([...host.problems, ...guest.problems]).toEqual([]);
  });

  test.skipIf(!TURNSERVER)(
    "a run and its voices go through TURN alone, on credentials that the server makes",
    async () => {
      const placeholder = createServer();
      const port = await listen(placeholder, "127.0.0.1", 0);
      await once(placeholder.close(), "close");
      const folder = scratchFolder({
        "network.json": JSON.stringify({ format: 1, relayOnly: true, relay: false }),
        secret: "shared\n",
      });
      const coturn = startCoturn({ address: "127.0.0.1", port, secret: "shared", folder });
      onTestFinished(() => coturn.kill());
      await expect.poll(() => isListening(port)).toBe(true);

      const turn = ["--turn", `127.0.0.1:${port}`, "--turn-secret-file", join(folder, "secret")];
      const { url } = await startServer("--network", join(folder, "network.json"), ...turn);
      const { guest, players } = await startPair(browser, url);
      await walkThroughFirstRoom(players);
      await readInMenu(guest, /through a TURN server, with a round trip of \d+ ms. Voice is connected/);
      const routes = await guest.evaluate(async () => {
        const live = peerConnections.filter(({ connectionState }) => connectionState === "connected");
        const reports = await Promise.all(live.map((connection) => connection.getStats()));
        return reports.map((stats) => {
          const { selectedCandidatePairId } = [...stats.values()].find(({ type }) => type === "transport");
          return stats.get(stats.get(selectedCandidatePairId).localCandidateId).candidateType;
        });
      });
      expect(routes).toEqual(["relay", "relay"]);
    },
  );
});
