import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { serve } from "../support/cli.ts";
import { CHROMIUM, launchBrowser, openPage } from "./support/browser.ts";
import { DeskPlayer } from "./support/desk-player.ts";
import { asOldestChromium } from "./support/oldest-chromium.ts";

describe.skipIf(!CHROMIUM)("with keyboard and mouse", () => {
  let server;
  let browser;
  beforeAll(
    async () =>
      ([server, browser] = await Promise.all([
        serve(["--content", "test/fixtures/chores"]),
        launchBrowser(),
      ])),
  );
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  test("a preset makes a ten-room level, which its link keeps", async () => {
    // Not every seed draws a kitchen, so the one that the page picks is fixed.
    const prepare = (context) => context.addInitScript("crypto.getRandomValues = (list) => list.fill(1)");
    const page = await openPage(browser, server.url, { prepare });
    await page.getByRole("button", { name: "Generated rooms: off" }).click();
    await page.getByRole("button", { name: "Inseparable" }).click();
    await new DeskPlayer(page).start();
    await page.getByText("Room 1 of 10").waitFor();
    const link = page.url();
    expect(new URL(link).searchParams.get("rooms").split(",")).toHaveLength(10);
    expect(link).toMatch(/pack=generated.*kitchen-/);
    await page.reload();
    await page.getByRole("button", { name: "Start" }).waitFor();
    expect(page.url()).toBe(link);
    expect(page.problems).toEqual([]);
    await page.close();
  });

  test("a link to a room that does not exist says so, as text", async () => {
    const page = await openPage(browser, `${server.url}?rooms=<b>ladder</b>,maze`);
    expect(await page.getByRole("alert").textContent()).toContain('no chunk "<b>ladder</b>"');
    await page.close();
  });

  test("a person and the AI partner finish a level, with only what our oldest Chromium has", async () => {
    const page = await openPage(
      browser,
      `${server.url}?seed=1&rooms=carry-chest,ladders,floor-button,chores`,
      { prepare: asOldestChromium },
    );
    expect(await page.evaluate(() => [typeof [].toSorted, typeof [].findLast])).toEqual([
      "undefined",
      "function",
    ]);
    const player = new DeskPlayer(page);
    await player.start();

    await page.getByText("Carry the chest to the red mark").waitFor();
    await player.walkTo([5.3, 14]);
    await player.walkTo([4.6, 11.6]);
    await player.face([6, 11.5]);
    await player.click();
    await player.until(({ thing }) => thing.y > 0.3, "lift the chest", "chest");
    const { at, thing } = await player.look("chest");
    for (const [column, row] of [
      [10.5, 10],
      [10.5, 4],
      [5, 3.5],
    ]) {
      const place = [column + at[0] - thing.at[0], row + at[1] - thing.at[1]];
      await player.walkTo(
        place,
        (seen) => seen.solved || Math.hypot(seen.at[0] - place[0], seen.at[1] - place[1]) < 0.5,
      );
    }
    await player.leave();

    // The partner gets to the black ladder first, and has to push the white one down.
    await player.walkTo([8, 14]);
    await player.walkTo([10, 10.5]);
    await player.until(({ thing }) => thing.y === 0, "get the white ladder", "white-ladder");
    await player.walkTo([10, 7], ({ y, at }) => y === 3 && at[1] < 8);
    await player.walkTo([5, 2]);
    await player.leave();

    await player.jump(() => page.keyboard.press("Space"), 0.3);
    await player.walkTo([8, 12]);
    await player.leave();

    // In this room the partner leaves the work to a person.
    await player.walkTo([4, 6]);
    await player.walkTo([2.3, 3.8]);
    await player.face([2, 3]);
    await page.keyboard.press("KeyE");
    await player.until(({ holding }) => holding, "take the bottle");
    await player.walkTo([5.2, 3.4]);
    await player.face([6, 3]);
    await page.getByText("Put it here").waitFor();
    await player.click();
    await player.until(({ holding }) => !holding, "put the bottle in");
    await player.walkTo([4, 3]);
    await player.leave();

    await page.getByRole("dialog", { name: "You both made it" }).getByText("Best moment").waitFor();
    const overflow = () =>
      page
        .locator(".veil")
        .evaluate((veil) =>
          Math.max(veil.scrollHeight - veil.clientHeight, veil.scrollWidth - veil.clientWidth),
        );
    const expectToFit = async () => {
      for (const [width, height] of [
        [1000, 556],
        [360, 640],
        [640, 360],
      ]) {
        await page.setViewportSize({ width, height });
        expect(await overflow(), `${width} by ${height}`).toBe(0);
      }
    };
    await expectToFit();
    await page.getByRole("button", { name: "Measurements" }).click();
    const results = await page.getByRole("dialog", { name: "The measurements" }).textContent();
    await expectToFit();
    for (const name of [
      "Completion time",
      "Collaboration time",
      "Degree",
      "Distance apart",
      "Distance walked",
      "close together",
    ]) {
      expect(results).toContain(name);
    }
    expect(page.problems).toEqual([]);
    await page.close();
  });
});
