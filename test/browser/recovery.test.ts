import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { scratchFolder, serve } from "../support/cli.ts";
import { CHROMIUM, launchBrowser, openPage, openTab } from "./support/browser.ts";
import {
  LEVEL,
  PLAYING,
  readInMenu,
  SMALL,
  start,
  startPair,
  WITHOUT_RELAY,
  waitFor,
  waitForPartner,
  walkThroughFirstRoom,
} from "./support/pair.ts";
import { watching } from "./support/probe.ts";
import { enterVr, openHeadsetPage } from "./support/vr-player.ts";

/** These run in the page. As Chromium does when a site may not save data. */
function blockStorage() {
  const refusal = () => new DOMException("Access is denied", "SecurityError");
  for (const name of ["localStorage", "sessionStorage", "indexedDB"])
    Object.defineProperty(globalThis, name, {
      get() {
        throw refusal();
      },
    });
  navigator.locks.request = () => Promise.reject(refusal());
}

function rejectEachFirstCandidate() {
  const { addIceCandidate } = RTCPeerConnection.prototype;
  RTCPeerConnection.prototype.addIceCandidate = function (candidate) {
    const isFirst = !this.hasHadOne;
    this.hasHadOne = true;
    const added = addIceCandidate.call(this, candidate);
    return isFirst ? Promise.reject(new DOMException("Bad candidate", "OperationError")) : added;
  };
}

/** `microphone.answer` is the name of an error, or nothing for a yes. */
function watchMicrophone() {
  const ask = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
  globalThis.microphone = { tracks: [], askedInVr: [], answer: undefined };
  navigator.mediaDevices.getUserMedia = async (constraints) => {
    microphone.askedInVr.push(globalThis.tandem?.headset.presenting);
    if (microphone.answer) throw new DOMException("No", microphone.answer);
    const stream = await ask(constraints);
    microphone.tracks.push(...stream.getTracks());
    return stream;
  };
}

const hearsPartner = (page) => waitFor(page, () => tandem.party.voice.partnerIsSpeaking);

