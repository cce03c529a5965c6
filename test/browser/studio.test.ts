import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { fetchAfresh, scratchFolder, serve } from "../support/cli.ts";
import { CHROMIUM, launchBrowser, openPage } from "./support/browser.ts";
import { DeskPlayer } from "./support/desk-player.ts";
import { asOldestChromium } from "./support/oldest-chromium.ts";
import { invite, waitFor, waitForGuest } from "./support/pair.ts";
import { watching } from "./support/probe.ts";

const WIDE = { viewport: { width: 1200, height: 800 } };
const SMALL = { width: 320, height: 240 };

/** Drags across tiles of the room that is being edited, which is 13 by 11. */
async function drag(page, ...tiles) {
  const { x, y, width, height } = await page.getByRole("img", { name: "The room's map" }).boundingBox();
  for (const [index, [column, row]] of tiles.entries()) {
    await page.mouse.move(x + ((column + 0.5) * width) / 13, y + ((row + 0.5) * height) / 11);
    if (index === 0) await page.mouse.down();
  }
  await page.mouse.up();
}

const press = (page, name) => page.getByRole("button", { name, exact: true }).first().click();
const roomsOf = (page) => page.locator(".strip select").evaluateAll((all) => all.map(({ value }) => value));

async function opened(page, name) {
  const [tab] = await Promise.all([page.context().waitForEvent("page"), press(page, name)]);
  await tab.setViewportSize(SMALL);
  return tab;
}

