import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { serve } from "../support/cli.ts";
import { CHROMIUM, launchBrowser, openPage } from "./support/browser.ts";
import { DeskPlayer } from "./support/desk-player.ts";
import { invite, waitFor } from "./support/pair.ts";
import { watching } from "./support/probe.ts";

describe.skipIf(!CHROMIUM)("the game can be played", () => {
  let server;
  let browser;
  beforeAll(async () => ([server, browser] = await Promise.all([serve(), launchBrowser()])));
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  const open = (query, script, options) =>
    openPage(browser, server.url + query, {
      prepare: (context) => script && context.addInitScript(script),
      ...options,
    });

  test("with a second gamepad alone, from the front page on", async () => {
    const page = await open("", () => {
      globalThis.pad = {
        mapping: "standard",
        axes: [0, 0, 0, 0],
        buttons: Array.from({ length: 17 }, () => ({ pressed: false })),
      };
      const spare = structuredClone(pad);
      navigator.getGamepads = () => [spare, null, Object.assign(pad, { wasRead: true })];
    });
    const tap = async (button, until) => {
      await page.evaluate((button) => Object.assign(pad.buttons[button], { pressed: true }), button);
      await until();
      await page.evaluate((button) => Object.assign(pad.buttons[button], { pressed: false }), button);
      await page.evaluate(() => Object.assign(pad, { wasRead: false }));
      await waitFor(page, () => pad.wasRead);
    };
    await page.getByRole("button", { name: "Relaxed" }).waitFor();
    await tap(0, () => page.getByRole("button", { name: "Start" }).waitFor());
    await tap(0, () => page.getByText("Room 1 of 10").waitFor());
    const player = new DeskPlayer(page);
    const start = await player.look();
    await page.evaluate(([column, row]) => probe.beginWalk([column, row - 2]), start.at);
    await page.evaluate(() => pad.axes.splice(0, 4, 0, -1, 0, 0));
    await player.until(({ at }) => at[1] < start.at[1] - 1, "walk");
    await tap(9, () => page.getByText("The sticks").waitFor());
    expect(page.problems).toEqual([]);
  });

  test("by touch, with no button over any words whichever way the phone is held", async () => {
    const page = await open("?rooms=open-door", undefined, {
      hasTouch: true,
      isMobile: true,
      viewport: { width: 700, height: 360 },
    });
    await page.getByText("Drag on the left").waitFor();
    await page.getByRole("button", { name: "Start" }).tap();
    await page.getByRole("button", { name: "Jump" }).waitFor();
    const screen = await page.context().newCDPSession(page);
    const fingers = (type, walkY, lookX) =>
      screen.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: [
          { id: 1, x: 100, y: walkY },
          { id: 2, x: lookX, y: 80 },
        ],
      });
    await page.evaluate(() => probe.beginWalk([8, 12]));
    await fingers("touchStart", 300, 450);
    await fingers("touchMove", 220, 470);
    const player = new DeskPlayer(page);
    const { yaw } = await player.until(({ at }) => at[1] < 14, "walk");
    expect(yaw).toBeCloseTo(-0.12);
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await player.jump(() => page.getByRole("button", { name: "Jump" }).tap(), 0);

    const seeLayout = () => {
      const { view } = tandem;
      const boxes = (selector) =>
        [...document.querySelectorAll(selector)].map((each) => each.getBoundingClientRect());
      const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      const [buttons, texts] = [boxes(".thumbs button"), boxes(".words > *, .notice, .prompt, .room")];
      return {
        texts: texts.length,
        covered: texts.filter((text) => buttons.some((button) => overlap(text, button))).length,
        onScreen: buttons.filter(({ right, bottom }) => right <= innerWidth && bottom <= innerHeight).length,
        isWide: Math.tan((view.camera.fov * Math.PI) / 360) * view.camera.aspect > Math.tan(Math.PI / 6),
        isUpright: view.camera.aspect < 1,
      };
    };
    await page.evaluate(() => {
      const { menus } = tandem;
      const speech = "I'll hold the gate. Lead both guards into the cage and slip out at the back!";
      const words = {
        speech,
        captions: ["The exit opens"],
        notice: "The AI plays until your partner joins.",
      };
      menus.refresh = () => {};
      menus.hud.value = { ...menus.hud.value, ...words, prompts: [{ text: "Face a throw to catch it" }] };
    });
    for (const [width, height] of [
      [568, 280],
      [360, 600],
    ]) {
      await page.setViewportSize({ width, height });
      await expect
        .poll(() => page.evaluate(seeLayout))
        .toEqual({ texts: 5, covered: 0, onScreen: 4, isWide: true, isUpright: width < height });
    }
    expect(page.problems).toEqual([]);
  });

  test("from the keyboard alone, with captions, in a browser that blocks storage", async () => {
    const page = await open("?rooms=pumpkin", () => {
      Object.defineProperty(globalThis, "localStorage", {
        get: () => {
          throw new DOMException("Denied", "SecurityError");
        },
      });
    });
    const choose = async (name) => {
      const button = page.getByRole("button", { name });
      while (!(await button.evaluate((element) => element === document.activeElement)))
        await page.keyboard.press("Tab");
      await page.keyboard.press("Enter");
    };
    await page.getByText("For VR, open this page in a headset").waitFor();
    await choose("Settings");
    await page.getByText("This browser blocks storage").waitFor();
    for (const name of ["Captions: off", "Back"]) await choose(name);
    const words = () =>
      Promise.all(
        ["I'll get the pumpkin.", "[The exit opens"].map((text) => probe.whenShown(".words", text)),
      );
    await watching(page, words, async () => {
      await choose("Start");
      await page.keyboard.down("KeyW");
    });
    expect(page.problems).toEqual([]);
  });

  test("again after the graphics context is lost, which entering VR gives no cause for", async () => {
    const page = await open("?rooms=pumpkin", () => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        this.firstOptions ??= options;
        return getContext.call(this, kind, options);
      };
    });
    await new DeskPlayer(page).start();
    expect(await page.evaluate(() => tandem.view.canvas.firstOptions.xrCompatible)).toBe(true);
    await page.evaluate(() => tandem.view.renderer.forceContextLoss());
    await page.getByText("The graphics card dropped the picture").waitFor();
    await page.evaluate(() => tandem.view.renderer.forceContextRestore());
    await page.getByText("The graphics card dropped the picture").waitFor({ state: "hidden" });
    await waitFor(page, () => tandem.view.renderer.info.render.calls > 5);
  });

  test("nowhere without WebGL, which it explains", async () => {
    const page = await open("?rooms=pumpkin", () => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        return kind === "2d" ? getContext.call(this, kind, options) : null;
      };
    });
    expect(await page.getByRole("alert").textContent()).toContain("Tandem needs WebGL 2");
  });

  test("in the practice room until the partner comes", async () => {
    const host = await open("?rooms=maze,cage");
    const link = await invite(host);
    await host.getByRole("button", { name: "Practise while you wait" }).click();
    await host.getByText("The training yard").waitFor();
    const guest = await openPage(browser, link);
    for (const page of [host, guest]) await page.getByText("2 rooms with your partner").waitFor();
  });
});
