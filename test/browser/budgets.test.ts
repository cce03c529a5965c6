import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT, serve } from "../support/cli.ts";
import { DUET_IDS } from "../support/play.ts";
import { REFERENCE } from "../support/reference.ts";
import { CHROMIUM, countLinks, launchBrowser, openPage } from "./support/browser.ts";
import { waitFor } from "./support/pair.ts";

const gzipped = (path) => gzipSync(readFileSync(join(ROOT, "dist", path))).length;

test("the whole game is under 2.5 MB gzipped", () => {
  const files = [
    "index.html",
    "content.json",
    ...readdirSync(join(ROOT, "dist/assets")).map((name) => `assets/${name}`),
  ];
  expect(files.reduce((sum, path) => sum + gzipped(path), 0)).toBeLessThan(2_500_000);
});

/** Runs in the page. Agents play on to a room, and its worst viewpoint is looked for. */
async function surveyRoom({ stage, thorough }) {
  const { view, world, party } = tandem;
  const { renderer, rig, camera } = view;
  view.setFrameLoop(null);
  while (world.stage < stage) {
    party.session.tick({ paused: false });
    view.noteTick();
    if (world.tick > 60 * 60 * (stage + 1)) throw new Error("The agents are stuck");
  }
  view.rooms.finish();
  for (let frame = 0; frame < 150; frame++) view.update(1, 1 / 60);
  const { chunk, x, z } = world.components.Placement.get(world.rooms[stage]);
  const worst = { calls: 0, triangles: 0 };
  // Wider than one eye of any headset.
  Object.assign(camera, { fov: 110, aspect: 1.2 }).updateProjectionMatrix();
  for (const column of thorough ? [1, 8, 15] : [8]) {
    for (const row of thorough ? [1, 8, chunk.tiles.rows + 2] : [8]) {
      for (let turn = 0; turn < 4; turn++) {
        rig.position.set(x + column, 0, z + row);
        rig.rotation.y = (turn * Math.PI) / 2;
        // What moves in a room is drawn only from near it.
        if (turn === 0) view.update(1, 1 / 60);
        view.render();
        for (const key of ["calls", "triangles"])
          worst[key] = Math.max(worst[key], renderer.info.render[key]);
      }
    }
  }
  // Twice, and in tasks of their own, since buffers are freed some time after a collection and the stack holds some.
  for (const _ of [1, 2]) await globalThis.gc({ type: "major", execution: "async" });
  return {
    ...worst,
    ...renderer.info.memory,
    links: globalThis.links,
    heap: performance.memory.usedJSHeapSize,
  };
}

describe.skipIf(!CHROMIUM)("within a headset's budget", () => {
  let server;
  let browser;
  beforeAll(
    async () =>
      ([server, browser] = await Promise.all([
        serve(),
        launchBrowser(["--js-flags=--expose-gc", "--enable-precise-memory-info"]),
      ])),
  );
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  test("the front page is usable after 150 kB gzipped", async () => {
    const loaded = [];
    let engineWasAskedFor = false;
    const withoutTheEngine = (context) =>
      context.route("**/*", (route) => {
        const path = new URL(route.request().url()).pathname.slice(1) || "index.html";
        if (engineWasAskedFor && path.endsWith(".js")) return;
        engineWasAskedFor ||= path === "content.json";
        loaded.push(path);
        route.continue();
      });
    const page = await openPage(browser, server.url, { prepare: withoutTheEngine });
    await page.getByRole("button", { name: "Together" }).click();
    await page.getByText("Building your level").waitFor();
    expect(loaded.reduce((sum, path) => sum + gzipped(path), 0)).toBeLessThan(150_000);
    await page.context().close();
  });

  /** Checks every room of a level, and looks from many places in the first `thorough` of them. */
  async function surveyLevel(rooms, thorough) {
    const page = await openPage(browser, `${server.url}?seed=1&rooms=${rooms}`, {
      viewport: { width: 160, height: 120 },
      prepare: (context) => context.addInitScript(countLinks),
    });
    await waitFor(page, () => globalThis.tandem?.view.renderer.info.render.frame > 2);
    const links = await page.evaluate(() => globalThis.links);
    const surveys = [];
    for (const stage of rooms.keys())
      surveys.push(await page.evaluate(surveyRoom, { stage, thorough: stage < thorough }));

    // A headset adds its hands, two panels, a beam, a teleport ring and the vignette.
    const IN_VR = 7;
    const most = (key) => Math.max(...surveys.map((survey) => survey[key]));
    console.log(`At worst ${most("calls") + IN_VR} draw calls and ${most("triangles")} triangles`);
    expect(most("calls") + IN_VR).toBeLessThanOrEqual(50);
    expect(most("triangles")).toBeLessThanOrEqual(100_000);
    expect(most("links")).toBe(links);
    expect(page.problems).toEqual([]);
    await page.context().close();
    return surveys;
  }

  test("draw calls, triangles and shaders hold in the rooms that take two", async () => {
    expect(await surveyLevel(DUET_IDS, DUET_IDS.length)).toHaveLength(DUET_IDS.length);
  });

  test("draw calls, triangles, memory and shaders hold over a hundred rooms", async () => {
    const ids = REFERENCE.map(({ id }) => id);
    const rooms = Array.from({ length: 100 }, (_, index) => ids[index % ids.length]);
    const surveys = await surveyLevel(rooms, ids.length + 1);

    // The same room with the same neighbours, five laps apart.
    const [early, late] = [surveys[20], surveys[95]];
    expect([late.geometries, late.textures]).toEqual([early.geometries, early.textures]);
    expect(late.heap / early.heap).toBeLessThan(1.1);
  });
});
