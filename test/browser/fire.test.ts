import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { wholeLinkTo } from "../../src/page/packed-level.ts";
import { ROOT, serve } from "../support/cli.ts";
import { CHROMIUM, countLinks, launchBrowser, openPage } from "./support/browser.ts";
import { DeskPlayer } from "./support/desk-player.ts";
import { invite, PLAYING, SMALL, waitFor, waitForGuest, waitForPartner } from "./support/pair.ts";
import { PHONE, TouchPlayer } from "./support/touch-player.ts";
import { enterVr, openHeadsetPage } from "./support/vr-player.ts";

/** Words that only a game's rules, and only its page, have in them. */
const WORDS = {
  fire: ["SomeoneNeedsFetching", "Extinguisher uses"],
  course: ["Name a preset or some rooms.", "Degree of collaboration"],
};

function wordsIn(paths, game) {
  const texts = paths
    .filter((path) => /\.js$|content/.test(path))
    .map((path) => readFileSync(join(ROOT, "dist", path), "utf8"));
  return WORDS[game].filter((words) => texts.some((text) => text.includes(words)));
}

/** Runs in the page. */
function installDrill() {
  globalThis.drill = () => {
    const { world, seat } = tandem;
    const { Evacuation, Rescuer, Intent, Pose } = world.components;
    const [me, evacuation] = [world.players[seat], Evacuation.get(Evacuation.entities[0])];
    const { crowd } = evacuation;
    const metresTo = (index) => Math.hypot(crowd.x[index] - Pose.get(me).x, crowd.z[index] - Pose.get(me).z);
    const straggles = Math.max(0, ...crowd.inside((index) => crowd.leader[index] === seat).map(metresTo));
    return { ...evacuation, ...Rescuer.get(me), eyes: Intent.get(me).eyes, straggles };
  };
}

/** Prepares a page, and tells which of a game's words are in what it has fetched. */
function watched() {
  const paths = [];
  const prepare = async (context) => {
    context.on("request", (request) => paths.push(new URL(request.url()).pathname));
    for (const script of [installDrill, countLinks]) await context.addInitScript(script);
  };
  const fetchedOf = (game) => wordsIn(paths, game);
  return { prepare, fetchedOf };
}

/** From a building's own coordinates. */
function onPlan(page, place) {
  return page.evaluate((place) => {
    const { x, z } = drill().site.building.frame.toPlan(place);
    return [x, z];
  }, place);
}

async function atTheDesk(page) {
  const desk = new DeskPlayer(page);
  await desk.start();
  return {
    page,
    walkTo: (place) => desk.walkTo(place),
    say: (number) => page.keyboard.press(`Digit${number}`),
    stoop: () => page.keyboard.press("Space"),
    async spray(held) {
      await desk.turn(0, held ? -0.2 : 0.2);
      await page.mouse[held ? "down" : "up"]();
    },
  };
}

async function inTheHeadset(page) {
  await page.evaluate(() => vr.press("Start"));
  const turnWheel = async (number) => {
    const angle = ((number - 1) * Math.PI) / 3;
    await vr.moveHand("left", -0.2, 1, -0.2);
    await vr.set("left", "squeeze", 1);
    await vr.moveHand("left", -0.2 + 0.1 * Math.sin(angle), 1 + 0.1 * Math.cos(angle), -0.2);
    await vr.set("left", "squeeze", 0);
  };
  const spray = async (held) => {
    await vr.moveHand("right", 0.1, 1.25, -0.3);
    await vr.set("right", "trigger", Number(held));
  };
  return {
    page,
    walkTo: (place) => page.evaluate((place) => vr.walkTo(place), place),
    say: (number) => page.evaluate(turnWheel, number),
    stoop: () => page.evaluate(() => vr.tap("right", "a-button")),
    spray: (held) => page.evaluate(spray, held),
  };
}

/** Leads a seat's class out of the warm-up, and whoever else hears. Its wings mirror each other. */
async function clearWing({ page, walkTo, say, stoop, spray }, seat) {
  const walk = async (x, y) => walkTo(await onPlan(page, [x, y]));
  const along = (x) => walk(seat === 0 ? x : 55 - x, 10);
  const tell = async (number) => {
    await say(number);
    await waitFor(page, (number) => drill().said.command === number && drill().said.heardBy >= 5, number);
    await waitFor(page, () => tandem.world.tick > drill().said.tick + 15);
  };
  const gather = () => waitFor(page, () => drill().straggles < 9);
  await tell(1);
  await along(9);
  await tell(4);
  await along(14);
  await stoop();
  await waitFor(page, () => drill().eyes < 1);
  await spray(true);
  await waitFor(page, (seat) => drill().flames[seat].strength === 0, seat);
  await spray(false);
  await stoop();
  await tell(3);
  await along(25);
  await gather();
  await walk(27.5 + seat, 9);
  if (seat === 0) {
    await tell(1);
    await tell(3);
  }
  await gather();
  await walk(27.5 + seat, 3);
}