describe.skipIf(!CHROMIUM)("nobody is left frozen, mute or locked out", () => {
  let server;
  let browser;
  beforeAll(async () => ([server, browser] = await Promise.all([serve(WITHOUT_RELAY), launchBrowser()])));
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  // One pair goes through all of these in turn, since opening two pages takes longer than most of them.
  describe("in browsers that block storage", () => {
    let host;
    let guest;
    let players;
    afterAll(() => Promise.all(browser.contexts().map((context) => context.close())));

    test("a link that a chat has added to joins, past a candidate that is rejected", async () => {
      const scripts = [blockStorage, rejectEachFirstCandidate, watchMicrophone];
      const options = {
        prepare: (context) => Promise.all(scripts.map((script) => context.addInitScript(script))),
      };
      const send = (link) => `${link}&utm_source=chat).`;
      ({ host, guest, players } = await startPair(browser, server.url, {
        host: options,
        guest: options,
        send,
      }));
      await walkThroughFirstRoom(players);
      for (const page of [host, guest])
        await readInMenu(page, /Connected directly, with a round trip of \d+ ms. Voice is connected/);
    });

    test("a microphone that ends comes back by itself, and the menu says when it is gone", async () => {
      await host.evaluate(() => {
        microphone.answer = "NotReadableError";
        microphone.tracks[0].stop();
      });
      await readInMenu(host, "Your microphone has stopped");
      await waitFor(host, () => microphone.askedInVr.length > 1);
      await waitFor(guest, () => !tandem.party.voice.partnerIsSpeaking);
      await host.evaluate(() => Object.assign(microphone, { answer: undefined }).answer);
      await waitFor(host, () => tandem.party.voice.microphone.state === "on");
      await hearsPartner(guest);
    });

    test("a voice call that fails is made again, and the menu says when it is down", async () => {
      const calls = () => peerConnections.filter((each) => each.getSenders().length > 0);
      await host.evaluate(() => tandem.menus.open());
      const cut = () => host.evaluate(`(${calls})().at(-1).close()`);
      await watching(host, () => probe.whenShown("p", "Voice is not connected").then(() => true), cut);
      await host.getByText("Voice is connected").waitFor();
      await host.getByRole("button", { name: "Resume" }).click();
      for (const page of [host, guest]) await hearsPartner(page);
    });

    test("each gets their own seat back after a reload, in the same room", async () => {
      const token = () => host.evaluate(() => tandem.party.hosting.host.guestToken);
      const before = await token();
      await guest.reload();
      await start(guest);
      await host.reload();
      await start(host);
      await waitForPartner(host, PLAYING);
      expect([await token(), await host.evaluate(() => tandem.world.stage)]).toEqual([before, 1]);
      await waitFor(guest, () => tandem.world.stage === 1 && !tandem.menus.isOpen);
    });

    test("a guest is told within 2 s that the host has crashed, goes on with the AI, and rejoins", async () => {
      const address = host.url();
      const ticksUntilTold = async () => {
        let heardAt = probe.now();
        let newest;
        await probe.when(() => {
          if (tandem.world.tick !== newest) [newest, heardAt] = [tandem.world.tick, probe.now()];
          return document.body.textContent.includes("Your partner is not answering");
        }, "be told");
        return probe.now() - heardAt;
      };
      const crash = async () => {
        (await host.context().newCDPSession(host)).send("Page.crash").catch(() => {});
        await host.waitForEvent("crash");
      };
      expect(await watching(guest, ticksUntilTold, crash)).toBeLessThan(120);
      await guest.getByRole("button", { name: "Go on with the AI partner" }).click();
      await waitFor(guest, () => tandem.party.hosting && !tandem.menus.isOpen);
      const tick = await guest.evaluate(() => tandem.world.tick);
      await waitFor(guest, (tick) => tandem.world.tick > tick + 30, tick);
      expect(await guest.evaluate(() => [tandem.seat, tandem.world.stage])).toEqual([1, 1]);

      await host.close();
      host = await openTab(host.context(), address);
      await start(host);
      await guest.getByText("Your partner is back").waitFor();
      await guest.evaluate(() => tandem.menus.open());
      await guest.getByRole("button", { name: "Rejoin your partner" }).click();
      await waitForPartner(host, PLAYING);
    });

    test("a host who leaves says goodbye", async () => {
      await host.evaluate(() => tandem.menus.open());
      await host.getByRole("button", { name: "Leave" }).click();
      await guest.getByText("Your partner has left the game").waitFor();
      await guest.getByRole("button", { name: "Go on with the AI partner" }).waitFor();
      await host.getByLabel("Been given a code?").waitFor();
      expect([...host.problems, ...guest.problems]).toEqual([]);
    });
  });

  test("inviting from VR asks for the microphone outside it, and a refusal can be taken back", async () => {
    const page = await openHeadsetPage(browser, server.url + LEVEL);
    onTestFinished(() => page.context().close());
    await page.context().clearPermissions();
    await page.evaluate(watchMicrophone);
    await page.evaluate(() => {
      navigator.permissions.query = async () => Object.assign(new EventTarget(), { state: "prompt" });
      microphone.answer = "NotAllowedError";
    });
    await enterVr(page);
    await page.evaluate(() => vr.press("Invite"));
    await waitFor(page, () => JSON.stringify(tandem.menus.panel.value).includes("only be done outside VR"));
    // Its frames end with the session.
    await page.evaluate(() => void vr.press("Leave VR to allow the microphone"));
    await page.getByText("The microphone is blocked").waitFor();
    await page.evaluate(() => Object.assign(microphone, { answer: undefined }).answer);
    await page.getByRole("button", { name: "Try the microphone again" }).click();
    await page.getByRole("button", { name: "Microphone: on" }).waitFor();
    expect(await page.evaluate(() => microphone.askedInVr)).toEqual([false, false]);
  });

  test("with a mod being watched, an eighth tab loads, and hears of a change", async () => {
    const mod = scratchFolder({ "chunks/.keep": "" });
    const watcher = await serve(["--content", mod]);
    onTestFinished(watcher.stop);
    // The engine is not needed, and eight of them are slow to load.
    const prepare = (context) => context.route("**/assets/{start,rapier}-*", () => {});
    let page = await openPage(browser, watcher.url, { ...SMALL, prepare });
    onTestFinished(() => page.context().close());
    for (let tab = 2; tab <= 8; tab++) {
      await page.getByRole("button", { name: "Together" }).waitFor();
      page = await openTab(page.context(), "about:blank");
      const listening = page.waitForEvent("websocket");
      await page.goto(watcher.url);
      await listening;
    }
    await page.getByRole("button", { name: "Together" }).waitFor();
    writeFileSync(join(mod, "chunks/broken.json"), "{");
    await page.getByRole("alert").getByText("broken.json").waitFor();
  });
});
