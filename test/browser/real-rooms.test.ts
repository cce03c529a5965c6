import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { unzipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { wholeLinkTo } from "../../src/page/packed-level.ts";
import { clearanceOf, clearingIn } from "../fit/geometry.ts";
import { SCANS, scannedSpace } from "../fit/scans.ts";
import { ROOT, tandem as runTandem, scratchFolder, serve } from "../support/cli.ts";
import { CHROMIUM, countLinks, launchBrowser, openPage } from "./support/browser.ts";
import { DeskPlayer } from "./support/desk-player.ts";
import { SMALL, waitFor } from "./support/pair.ts";
import { installFitted, openRoomPage } from "./support/room-player.ts";
import { PHONE, TouchPlayer } from "./support/touch-player.ts";
import { enterVr } from "./support/vr-player.ts";

const rectangle = (left, top, right, bottom) => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

const press = (page, label) => page.evaluate((label) => vr.press(label), label);
const told = (page, words) => page.evaluate((words) => walker.says(words), words);
const mark = (page, ...place) => page.evaluate((place) => walker.mark(...place), place);

/** Runs in the page. */
function stateOfPlay() {
  const { world, view, menus, headset } = tandem;
  return {
    tick: world.tick,
    isHidden: view.set.isHidden,
    isOpen: menus.isOpen,
    isOutlined: headset.body.outline.isShowing,
  };
}

describe.skipIf(!CHROMIUM)("levels fitted to a real room", () => {
  let server;
  let browser;
  beforeAll(async () => ([server, browser] = await Promise.all([serve(), launchBrowser()])));
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  /** A test that runs beside another has to give its own `context`. */
  async function open(opening, context = { onTestFinished }) {
    const page = await opening;
    context.onTestFinished(() => page.context().close());
    return page;
  }

  const linkTo = (play, rounds = 1, more = {}) =>
    wholeLinkTo(server.url, "fit", { seed: 1, play, rounds, space: "lounge", ...more });

  async function startIn(url, room, context) {
    const page = await open(openRoomPage(browser, url, room), context);
    if (room.bare) await page.evaluate(() => Object.assign(vr.device, { primaryInputMode: "hand" }) && 0);
    await enterVr(page);
    return page;
  }

  test.concurrent.for([
    [SCANS[0], "treasure", "controllers", 1],
    [SCANS[1], "robots", "bare hands", 1],
    [SCANS[2], "treasure", "bare hands", 1],
    [SCANS[3], "robots", "controllers", 1],
    [SCANS[4], "treasure", "controllers", 2],
  ])("%s is scanned, confirmed and walked, for %s with %s", async ([scan, play, hands, rounds], context) => {
    const space = scannedSpace(scan);
    const standing = clearingIn(space);
    const prepare = (context) => context.addInitScript(countLinks);
    const page = await startIn(
      linkTo(play, rounds),
      {
        scan,
        standing,
        prepare,
        bare: hands === "bare hands",
      },
      context,
    );
    await told(page, "your headset's scan");
    expect(await page.evaluate(stateOfPlay)).toEqual({
      tick: 0,
      isHidden: true,
      isOpen: true,
      isOutlined: true,
    });
    expect(await page.evaluate(() => vr.device.activeSession.environmentBlendMode)).toBe("alpha-blend");
    await press(page, "It matches");
    await press(page, "Start");
    const placeRig = () => [...tandem.view.rig.position.toArray(), tandem.view.rig.rotation.y, links];
    const rig = await page.evaluate(placeRig);
    await page.evaluate(() => walker.play());
    await told(page, "New layouts");

    const { trail, level, tallies, kept } = await page.evaluate(() => ({
      trail: walker.trail,
      level: fitted.area().level,
      tallies: fitted.area().tallies,
      kept: JSON.parse(localStorage["tandem.spaces"]).spaces,
    }));
    expect(level.space.obstacles.map(({ label }) => label).sort()).toEqual(
      space.obstacles.map(({ label }) => label).sort(),
    );
    expect(kept).toEqual([{ ...level.space, title: "Scanned room" }]);
    expect(Math.hypot(level.standing[0] - standing[0], level.standing[1] - standing[1])).toBeLessThan(0.01);
    expect(clearanceOf([standing, ...trail], space)).toBeGreaterThan(0.15);
    expect(Math.min(...tallies.map(({ nearestReal }) => nearestReal))).toBeCloseTo(
      clearanceOf([standing, ...trail], space),
      1,
    );
    expect(tallies.map(({ agentTicks }) => agentTicks)).toEqual(Array(rounds).fill(0));
    expect(await page.evaluate(placeRig)).toEqual(rig);
    expect(page.problems).toEqual([]);
  });

  test.concurrent("a boundary is corrected, sticks move nothing, a warning shows, and every doubt stops the game", async (context) => {
    const page = await startIn(
      `${server.url}?game=fit&preset=treasure&seed=1`,
      {
        boundary: rectangle(-2, -1.5, 2, 1.5),
        opaque: true,
      },
      context,
    );
    await told(page, "your play boundary");
    await press(page, "Correct it");
    await mark(page, 1, 0.7, -1.5);
    await mark(page, 2, 0.75, -0.5);
    await press(page, "Done");
    await press(page, "It matches");
    await press(page, "Start");
    const [table] = await page.evaluate(() => fitted.area().level.space.obstacles);
    expect(table.height).toBeCloseTo(0.8, 1);
    expect(
      table.outline.map((place) => place.map((metres) => Math.round(100 * metres) / 100)).sort(),
    ).toEqual(rectangle(1, -1.5, 2, -0.5).sort());

    const whereAmI = () => [vr.look().at, tandem.view.rig.position.toArray(), tandem.view.rig.rotation.y];
    const before = await page.evaluate(whereAmI);
    await page.evaluate(async () => {
      const sticks = Object.values(vr.device.controllers);
      for (const controller of sticks) controller.updateAxes("thumbstick", 0.7, -0.7);
      await vr.ticks(20);
      for (const controller of sticks) controller.updateAxes("thumbstick", 0, 0);
      await vr.ticks(20);
    });
    expect(await page.evaluate(whereAmI)).toEqual(before);

    const isWarned = (wanted) =>
      page.evaluate(
        (wanted) => vr.until(() => tandem.headset.body.outline.isShowing === wanted, "be warned"),
        wanted,
      );
    await isWarned(false);
    // Over the table there is nothing to hit.
    await page.evaluate(() => walker.putHand({ x: 1.1, y: 1.3, z: -0.7 }).then(() => vr.ticks(3)));
    await isWarned(false);
    await page.evaluate(() => walker.putHand({ x: 0.9, y: 0.7, z: -0.7 }));
    await isWarned(true);
    await page.evaluate(() => walker.putHand({ x: 0.1, y: 1.3, z: -0.35 }));
    await isWarned(false);
    await page.evaluate(async () => {
      vr.device.quaternion.set(Math.sin(-0.3), 0, 0, Math.cos(-0.3));
      await vr.until(() => tandem.headset.body.boards.inventory.mesh.visible, "see the inventory");
      vr.device.quaternion.set(0, 0, 0, 1);
      await walker.stepTo({ x: 0, z: 1.25 });
    });
    await isWarned(true);
    await page.evaluate(() => walker.stepTo({ x: 0, z: 0 }));

    const world = await page.evaluateHandle(() => tandem.world);
    const lose = async () => {
      const { getViewerPose } = IWER.XRFrame.prototype;
      IWER.XRFrame.prototype.getViewerPose = function (space) {
        return Object.defineProperty(getViewerPose.call(this, space), "emulatedPosition", { value: true });
      };
      await walker.says("does not know where it is");
      IWER.XRFrame.prototype.getViewerPose = getViewerPose;
    };
    const takeOff = async () => {
      const session = vr.device.activeSession;
      const changed = () =>
        new Promise((resolve) => session.addEventListener("visibilitychange", resolve, { once: true }));
      vr.device.updateVisibilityState("hidden");
      await changed();
      vr.device.updateVisibilityState("visible");
    };
    const comeBack = async () => {
      await page.evaluate(() => vr.device.activeSession.end());
      await enterVr(page);
    };
    for (const [words, disturb] of [
      ["was recentred", () => page.evaluate(() => vr.device.recenter())],
      ["lost its place", () => page.evaluate(lose)],
      ["lost its place", () => page.evaluate(() => void vr.device.position.set(-1.4, 1.6, 0))],
      ["headset was off", () => page.evaluate(takeOff)],
      ["left the room's outline", () => page.evaluate(() => walker.stepTo({ x: 0, z: 1.7 }))],
      ["your play boundary", comeBack],
    ]) {
      await disturb();
      await told(page, words);
      const stopped = await page.evaluate(stateOfPlay);
      expect(stopped).toMatchObject({ isHidden: true, isOpen: true, isOutlined: true });
      // The menu button is no way round it.
      await page.evaluate(() => vr.tap("right", "b-button"));
      expect(await page.evaluate(stateOfPlay)).toEqual(stopped);
      await page.evaluate(() => walker.stepTo({ x: 0, z: 0 }));
      await press(page, "It matches");
      await press(page, "Resume");
      await waitFor(page, (tick) => tandem.world.tick > tick && !tandem.view.set.isHidden, stopped.tick);
    }
    expect(await page.evaluate((world) => tandem.world === world, world)).toBe(true);
    expect(page.problems).toEqual([]);
  });

  test.concurrent("a room is drawn by hand, and lined up again when it is next somewhere else", async (context) => {
    // An L, at an angle to the play area.
    const laidAt =
      (angle, across, down) =>
      ([x, z]) => [
        across + x * Math.cos(angle) - z * Math.sin(angle),
        down + x * Math.sin(angle) + z * Math.cos(angle),
      ];
    const [floor, couch] = [
      [rectangle(0, 0, 3.6, 2.4), rectangle(0, 2, 1.8, 3.4)],
      rectangle(2.4, 0, 3.6, 0.7),
    ];
    const spaceAt = (lay) => ({
      floor: floor.map((outline) => outline.map(lay)),
      obstacles: [{ outline: couch.map(lay) }],
    });
    const markAt = (lay, place, y = 1) => mark(page, lay(place)[0], y, lay(place)[1]);
    const first = laidAt(0.5, -0.5, -1.8);
    const page = await startIn(linkTo("treasure"), { opaque: true }, context);
    await told(page, "any place on a wall");
    for (const place of [
      [0.5, 0],
      [0.7, 0],
    ])
      await markAt(first, place);
    await told(page, "too close together");
    for (const place of [
      [2, 0],
      [0, 0],
      [9, 9],
    ])
      await markAt(first, place);
    await press(page, "Undo");
    await markAt(first, [1, 1]);
    await press(page, "Done");
    await told(page, "too small");
    await press(page, "Correct it");
    await press(page, "Floor");
    for (const place of floor.flatMap((outline) => [outline[0], outline[2]])) await markAt(first, place);
    await press(page, "Furniture");
    for (const place of [couch[1], couch[3]]) await markAt(first, place, 0.8);
    await press(page, "Done");
    await press(page, "It matches");

    // As after a recentre on a headset that gives no hint of it.
    const second = laidAt(-2, 2.6, 2);
    await page.evaluate(() => vr.device.recenter());
    await told(page, "was recentred");
    await page.evaluate(([x, z]) => walker.stepTo({ x, z }), second([1, 1.2]));
    await told(page, "Line it up before you go on");
    expect(
      await page.evaluate(() => tandem.headset.panels.menu.buttons.map(({ label }) => label)),
    ).not.toContain("It matches");
    await press(page, "Line it up");
    for (const place of [
      [0, 0],
      [3, 0],
    ])
      await markAt(second, place);
    await told(page, "3.00 m apart, and that wall is 3.60 m long");
    for (const place of [
      [0, 0],
      [3.6, 0],
    ])
      await markAt(second, place);
    // Looking at the other ways, and taking none, changes nothing.
    for (const label of ["Another way", "Draw it by hand", "Another way", "Back", "It matches", "Start"])
      await press(page, label);
    await page.evaluate(() => walker.trail.splice(0) && walker.play());
    expect(clearanceOf(await page.evaluate(() => walker.trail), spaceAt(second))).toBeGreaterThan(0.15);
    expect(await page.evaluate(() => JSON.parse(localStorage["tandem.spaces"]).spaces.length)).toBe(1);
    expect(page.problems).toEqual([]);
  });

  test("a study is walked in the real room, from consent to its report", async () => {
    const folder = scratchFolder({
      "mod/presets/short.json": JSON.stringify({
        format: 1,
        id: "short",
        title: "Short",
        play: "treasure",
        rounds: 1,
        variation: 0,
        space: "lounge",
      }),
      "mod/studies/walk.json": JSON.stringify({
        format: 1,
        id: "walk",
        title: "A walk",
        consent: "Will you?",
        practice: null,
        conditions: [
          { id: "one", preset: "short" },
          { id: "two", preset: "short" },
        ],
        items: ["I was there."],
        scale: { points: 3, low: "no", high: "yes" },
      }),
    });
    const own = await serve(["--game", "fit", "--content", join(folder, "mod")]);
    onTestFinished(() => own.stop());
    const boundary = rectangle(-1, -0.9, 1, 0.9);
    const page = await open(
      openRoomPage(browser, `${own.url}?game=fit&study=walk&pair=1`, { boundary, opaque: true }),
    );
    await page.getByRole("button", { name: "I agree" }).click();
    await enterVr(page);
    await press(page, "It matches");
    for (const score of ["2", "3"]) {
      await press(page, "Start");
      await page.evaluate(() => walker.play());
      await press(page, score);
    }
    await told(page, "The study is over");
    expect(await page.evaluate(() => tandem.party.microphone)).toBeUndefined();
    await page.evaluate(() => vr.device.activeSession.end());
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "Save the recordings" }).click(),
    ]);
    const files = unzipSync(readFileSync(await download.path()));
    const runs = Object.entries(files).map(([name, bytes]) => {
      writeFileSync(join(folder, basename(name)), bytes);
      return JSON.parse(Buffer.from(bytes).toString());
    });
    runs.sort((a, b) => a.study.position - b.study.position);
    expect(runs.map(({ study, level, finished }) => [study.answers, level.space.floor, finished])).toEqual([
      [[[2]], [boundary], 1],
      [[[3]], [boundary], 1],
    ]);
    const report = runTandem(
      ["report", ...Object.keys(files).map((name) => basename(name)), "--out", "report"],
      folder,
    );
    expect(report).toMatchObject({ status: 0 });
    expect(readFileSync(join(folder, "report/levels.csv"), "utf8")).toMatch(/nearestReal/);

    await page.goto(`${own.url}studio.html#recordings`);
    await page.getByRole("button", { name: "Replay" }).first().click();
    await page.getByText(/Round 1\. \d\.\d\d m from a real thing/).waitFor();
    expect(page.problems).toEqual([]);
  });

  /** Turns the view to a thing. */
  async function lookAt(player, thing) {
    await player.face([thing.x, thing.z]);
    const up = await player.page.evaluate(({ x, y, z }) => {
      const { Pose, Intent } = tandem.world.components;
      const [me, { eyes, pitch }] = [Pose.get(tandem.world.players[0]), Intent.get(tandem.world.players[0])];
      return Math.max(-1.4, Math.atan2(y - eyes, Math.hypot(x - me.x, z - me.z))) - pitch;
    }, thing);
    await player.turn(0, up);
    await player.page.evaluate(async () => {
      for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
      const tick = probe.now();
      await probe.when(() => probe.now() > tick, "look");
    });
  }

  const NOOK = { space: { format: 1, floor: [rectangle(0, 0, 2.6, 2.2)] }, targets: { variation: 0 } };

  test("the treasure is found with the keyboard, and the fences hold", async () => {
    const page = await open(
      openPage(browser, linkTo("treasure", 1, NOOK), {
        ...SMALL,
        prepare: (context) => context.addInitScript(installFitted),
      }),
    );
    const desk = new DeskPlayer(page);
    await desk.start();
    const { tick } = await desk.look();
    await desk.walkTo([-5, -5], (seen) => seen.tick > tick + 120);
    let crouches = 0;
    for (
      let thing = await page.evaluate(() => fitted.next());
      thing;
      thing = await page.evaluate(() => fitted.next())
    ) {
      await desk.walkTo([thing.x, thing.z], ({ at }) => Math.hypot(at[0] - thing.x, at[1] - thing.z) < 0.7);
      await lookAt(desk, thing);
      if (thing.y < 0.3) {
        await page.getByText("Get down to reach it").waitFor();
        await page.keyboard.press("Space");
        await waitFor(page, () => tandem.menus.hud.value.isLow);
        await lookAt(desk, thing);
        crouches++;
      }
      await page.keyboard.press("KeyE");
      await waitFor(page, (thing) => fitted.next()?.thing !== thing, thing.thing);
      if (thing.y < 0.3) await page.keyboard.press("Space");
      await waitFor(page, () => !tandem.menus.hud.value.isLow);
    }
    await page.getByRole("img", { name: "2 of 2 stars" }).waitFor();
    expect(crouches).toBe(1);

    await desk.press("Robots");
    await page.getByText("Destroy them with your laser").waitFor();
    expect(await page.evaluate(() => fitted.area().level.space.floor)).toEqual(NOOK.space.floor);
    // That level has a seed of its own, and crates to hide behind.
    await page.goto("about:blank");
    await page.goto(linkTo("robots", 1, NOOK));
    await desk.start();
    await page.keyboard.down("KeyE");
    await desk.until(async () => {
      const robot = await page.evaluate(() => fitted.next());
      if (robot) await lookAt(desk, robot);
      return page.evaluate(() => fitted.area().tallies[0].hits >= 1);
    }, "hit a robot");
    expect(page.problems).toEqual([]);
  });

  test("the card leads to it, it alone is fetched, and a phone can fire and get down", async () => {
    const paths = [];
    const prepare = async (context) => {
      context.on("request", (request) => paths.push(new URL(request.url()).pathname));
      await context.addInitScript(installFitted);
    };
    const hasFetched = (words) =>
      paths.some(
        (path) =>
          /\.js$|content/.test(path) && readFileSync(join(ROOT, "dist", path), "utf8").includes(words),
      );
    const page = await open(openPage(browser, server.url, { ...PHONE, prepare }));
    await page.getByRole("button", { name: "Together" }).waitFor();
    expect(["Does this match your room?", "SeekRobot"].filter(hasFetched)).toEqual([]);
    await page.getByRole("link", { name: "Robots" }).tap();
    const player = new TouchPlayer(page);
    await player.start();
    expect(["Does this match your room?", "SeekRobot", "SomeoneNeedsFetching"].map(hasFetched)).toEqual([
      true,
      true,
      false,
    ]);
    await player.press("Get down");
    const lift = await player.hold("Fire");
    await waitFor(
      page,
      () => fitted.area().tallies[0].shots > 1 && fitted.area().tallies[0].crouchedTicks > 0,
    );
    await lift();
    expect(page.problems).toEqual([]);
  });

  test.each([
    ["the largest scan", "treasure", () => scannedSpace("office_large")],
    ["the largest hall", "robots", () => ({ format: 1, floor: [rectangle(0, 0, 30, 30)] })],
  ])("%s keeps to a headset's budget", async (name, play, space) => {
    const page = await open(
      openPage(browser, linkTo(play, 1, { space: space() }), { viewport: { width: 160, height: 120 } }),
    );
    await waitFor(page, () => globalThis.tandem?.view.renderer.info.render.frame > 2);
    const { calls, triangles } = await page.evaluate(() => {
      const { view } = tandem;
      view.setFrameLoop(null);
      // As if all of it were in view at once.
      view.scene.traverse((object) => Object.assign(object, { frustumCulled: false }));
      view.render();
      return view.renderer.info.render;
    });
    // A headset adds its hands, two panels, a beam, the laser, the outline and the two boards.
    const IN_VR = 9;
    console.log(`In ${name}, at worst ${calls + IN_VR} draw calls and ${triangles} triangles`);
    expect(calls + IN_VR).toBeLessThanOrEqual(50);
    expect(triangles).toBeLessThanOrEqual(100_000);
  });

  test("the studio draws a room, keeps it, and gives its level", async () => {
    const page = await open(
      openPage(browser, `${server.url}studio.html#fit`, { viewport: { width: 1200, height: 800 } }),
    );
    const button = (name) => page.getByRole("button", { name, exact: true });
    const kept = () => page.evaluate(() => JSON.parse(localStorage["tandem.spaces"]).spaces);
    const drag = async (...places) => {
      const [from, to] = await page
        .getByLabel("The room", { exact: true })
        .evaluate(
          (svg, places) =>
            places.map(([x, z]) => new DOMPoint(x, z).matrixTransform(svg.getScreenCTM()).toJSON()),
          places,
        );
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 2 });
      await page.mouse.up();
    };
    await button("New").click();
    await page.getByRole("status").getByText("m² of ground").waitFor();
    await button("Draw furniture").click();
    await drag([1, 0], [3, 0.9]);
    await page.getByLabel("Height, m").fill("0.8");
    await page.getByLabel("Label", { exact: true }).fill("<b>couch</b>");
    await page.keyboard.press("Tab");
    await drag([2, 0.5], [1, 0.5]);
    await page.getByLabel("Its level").waitFor();
    const room = {
      format: 1,
      title: "My room",
      floor: [rectangle(0, 0, 4, 3)],
      obstacles: [{ outline: rectangle(0, 0, 2, 0.9), height: 0.8, label: "<b>couch</b>" }],
    };
    expect(await kept()).toEqual([room]);

    await drag([3, 2], [3, 2]);
    await drag([4, 0], [-0.5, 2]);
    await page.getByText("Floor 1: this outline crosses itself").waitFor();
    await button("Undo").click();
    await page.reload();
    const [download] = await Promise.all([page.waitForEvent("download"), button("Download room").click()]);
    expect([download.suggestedFilename(), JSON.parse(readFileSync(await download.path(), "utf8"))]).toEqual([
      "my-room.json",
      room,
    ]);
    const choose = (space) =>
      page.getByLabel("Open a file").setInputFiles({
        name: "room.json",
        mimeType: "application/json",
        buffer: Buffer.from(JSON.stringify(space)),
      });
    await choose({ format: 1, floor: [rectangle(0, 0, 400, 300)] });
    await page.getByText(/room\.json.*centimetres/).waitFor();
    await choose(room);
    await expect.poll(async () => (await kept()).map(({ title }) => title)).toEqual(["My room 2", "My room"]);

    await page.goto(await page.getByLabel("Link to play").inputValue());
    await button("Start").waitFor();
    expect(await page.evaluate(() => tandem.party.session.level.space.obstacles)).toEqual(room.obstacles);
    expect(page.problems).toEqual([]);
  });
});