/** Runs in the page. Everybody answers and both spray, in the thickest smoke, and the worst viewpoint is looked for. */
function surveyDrill() {
  const { view, world } = tandem;
  const { renderer, rig, camera } = view;
  const { crowd, flames, site } = drill();
  const { grid, groups } = site.building;
  const worst = { calls: 0, triangles: 0 };
  view.setFrameLoop(null);
  world.tick = 3600;
  crowd.answer.fill(1);
  for (const player of world.players) world.components.Intent.get(player).hands[1].grip = true;
  // Wider than one eye of any headset.
  Object.assign(camera, { fov: 110, aspect: 1.2 }).updateProjectionMatrix();
  const partner = world.components.Pose.get(world.players[1]);
  for (const { x, z } of [...flames, ...groups.map((cell) => grid.centreOf(cell))]) {
    Object.assign(partner, { x: x + 1, z });
    view.noteTick();
    for (let turn = 0; turn < 4; turn++) {
      rig.position.set(x, 0, z);
      rig.rotation.y = (turn * Math.PI) / 2;
      view.update(1, 1 / 60, undefined, { seat: 1, at: { x, y: 1, z: z + 1 } });
      view.render();
      for (const key of ["calls", "triangles"]) worst[key] = Math.max(worst[key], renderer.info.render[key]);
    }
  }
  return { ...worst, links: globalThis.links, occupants: crowd.count };
}

/** Runs in the page. The lowest pixel of a button on each page of a full debrief, as a headset paints it. */
function paintDebrief() {
  const { menus, headset } = tandem;
  const { crowd, tally } = drill();
  for (let occupant = 0; occupant < crowd.count; occupant++)
    tally.rescues.push({ occupant, tick: 600 * occupant, seat: occupant % 2 });
  const more = [
    { kind: "warning", text: "The link to your partner was lost. ".repeat(3) },
    { kind: "buttons", buttons: [{ label: "Rejoin" }] },
  ];
  return [0, 1].map(() => {
    const { title, blocks } = menus.resultsPanel();
    headset.panels.menu.show({ title, blocks: [...blocks, ...more] }, headset.tracking);
    const { buttons } = headset.panels.menu;
    buttons.find(({ label }) => label === "Who got out when")?.press();
    return { title, bottom: Math.max(...buttons.map(({ y, height }) => y + height)) };
  });
}

/** As many groups, people and fires as a building may have, in one hall. */
const CROWDED = {
  seed: 1,
  building: {
    format: 1,
    id: "crowded",
    map: [`#X${"#".repeat(48)}`, ...Array(38).fill(`#${".".repeat(48)}#`), "#".repeat(50)],
    groups: Array.from({ length: 16 }, (_, index) => ({
      at: [6 + 5 * (index % 8), 4 + 5 * Math.floor(index / 8)],
      count: index < 12 ? 19 : 18,
    })),
  },
  fires: Array.from({ length: 40 }, (_, index) => ({
    at: [6.25 + 4 * (index % 10), 16.25 + 5 * Math.floor(index / 10)],
    radius: 1.25,
    smoke: 30,
  })),
};

