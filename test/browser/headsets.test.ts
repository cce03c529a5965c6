import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { serve } from "../support/cli.ts";
import { CHROMIUM, launchBrowser } from "./support/browser.ts";
import { invite, waitFor, waitForGuest, waitForPartner } from "./support/pair.ts";
import { controllersLike, enterVr, openHeadsetPage } from "./support/vr-player.ts";

/** These run in the page. */
async function carryChest(side) {
  await vr.walkTo([6 + 0.7 * side, 14]);
  await vr.walkTo([6 + 1.2 * side, 11.5]);
  await vr.moveHand("right", -0.55 * side, 0.75, 0);
  await vr.set("right", "squeeze", 1);
  await vr.until(() => vr.look("chest").thing.y > 0.3, "lift the chest");
  for (const [column, row] of [
    [10.5, 10],
    [10.5, 3.5],
    [5, 3.5],
  ])
    await vr.walkTo([column + 1.2 * side, row]);
  await vr.set("right", "squeeze", 0);
  await vr.moveHand("right", 0.15, 1, 0);
  await vr.walkTo([5 + 1.3 * side, 1.7]);
  await vr.leave();
}

async function climbRungByRung() {
  await vr.walkTo([7, 14]);
  for (let pull = 0; vr.look().y < 3; pull++) {
    if (vr.look().y === 0) await vr.walkTo([5, 9.1]);
    const side = pull % 2 === 0 ? "right" : "left";
    await vr.moveHand(side, 0, 1.6, 8.7 - vr.look().at[1]);
    await vr.set(side, "squeeze", 1);
    await vr.moveHand(side, 0, 1, 8.7 - vr.look().at[1]);
    await vr.ticks(45);
    await vr.set(side, "squeeze", 0);
    await vr.moveHand(side, 0, 1, 0);
  }
  await vr.walkTo([10, 6.8]);
  await vr.walkTo([10, 9], { stop: () => vr.look("white-ladder").thing.y < 3 });
  await vr.until(() => vr.look("white-ladder").thing.y === 0, "see the ladder land");
  await vr.walkTo([10, 7]);
  await vr.walkTo([4, 6.5]);
  await vr.walkTo([4, 3]);
  await vr.leave();
}

async function climbWithTheStick() {
  await vr.walkTo([9, 14]);
  await vr.walkTo([10, 11]);
  await vr.until(() => vr.look("white-ladder").thing.y === 0, "be sent the white ladder");
  await vr.walkTo([10, 7.5]);
  await vr.walkTo([14.5, 6.5]);
  await vr.walkTo([14.5, 2]);
  await vr.leave();
}

async function workTheGate() {
  await vr.walkTo([8, 14]);
  while (!vr.look().solved) {
    await vr.walkTo([11, 14]);
    await vr.walkTo([14.5, 13.8]);
    while (!vr.look("cage").thing.on) await vr.ticks(1);
    await vr.walkTo([14.5, 11]);
    await vr.ticks(15);
    if (!vr.look().solved) await vr.walkTo([14.5, 14]);
  }
  await vr.walkTo([14.5, 11]);
  await vr.leave();
}

async function leadTheGuardsIn() {
  await vr.walkTo([6.5, 14]);
  await vr.until(() => vr.look("cage-gate").thing.on, "see the cage open");
  while (!vr.look().solved) {
    await vr.walkTo([9, 9], { seconds: 4, stop: () => vr.look().chasers === 2 });
    let safe = true;
    for (const place of [
      [3, 9.8],
      [2.6, 6],
      [2, 4],
      [2, 2],
      [3, 2],
    ])
      safe &&= await vr.walkTo(place, { seconds: 5 });
    const { tick } = tandem.world;
    if (safe) await vr.until(() => vr.look().solved || tandem.world.tick > tick + 900, "wait");
    if (safe) await vr.walkTo([8, 2]);
  }
  await vr.leave();
}