describe.skipIf(!CHROMIUM)("in the studio", () => {
  let browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => browser?.close());

  async function openStudio(page) {
    const mod = scratchFolder();
    const { url, stop } = await serve(["--content", mod]);
    onTestFinished(stop);
    return {
      mod,
      url,
      page: await openPage(browser, `${url}studio.html#${page}`, { ...WIDE, prepare: asOldestChromium }),
    };
  }

  test("a room gets eight like it, of which one is liked, and one edited and kept", async () => {
    const { page } = await openStudio("room");
    await page.getByLabel("Name a new room").fill("Mine");
    await press(page, "Create");
    await press(page, "Rooms like this");
    await press(page, "Suggest rooms");
    await expect.poll(() => page.getByText(/^Degree \d/).count()).toBe(8);
    await press(page, "Like");
    await press(page, "treasure");
    await page.getByRole("img", { name: "Suggestion 1" }).click();
    await press(page, "Measure");
    await expect.poll(() => page.getByText(/^Degree \d/).count()).toBe(8);
    await press(page, "Keep");
    await page.reload();
    await page.getByText("1 liked, and 1 of 5 kept.").waitFor();
    await page.getByRole("link", { name: /^hoard-/ }).click();
    await page.getByRole("img", { name: "The room's map" }).waitFor();
    expect(page.problems).toEqual([]);
  });

  test("the Room and Suggest pages open on examples, which are drafts only once they are changed", async () => {
    const { page } = await openStudio("room");
    const draftPaths = () =>
      page.evaluate(
        () => JSON.parse(localStorage["tandem.drafts"] ?? "{}").files?.map(({ path }) => path) ?? [],
      );
    const title = page.getByLabel("Title");
    expect(await title.inputValue()).toBe("An example");
    expect(await draftPaths()).toEqual([]);
    await title.fill("My cage");
    await page.keyboard.press("Enter");
    await expect.poll(draftPaths).toEqual(["chunks/example.json"]);
    await page.reload();
    expect(await title.inputValue()).toBe("My cage");
    await page.getByRole("link", { name: "Suggest" }).click();
    await expect.poll(() => page.getByText("An example", { exact: true }).count()).toBe(3);
    expect(page.problems).toEqual([]);
  });

  test("a layout is imported, exported, kept and played, and a bad one is explained", async () => {
    const { page } = await openStudio("kitchen");
    const importer = page.getByLabel("Import an Overcooked-AI layout");
    await page.getByText("An example of ex").waitFor();
    await importer.setInputFiles("test/fixtures/layouts/crowd.layout");
    await page.getByText("it is for 4 players").waitFor();
    await importer.setInputFiles("test/fixtures/layouts/island.layout");
    await page.getByRole("img", { name: /^Plan of kitchen-island/ }).waitFor();
    await page.getByText(/^Degree 0\.\d\d/).waitFor();
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Export .layout")]);
    expect(readFileSync(await download.path(), "utf8")).toContain("X XX S");
    await press(page, "Keep");
    const game = await opened(page, "Play");
    await press(game, "Start");
    await game.getByText("serve 2 onion soups").waitFor();
    expect(page.problems).toEqual([]);
  });

  test("a room is built, measured and put in a level, and a guest who lacks it plays it", async () => {
    const { page, mod, url } = await openStudio("room");
    await page.getByLabel("Name a new room").fill("Lily pond");
    await press(page, "Create");
    await press(page, "Wall");
    await drag(page, [1, 2], [2, 2], [3, 2]);
    await page.getByLabel("Add a thing").selectOption("red-zone");
    await drag(page, [6, 2]);
    await page.getByLabel("name", { exact: true }).fill("mark");
    await page.getByLabel("Exit opens when").fill("marc");
    await page.keyboard.press("Enter");
    await page.getByText('no entity "marc". Did you mean "mark"?').waitFor();
    await page.getByLabel("Exit opens when").fill("mark");
    await page
      .getByLabel("bt/lily-pond.mdsl")
      .fill('root { selector { action [Leave] action [GoTo, "mark"] until(ExitIsOpen) } }');
    await press(page, "Zone");
    await drag(page, [4, 1], [8, 2]);

    await page.reload();
    await press(page, "Infer zones");
    await page.getByRole("button", { name: "Undo", disabled: false }).click();
    const runningLeaf = () => probe.whenShown(".tree [aria-current=true]", "GoTo mark");
    await watching(page, runningLeaf, () => press(page, "Watch agents"));
    await press(page, "Measure");
    await page.getByText(/^Degree 0\.\d\d ± .*solo$/).waitFor();

    await page.getByRole("link", { name: "Level" }).click();
    await page.locator(".strip select").first().selectOption("lily-pond");
    await page.getByLabel(/^Mean/).fill("0.6");
    await page.getByText(/^Mean 0\.(5[89]|6[012])\d, variance/).waitFor();
    expect((await roomsOf(page))[0]).toBe("lily-pond");

    const host = await opened(page, "Play");
    const guest = await openPage(browser, await invite(host), { viewport: SMALL });
    expect(await (await fetchAfresh(`${url}content.json`)).text()).not.toContain("lily-pond");
    await waitForGuest(host);
    const player = new DeskPlayer(guest);
    await player.start();
    await press(host, "Start");
    await waitFor(host, () => tandem.world.tick > 0);
    // With no frames, the AI takes the host's seat.
    await host.evaluate(() => tandem.view.setFrameLoop(null));
    await guest.getByText("Lily pond").waitFor();
    for (const place of [
      [7.5, 8],
      [7.5, 3],
      [6.5, 2],
    ])
      await player.walkTo(place);
    await player.leave();
    await Promise.all([host.close(), guest.close()]);

    await page.goto(`${url}studio.html#room/lily-pond`);
    await press(page, "Save");
    await page.getByText("Saved to the mod folder").waitFor();
    const saved = readFileSync(join(mod, "chunks/lily-pond.json"), "utf8");
    expect(JSON.parse(saved)).toMatchObject({
      exitOpensWhen: "mark",
      map: expect.arrayContaining(["####........#"]),
    });

    const game = await openPage(browser, `${url}?rooms=lily-pond`);
    await new DeskPlayer(game).start();
    writeFileSync(join(mod, "chunks/lily-pond.json"), saved.replace("Lily pond", "Duck pond"));
    await game.getByText("Duck pond").waitFor();
    writeFileSync(join(mod, "chunks/lily-pond.json"), saved.slice(0, 200));
    await game.getByText(/Playing the last version that worked.\s+chunks\/lily-pond.json:\d+/).waitFor();
    expect([...page.problems, ...guest.problems, ...game.problems]).toEqual([]);
  });

  test("a level is rearranged, undone, saved and loaded, and a watched run can be stepped into", async () => {
    const { page, url } = await openStudio("level");
    await page.getByText(/^Mean .*, variance/).waitFor();
    const first = await roomsOf(page);
    await press(page, "Move later");
    await press(page, "Remove");
    await expect.poll(() => roomsOf(page)).toEqual(first.toSpliced(1, 1));
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Save")]);
    await press(page, "Undo");
    await press(page, "Undo");
    await expect.poll(() => roomsOf(page)).toEqual(first);
    await page.getByLabel("Load").setInputFiles(await download.path());
    await expect.poll(() => roomsOf(page)).toEqual(first.toSpliced(1, 1));

    await page.getByLabel("Import a curve").setInputFiles({
      name: "up.csv",
      mimeType: "text/csv",
      buffer: Buffer.from("Height\r\n0,1\r\n0,9\r\n"),
    });
    await expect.poll(async () => (await roomsOf(page)).at(-1)).toMatch(/cage|carry-chest|ladders|guarded/);
    await page.getByLabel(/^Mean/).fill("0.95");
    await page.getByText("cannot keep the promise").waitFor();

    await page.getByRole("link", { name: "Library" }).click();
    // One line for teamwork, and one for the degree.
    await page.getByText(/^Gaps: .* 0\.6, 0\.7\./).waitFor();
    await page.getByText(/^Gaps: .* 0\.9, 1\./).waitFor();
    const counted = await page
      .locator(".histogram")
      .first()
      .locator("> div")
      .evaluateAll((bars) => bars.map((bar) => Number(bar.firstChild.textContent)));
    expect(counted.reduce((sum, count) => sum + count)).toBe(32);
    // The button is there only until the run has played to its end.
    const pause = async () => (await probe.whenShown("button", "Pause")).click();
    await watching(page, pause, () => page.goto(`${url}studio.html#room/maze`));
    await page.getByLabel("Time").fill("301");
    const game = await opened(page, "Step in here");
    await waitFor(game, () => globalThis.tandem?.world.tick === 301);
    expect(page.problems).toEqual([]);
  });
});