describe.skipIf(!CHROMIUM)("fire drills", () => {
  let server;
  let browser;
  beforeAll(async () => ([server, browser] = await Promise.all([serve(), launchBrowser()])));
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  async function open(opening) {
    const page = await opening;
    onTestFinished(() => page.context().close());
    return page;
  }

  test("are chosen on the front page, and played at a desk and in a headset that loads no other game", async () => {
    const built = readdirSync(join(ROOT, "dist/assets")).map((name) => `assets/${name}`);
    expect(wordsIn(built, "course")).toEqual(WORDS.course);
    const [ofHost, ofGuest] = [watched(), watched()];
    const host = await open(openPage(browser, server.url, { ...SMALL, prepare: ofHost.prepare }));
    await expect.poll(() => ofHost.fetchedOf("course")).not.toEqual([]);
    await host.waitForLoadState("networkidle");
    expect(ofHost.fetchedOf("fire")).toEqual([]);
    await host.getByRole("link", { name: "Warm-up" }).click();

    const guest = await open(openHeadsetPage(browser, await invite(host), { prepare: ofGuest.prepare }));
    await waitForGuest(host);
    await enterVr(guest);
    const players = await Promise.all([atTheDesk(host), inTheHeadset(guest)]);
    for (const page of [host, guest]) await waitForPartner(page, PLAYING);
    const linksOf = () => Promise.all([host, guest].map((page) => page.evaluate(() => links)));
    const links = await linksOf();
    await Promise.all(players.map(clearWing));

    for (const page of [host, guest])
      await waitFor(page, () => tandem.menus.panel.value?.title === "All 15 are out");
    await host.getByRole("img", { name: "Both players' paths" }).waitFor();
    const [facts, guests] = await Promise.all(
      [host, guest].map((page) =>
        page.evaluate(() => tandem.menus.panel.value.blocks.find(({ kind }) => kind === "facts").facts),
      ),
    );
    expect(guests).toEqual(facts);
    expect(facts).toHaveLength(6);
    expect(Object.fromEntries(facts)).toMatchObject({ "Extinguisher uses": "2", Commands: "8" });
    await guest.evaluate(() => vr.press("Who got out when"));
    expect(await guest.evaluate(() => JSON.stringify(tandem.menus.panel.value))).toContain("East classroom");
    expect([ofGuest.fetchedOf("course"), ofGuest.fetchedOf("fire")]).toEqual([[], WORDS.fire]);
    expect(await linksOf()).toEqual(links);
    expect([host.problems, guest.problems]).toEqual([[], []]);
  });

  test("are played by touch, with nothing over the crosshair whichever way the phone is held", async () => {
    const url = `${server.url}?game=fire&rooms=warm-up&seed=1`;
    const page = await open(openPage(browser, url, { ...PHONE, prepare: watched().prepare }));
    const player = new TouchPlayer(page);
    await player.start();
    await player.press("come here");
    await page.getByText("Lesson 2 of 9").waitFor();
    await player.press("Get down");
    await waitFor(page, () => drill().eyes < 1);
    await player.press("Get up");
    await waitFor(page, () => drill().eyes > 1);
    const lift = await player.hold("Spray", 60);
    await waitFor(page, () => drill().jet !== "off" && tandem.view.camera.rotation.x < -0.2);
    await lift();
    await waitFor(page, () => drill().jet === "off");

    for (const viewport of [PHONE.viewport, { width: 360, height: 680 }]) {
      await page.setViewportSize(viewport);
      const misplaced = await page.evaluate(() => {
        const parts = [...document.querySelectorAll(".hud :is(button, .room, .picture, .clock, .crosshair)")];
        const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        const boxes = parts.map((part) => part.getBoundingClientRect());
        const isAstray = (box) =>
          box.right > innerWidth ||
          box.bottom > innerHeight ||
          boxes.some((other) => other !== box && meet(box, other));
        return parts
          .filter((_, index) => isAstray(boxes[index]))
          .map((part) => part.className || part.textContent);
      });
      expect(misplaced).toEqual([]);
    }
    expect(page.problems).toEqual([]);
  });

  test.each([
    ["the school", 40, () => `${server.url}?game=fire&preset=high&seed=1`],
    ["a full hall", 300, () => wholeLinkTo(server.url, "fire", CROWDED)],
  ])("keep to a headset's budget in %s, with %i people and the thickest smoke", async (name, people, url) => {
    const viewport = { width: 160, height: 120 };
    const page = await open(openPage(browser, url(), { viewport, prepare: watched().prepare }));
    await waitFor(page, () => globalThis.tandem?.view.renderer.info.render.frame > 2);
    const before = await page.evaluate(() => links);
    const { calls, triangles, links, occupants } = await page.evaluate(surveyDrill);

    // A headset adds its hands, two panels, a beam, a teleport ring, the vignette, the wheel and the map.
    const IN_VR = 9;
    console.log(`In ${name}, at worst ${calls + IN_VR} draw calls and ${triangles} triangles`);
    expect([occupants, links]).toEqual([people, before]);
    expect(calls + IN_VR).toBeLessThanOrEqual(50);
    expect(triangles).toBeLessThanOrEqual(100_000);

    const pages = await page.evaluate(paintDebrief);
    expect(pages.map(({ title }) => title)).toEqual([`All ${people} are out`, "Who got out when"]);
    for (const { bottom } of pages) expect(bottom).toBeLessThanOrEqual(1280);
    expect(page.problems).toEqual([]);
  });
});
