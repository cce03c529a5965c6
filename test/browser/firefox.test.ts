import { expect, onTestFinished, test } from "vitest";
import { serve } from "../support/cli.ts";
import { CHROMIUM, launchBrowser, openPage } from "./support/browser.ts";
import { DeskPlayer } from "./support/desk-player.ts";
import { HAS_FIREFOX, launchFirefox } from "./support/firefox.ts";
import { openFirefoxPage } from "./support/firefox-page.ts";
import { asOldestChromium } from "./support/oldest-chromium.ts";
import { invite, waitForGuest } from "./support/pair.ts";

async function closedAfter(starting) {
  const started = await starting;
  onTestFinished(() => (started.close ? started.close() : started.stop()));
  return started;
}

async function hostInChromium() {
  const [server, chromium] = await Promise.all([serve(), launchBrowser()].map(closedAfter));
  const url = `${server.url.replace("localhost", "127.0.0.1")}?seed=1&rooms=floor-button`;
  const host = await openPage(chromium, url, { prepare: asOldestChromium });
  return { host, link: await invite(host) };
}

/** Runs in the page. Whether both the game and the voice are arriving over WebRTC. */
async function receives() {
  const connected = peerConnections.filter(({ iceConnectionState }) => iceConnectionState === "connected");
  const reports = await Promise.all(connected.map((connection) => connection.getStats()));
  const all = reports.flatMap((report) => [...report.values()]);
  return ["data-channel", "inbound-rtp"].every((kind) =>
    all.some(({ type, bytesReceived }) => type === kind && bytesReceived > 0),
  );
}

test.skipIf(!CHROMIUM || !HAS_FIREFOX)(
  "a guest in Firefox plays a room with a host in Chromium",
  async () => {
    const [{ host, link }, firefox] = await Promise.all([hostInChromium(), closedAfter(launchFirefox())]);
    const guest = await openFirefoxPage(firefox, link);
    await waitForGuest(host);
    const players = [new DeskPlayer(host), new DeskPlayer(guest)];
    await Promise.all(players.map((player) => player.start()));
    await guest.waitForFunction(() => tandem.world.tick > 0);
    await guest.waitForFunction(receives);

    // Only the guest jumps on the button, and the host's door opens.
    await players[1].walkTo([8, 7]);
    await guest.keyboard.down("Space");
    await players[0].until(({ solved }) => solved, "see the guest's jump open the exit");
    await guest.keyboard.up("Space");
    await Promise.all(players.map((player) => player.leave()));

    for (const page of [host, guest])
      await page.waitForFunction(() => document.body.textContent.includes("You both made it"));
    expect([host.problems, guest.problems]).toEqual([[], []]);
  },
);
