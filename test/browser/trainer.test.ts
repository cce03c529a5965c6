import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { tandem as run, scratchFolder, serve } from "../support/cli.ts";
import { CHROMIUM, launchBrowser, openPage } from "./support/browser.ts";
import { asOldestChromium } from "./support/oldest-chromium.ts";
import { invite, SMALL, waitFor } from "./support/pair.ts";

const WIDE = { viewport: { width: 1200, height: 900 }, prepare: asOldestChromium };
/** An emulated GPU draws a plan far more slowly than the CPU does. */
const FLAT_PAGES_ON_CPU = [
  "--disable-gpu-rasterization",
  "--disable-gpu-compositing",
  "--disable-accelerated-2d-canvas",
];
const RING = "POLYGON ((0 0, 16 0, 16 8, 0 8, 0 0), (2 2, 14 2, 14 6, 2 6, 2 2))";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const mark = (page, name) => page.getByRole("button", { name: new RegExp(`^${name} at`) });
const field = (page, name) => page.getByRole("spinbutton", { name, exact: true });
const alert = (page, text) => page.getByRole("alert").filter({ hasText: text }).waitFor();

const openFile = (page, name, text) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

async function type(page, name, value) {
  await field(page, name).fill(String(value));
  await field(page, name).press("Enter");
}

/** Of a place in the ring. */
const pixelOf = (page, [x, y]) =>
  page.getByLabel("The plan").evaluate(
    (svg, at) => {
      const point = new DOMPoint(...at).matrixTransform(svg.getScreenCTM());
      return [point.x, point.y];
    },
    [x, 8 - y],
  );

async function linkOf(page) {
  await page.getByText(/^Ready/).waitFor();
  return page.getByLabel("Link to play").inputValue();
}

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await download.path(), "utf8");
}

async function levelIn(page) {
  await waitFor(page, () => globalThis.tandem?.world.stages.length > 0);
  return page.evaluate(() => {
    const { Fire, Evacuation } = tandem.world.components;
    const { file } = Evacuation.get(Evacuation.entities[0]).site.building;
    return { building: file, fires: Fire.entities.map((entity) => Fire.get(entity)) };
  });
}

describe.skipIf(!CHROMIUM)("a trainer", () => {
  let server;
  let browser;
  beforeAll(async () => ([server, browser] = await Promise.all([serve(), launchBrowser(FLAT_PAGES_ON_CPU)])));
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  test("marks up a bare plan, keeps it over a reload, and sends a link that plays that very drill", async () => {
    const page = await openPage(browser, `${server.url}studio.html#fire`, WIDE);
    await openFile(page, "ring.wkt", RING);
    await alert(page, "no exit yet");
    await page.mouse.click(...(await pixelOf(page, [0.2, 4])));
    await page.mouse.click(...(await pixelOf(page, [15.9, 4])));
    expect(await field(page, "Exit 2 x").inputValue()).toBe("16");
    await page.mouse.click(...(await pixelOf(page, [8, 4])));
    await alert(page, "no floor");

    await mark(page, "Group 2").press("Delete");
    await mark(page, "Group 1").hover();
    await page.mouse.down();
    await page.mouse.move(...(await pixelOf(page, [5.1, 0.9])));
    await page.mouse.up();
    await mark(page, "Group 1").press("ArrowRight");
    await mark(page, "Group 1").and(page.getByLabel("at 5.6, 0.9")).waitFor();
    await type(page, "Group 1 people", 0);
    await alert(page, "Group 1 people must be a whole number from 1 to 100.");
    await type(page, "Group 1 people", 3);
    await press(page, "Add a pin");
    await type(page, "Pin 1 x", 8);
    await type(page, "Pin 1 y", 4);
    await alert(page, "Pin 1: 8,4 is inside a wall");
    await type(page, "Pin 1 y", 7);
    const link = await linkOf(page);

    await type(page, "Fires on the routes", 30);
    await alert(page, "A target of 30 fires on the routes is out of reach");
    await press(page, "Undo");
    await openFile(page, "broken.wkt", "POLYGON ((0 0, 9");
    await alert(page, "broken.wkt");
    await page.reload();
    expect(await linkOf(page)).toBe(link);
    const { building, fires } = JSON.parse(await downloaded(page, "Download level"));
    expect(building.groups).toEqual([{ at: [5.6, 0.9], count: 3 }]);
    expect(await downloaded(page, "Download SVG")).toContain("A fire drill in ring");
    expect(page.problems).toEqual([]);

    const host = await openPage(browser, link, SMALL);
    expect(await levelIn(host)).toEqual({ building, fires });
    await host.reload();
    expect(await levelIn(host)).toEqual({ building, fires });
    const invitation = await invite(host);
    await host.reload();
    expect(await levelIn(host)).toEqual({ building, fires });
    const guest = await openPage(browser, invitation, SMALL);
    expect(await levelIn(guest)).toEqual({ building, fires });
    expect([...host.problems, ...guest.problems]).toEqual([]);
    await Promise.all([host.close(), guest.close()]);

    await page.goto(link.slice(0, -40));
    await page.getByText("The level in this link is damaged or cut short.").waitFor();
  });

  test("replays a recorded drill from above", async () => {
    const folder = scratchFolder({ "ring.wkt": RING });
    run(
      "fire --building ring.wkt --exit 0,4 --group 15,4,3 --fires 1 --seed 1 --out a.json".split(" "),
      folder,
    );
    run("simulate a.json --record run.json".split(" "), folder);
    const page = await openPage(browser, `${server.url}studio.html#recordings`, WIDE);
    await openFile(page, "run.json", readFileSync(join(folder, "run.json")));
    await press(page, "Pause");
    const picture = () =>
      page.getByRole("img", { name: "The drill from above" }).evaluate((canvas) => canvas.toDataURL());
    await page.getByLabel("Time").press("Home");
    await page.getByText("People out: 0 of 3. Fires put out: 0 of").waitFor();
    const first = await picture();
    await page.getByLabel("Time").press("End");
    await page.getByText(/People out: 3 of 3\. Fires put out: [1-9]/).waitFor();
    await page.getByText("follow me").first().waitFor();
    expect(await picture()).not.toBe(first);
    const scripts = await page.evaluate(() =>
      performance.getEntriesByType("resource").map(({ name }) => name),
    );
    expect(scripts.filter((name) => name.includes("trainer-page"))).toEqual([]);
    expect(page.problems).toEqual([]);
  });
});