describe.skipIf(!CHROMIUM)("in an emulated headset", () => {
  let server;
  let browser;
  beforeAll(async () => ([server, browser] = await Promise.all([serve(), launchBrowser()])));
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  test("two players join by link, hear each other, finish a level and start another", async () => {
    const host = await openHeadsetPage(browser, `${server.url}?seed=1&rooms=carry-chest,ladders,cage`);
    const guest = await openHeadsetPage(browser, await invite(host));
    const pages = [host, guest];
    await waitForGuest(host);
    for (const page of pages) {
      await waitForPartner(page, { connected: true });
      await waitFor(page, () => tandem.party.voice.partnerIsSpeaking);
      await enterVr(page);
    }
    await Promise.all(pages.map((page) => page.evaluate(() => vr.press("Start"))));

    await Promise.all([host.evaluate(carryChest, -1), guest.evaluate(carryChest, 1)]);
    await Promise.all([host.evaluate(climbWithTheStick), guest.evaluate(climbRungByRung)]);
    await Promise.all([host.evaluate(leadTheGuardsIn), guest.evaluate(workTheGate)]);

    for (const page of pages)
      await waitFor(page, () => tandem.menus.panel.value?.title === "You both made it");
    const expectTheSame = async () => {
      // Each is "You" to themselves.
      const read = () =>
        JSON.stringify(tandem.menus.panel.value.blocks.slice(0, 3)).replace(/"(You|Partner)"/g, "");
      const results = await Promise.all(pages.map((page) => page.evaluate(read)));
      expect(results[1]).toBe(results[0]);
    };
    await expectTheSame();
    for (const page of pages) {
      await page.evaluate(() => vr.press("Measurements"));
      await waitFor(page, () => tandem.menus.panel.value?.title === "The measurements");
    }
    await expectTheSame();
    await guest.evaluate(() => vr.press("Back"));
    await guest.evaluate(() => vr.press("A new level"));
    for (const page of pages)
      await waitFor(page, () => tandem.world.rooms.length === 10 && !tandem.menus.isOpen);

    await guest.evaluate(() => vr.device.updateVisibilityState("hidden"));
    await waitForPartner(host, { connected: true, covered: true });
    await guest.evaluate(() => vr.device.updateVisibilityState("visible"));
    await waitForPartner(host, { connected: true, covered: false });
    expect([...host.problems, ...guest.problems]).toEqual([]);
  });

  test("bare hands work the menu, teleport and jump, and settings are remembered", async () => {
    const page = await openHeadsetPage(browser, `${server.url}?seed=1&rooms=bottles`);
    await enterVr(page);
    const seen = await page.evaluate(async () => {
      vr.device.primaryInputMode = "hand";
      await vr.until(() => tandem.headset.tracking.hands.every((hand) => hand.bare), "see bare hands");
      for (const label of ["Settings", "Turn: snap", "Back", "Start"]) await vr.press(label);
      const { tracking } = tandem.headset;
      const { player } = tandem.headset.body;
      const start = vr.look().at;
      vr.device.hands.right.quaternion.set(-0.15, 0, 0, 0.99);
      await vr.tap("right");
      await vr.until(() => !player.teleport.waitingAt, "arrive");
      const travelled = start[1] - vr.look().at[1];

      const jumped = vr.until(() => vr.look().y > 0.3, "jump");
      for (const side of ["left", "right"]) await vr.moveHand(side, 0, 2, 0);
      await jumped;
      for (const side of ["left", "right"]) await vr.moveHand(side, 0, 1.2, -0.2);
      for (const side of ["left", "right"]) await vr.set(side, "", 1);
      return { travelled, bare: tracking.hands[0].bare, menuIsOpen: tandem.menus.isOpen };
    });
    expect(seen).toMatchObject({ bare: true, menuIsOpen: true });
    expect(seen.travelled).toBeGreaterThan(1);
    await page.reload();
    await page.getByRole("button", { name: "Settings" }).click();
    await page.getByRole("button", { name: "Turn: smooth" }).waitFor();
    expect(page.problems).toEqual([]);
  });

  test("Vive wands, after a start that failed, finish a level at 72 Hz and leave facing the same way", async () => {
    const controllers = controllersLike("htc-vive", ["trigger", "squeeze", "touchpad"], ["touchpad"]);
    const page = await openHeadsetPage(browser, `${server.url}?seed=1&rooms=open-door`, { controllers });
    await page.getByRole("button", { name: "Enter VR" }).waitFor();
    await page.evaluate(() => {
      const { requestReferenceSpace } = XRSession.prototype;
      XRSession.prototype.requestReferenceSpace = () => {
        Object.assign(XRSession.prototype, { requestReferenceSpace });
        return Promise.reject(new Error("No floor."));
      };
    });
    await page.getByRole("button", { name: "Enter VR" }).click();
    await page.getByText("VR could not start: No floor.").waitFor();
    await enterVr(page);
    const seen = await page.evaluate(async () => {
      const pressPad = async (x, y) => {
        vr.device.controllers.right.updateAxes("touchpad", x, y);
        await vr.tap("right", "touchpad");
        vr.device.controllers.right.updateAxes("touchpad", 0, 0);
      };
      await vr.press("Start");
      await Promise.all([vr.until(() => vr.look().y > 0.3, "jump"), pressPad(0, -0.8)]);
      await pressPad(0, 0.8);
      await vr.until(() => tandem.menus.panel.value, "open the menu");
      const menu = JSON.stringify(tandem.menus.panel.value);
      await vr.press("Resume");
      await vr.walkTo([8, 8]);
      await vr.walkTo([8, 2]);
      await pressPad(1, 0);
      vr.device.controllers.left.updateAxes("touchpad", -0.7, -0.7);
      await vr.until(() => tandem.party.session.finished, "finish");
      return { menu, rate: vr.device.activeSession.frameRate };
    });
    expect(seen).toEqual({ menu: expect.stringContaining("Press bottom of right touchpad"), rate: 72 });
    await page.evaluate(() => tandem.headset.exit());
    await page.getByRole("button", { name: "Leave" }).waitFor();
    expect(await page.evaluate(() => tandem.view.rig.rotation.y)).toBeCloseTo(-Math.PI / 4);
    expect(page.problems).toEqual([]);
  });

  test("Vision Pro presses Start and finishes a level by looking and pinching", async () => {
    const page = await openHeadsetPage(browser, `${server.url}?seed=1&rooms=open-door`);
    await page.evaluate(() => vr.showOnly([]));
    await enterVr(page);
    const menu = await page.evaluate(async () => {
      const { panels } = tandem.headset;
      const { player } = tandem.headset.body;
      const start = () => panels.menu.buttons.find(({ label }) => label === "Start");
      await vr.until(start, "see Start");
      const shown = JSON.stringify(tandem.menus.panel.value);
      await (await vr.pinch(vr.placeOf(start())))();
      await vr.until(() => !tandem.menus.isOpen, "press Start");
      while (!tandem.party.session.finished) {
        await (await vr.pinch({ x: 8.5 - vr.look().at[0], y: 0, z: -4 }))();
        await vr.until(() => !player.teleport.waitingAt || tandem.party.session.finished, "arrive");
      }
      return shown;
    });
    expect(menu).toContain("Look down, pinch");
    expect(page.problems).toEqual([]);
  });
});
