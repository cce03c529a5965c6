import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { findMeeting } from "../../ecs/games/racket/agents/stroke.ts";
import { bounce } from "../../ecs/games/racket/physics/bounce.ts";
import { arcOf, copyOf } from "../../ecs/games/racket/physics/flight.ts";
import { launchOf } from "../../ecs/games/racket/shot.ts";
import { hallOf } from "../../src/games/racket/view/hall.ts";
import { wholeLinkTo } from "../../src/page/packed-level.ts";
import { content, court, levelOf, repeated } from "../racket/scene.ts";
import { ROOT, serve } from "../support/cli.ts";
import { CHROMIUM, countLinks, launchBrowser, openPage } from "./support/browser.ts";
import { waitFor } from "./support/pair.ts";
import { openRoomPage } from "./support/room-player.ts";
import { PHONE } from "./support/touch-player.ts";
import { enterVr } from "./support/vr-player.ts";

// Each player waits where the ball will come, so that no test has to be quick.
const [SHOT] = repeated(1, [0.1, -0.9], 9);
const ELSEWHERE = repeated(1, [-0.6, -0.9], 9);
const { ball: MET } = findMeeting(court, { ...launchOf(court, SHOT), phase: "coming" }, 0);

/** Runs in the page. */
function installDrill() {
  globalThis.gym = () => tandem.world.components.Gym.get(tandem.world.components.Gym.entities[0]);
  globalThis.outcomes = () => gym().tallies.flatMap(({ balls }) => balls.map(({ outcome }) => outcome));
  globalThis.onScreen = ({ x, y, z }) => {
    const at = tandem.view.camera.position.clone().set(x, y, z).project(tandem.view.camera);
    return [((1 + at.x) * innerWidth) / 2, ((1 - at.y) * innerHeight) / 2];
  };
}

/** Runs in the page. `beat` sends a measurement's bytes. */
function installSensor() {
  const measurement = Object.assign(new EventTarget(), { startNotifications: async () => {} });
  const named = (wanted, thing) => async (name) =>
    name === wanted ? thing : Promise.reject(new Error(name));
  const service = { getCharacteristic: named("heart_rate_measurement", measurement) };
  const gatt = { connect: async () => ({ getPrimaryService: named("heart_rate", service) }) };
  const requestDevice = ({ filters }) =>
    named("heart_rate", Object.assign(new EventTarget(), { gatt }))(filters[0].services[0]);
  Object.defineProperty(navigator, "bluetooth", { value: { requestDevice } });
  setInterval(() => {
    measurement.value = new DataView(Uint8Array.from(globalThis.bytes ?? []).buffer);
    measurement.dispatchEvent(new Event("characteristicvaluechanged"));
  }, 100);
}

describe.skipIf(!CHROMIUM)("racket drills", () => {
  let server;
  let browser;
  beforeAll(async () => ([server, browser] = await Promise.all([serve(), launchBrowser()])));
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  const linkTo = (shots) => wholeLinkTo(server.url, "racket", levelOf(shots));

  async function open({ onTestFinished }, url, { scripts = [], opener = openPage, ...options } = {}) {
    const paths = [];
    const prepare = async (context) => {
      context.on("request", (request) => paths.push(new URL(request.url()).pathname));
      for (const script of [installDrill, countLinks, ...scripts]) await context.addInitScript(script);
    };
    const page = await opener(browser, url, { prepare, ...options });
    onTestFinished(() => page.context().close());
    page.hasFetched = (words) =>
      paths.some(
        (path) =>
          /\.js$|content/.test(path) && readFileSync(join(ROOT, "dist", path), "utf8").includes(words),
      );
    page.button = (name) => page.getByRole("button", { name });
    return page;
  }

  test.concurrent("the mouse returns, mishits and loses balls, with a sensor on, and a friend's phone plays the link", async (context) => {
    // The third comes far enough beside the pointer to go wide.
    const shots = [SHOT, ...ELSEWHERE, ...repeated(1, [0.335, -0.9], 9)];
    const page = await open(context, linkTo(shots), { scripts: [installSensor] });
    await page.button("Heart-rate sensor: connect").click();
    await page.button("Heart-rate sensor: on").waitFor();
    await page.evaluate(() => {
      globalThis.bytes = [0, 118];
      // As if it had warmed up.
      tandem.world.tick += 1800;
      gym().dueTick += 1800;
    });
    const at = await page.evaluate((at) => onScreen(at), MET.at);
    await page.button("Start").focus();
    await page.mouse.move(...at);
    await page.keyboard.press("Enter");
    const heard = (beats) =>
      waitFor(
        page,
        (beats) => tandem.world.components.Intent.get(tandem.world.players[0]).heartRate === beats,
        beats,
      );
    await heard(118);
    await page.evaluate(() => void Object.assign(globalThis, { bytes: [1, 118, 0] }));
    await page.getByText("1 of 3 returned").waitFor();
    expect((await page.evaluate(() => outcomes())).sort()).toEqual(["lost", "mistake", "returned"]);
    expect(await page.getByRole("dialog").innerText()).toMatch(
      /Lost shots\s+1\s+Mistakes\s+1.*Mean heart rate\s+118/s,
    );
    expect(await page.evaluate(() => JSON.stringify({ ...localStorage }))).not.toMatch(/118|heart/i);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.button("Save heart rate").click(),
    ]);
    expect(readFileSync(await download.path(), "utf8")).toMatch(/^time,heart rate\r\n(\S+Z,118\r\n)+$/);
    const { link } = await page.evaluate(() =>
      tandem.menus.panel.value.blocks.find(({ kind }) => kind === "link"),
    );
    await page.button("Progress").click();
    await page.getByRole("row", { name: /3 33%/ }).waitFor();

    const phone = await open(context, link, PHONE);
    await phone.getByText("Your friend returned 1.").waitFor();
    expect(await phone.evaluate(() => gym().drills[0])).toEqual(shots);
    const [x, y] = await phone.evaluate((at) => onScreen(at), MET.at);
    // So that the first ball waits for the finger.
    await phone.evaluate(() => void Object.assign(gym(), { dueTick: Number.POSITIVE_INFINITY }));
    await phone.button("Start").tap();
    await phone.button("Menu").waitFor();
    await phone.touchscreen.tap(x, y + 48);
    await phone.evaluate(() => void Object.assign(gym(), { dueTick: tandem.world.tick + 5 }));
    await phone.getByRole("heading", { name: "A draw" }).waitFor();
    expect([...page.problems, ...phone.problems]).toEqual([]);
  });

  test.concurrent("a controller blocks a ball back and buzzes, in a boundary that narrows the drill, within the budget", async (context) => {
    // Fast enough for a racket that is held still to send it back.
    const smash = { at: [0, 1.5, 0.45], velocity: [0, -14, -0.9], spin: [0, 0, 0] };
    const shots = [{ ...SHOT, bounce: [0, -1], stroke: smash }, ...repeated(1, [0.7, -0.6], 9)];
    const { ball } = findMeeting(court, { ...launchOf(court, shots[0]), phase: "coming" }, 0);
    const normalAt = (pitch) => ({ x: 0, y: Math.sin(pitch), z: -Math.cos(pitch) });
    const pitch = Array.from({ length: 60 }, (_, step) => step / 100).find((each) => {
      const blocked = copyOf(ball);
      bounce(blocked, 0.02, court.racket, normalAt(each));
      const { landing, clearance } = arcOf(court, blocked);
      return clearance > 0.06 && landing.z < -0.2;
    });
    expect(pitch).toBeDefined();
    const boundary = [
      [-0.9, -1],
      [0.9, -1],
      [0.9, 0.6],
      [-0.9, 0.6],
    ];
    const page = await open(context, linkTo(shots), { opener: openRoomPage, boundary });
    await enterVr(page);
    await page.evaluate(() => walker.says("narrowed to"));
    await page.evaluate(() => void Object.assign(gym(), { dueTick: Number.POSITIVE_INFINITY }));
    for (const label of ["Grip tilt", "Start"]) await page.evaluate((label) => vr.press(label), label);
    const before = await page.evaluate(
      async ([at, normal]) => {
        const { racket } = tandem.view.set;
        const { position, quaternion, inputSource } = vr.device.controllers.right;
        // Pressing a button ends by turning the controller, which the racket has to follow first.
        await walker.frame().then(walker.frame).then(walker.frame);
        const face = racket.position.clone().set(1, 0, 0).applyQuaternion(racket.quaternion);
        const turn = racket.quaternion.clone().setFromUnitVectors(face, normal);
        quaternion.set(...turn.multiply(turn.clone().set(...quaternion.quat)).toArray());
        await vr.ticks(3).then(walker.frame).then(walker.frame);
        position.set(
          position.x + at.x - racket.position.x,
          position.y + at.y - racket.position.y,
          position.z + at.z - racket.position.z,
        );
        for (let frame = 0; frame < 10; frame++) await walker.frame();
        globalThis.pulses = [];
        inputSource.gamepad.hapticActuators[0].pulse = (...pulse) => pulses.push(pulse);
        gym().dueTick = tandem.world.tick;
        return links;
      },
      [ball.at, normalAt(pitch)],
    );
    await page.evaluate(() => walker.says("1 of 2 returned"));
    expect(await page.evaluate(() => [pulses[0], gym().tallies[0].narrowed < 0.7, links])).toEqual([
      [0.8, 25],
      true,
      before,
    ]);
    await page.evaluate(() => walker.says("narrowed to"));
    expect(
      await page.evaluate(() =>
        Math.max(...tandem.headset.panels.menu.buttons.map(({ y, height }) => y + height)),
      ),
    ).toBeLessThan(1280);
    await page.evaluate(() => vr.press("Grip twist"));
    await page.evaluate(() => void tandem.headset.exit());
    await page.button("Same again").waitFor();
    await page.button("Enter VR").waitFor();
    expect(page.problems).toEqual([]);
  });

  test("the card leads to it, it alone is fetched, its goal can be chosen, and it keeps to a headset's budget", async (context) => {
    const page = await open(context, server.url);
    await page.button("Together").waitFor();
    expect(["StepToBall", "Grip tilt: "].filter(page.hasFetched)).toEqual([]);
    await page.getByRole("link", { name: "Adaptive" }).click();
    await page.button("Hold me near: 70% returned").click();
    await page.getByText("hold you near 80% returned").waitFor();
    expect(["StepToBall", "SeekRobot", "SomeoneNeedsFetching"].map(page.hasFetched)).toEqual([
      true,
      false,
      false,
    ]);
    const { calls, triangles } = await page.evaluate(() => {
      const { view } = tandem;
      view.setFrameLoop(null);
      view.scene.traverse((object) =>
        Object.assign(object, { frustumCulled: false }, object.isInstancedMesh && { count: 32 }),
      );
      view.render();
      return view.renderer.info.render;
    });
    // A headset adds its hands, two panels and a beam.
    const IN_VR = 5;
    console.log(`At worst ${calls + IN_VR} draw calls and ${triangles} triangles`);
    expect([calls + IN_VR <= 50, triangles <= 100_000, page.problems]).toEqual([true, true, []]);
  });

  test("an upright phone has room for the cards, and sees mini tennis from inside its hall", async (context) => {
    const page = await open(context, server.url, { ...PHONE, viewport: { width: 360, height: 700 } });
    await page.button("Together").waitFor();
    expect(await page.evaluate(() => [innerWidth, document.documentElement.scrollWidth])).toEqual([360, 360]);
    await page.getByRole("link", { name: "Mini tennis" }).click();
    await page.button("Start").waitFor();
    await waitFor(page, () => tandem.view.camera.position.z > 0);
    const { y, z } = await page.evaluate(() => ({ ...tandem.view.camera.position }));
    const hall = hallOf(content.courts.get("mini-tennis"));
    expect([y < hall.y, z < hall.z, page.problems]).toEqual([true, true, []]);
  });

  test("the studio shows the bounces changing with the targets, and replays a recording", async (context) => {
    const page = await open(context, `${server.url}studio.html#racket`, {
      viewport: { width: 1100, height: 700 },
    });
    const across = () =>
      page.locator("svg g").evaluateAll((all) => all.map((each) => each.transform.baseVal[0].matrix.e));
    await page.getByText("distance 0.50, speed 0.50").waitFor();
    expect(Math.max(...(await across()))).toBeGreaterThan(100);
    await page.getByLabel("Side").selectOption("left");
    await page.getByLabel("Distance").fill("0.3");
    await page.getByText("distance 0.30, speed 0.50").waitFor();
    expect(Math.max(...(await across()))).toBeLessThan(0);
    expect(await page.getByLabel("Link to play").inputValue()).toMatch(/game=racket#level=/);
    await page.getByLabel("Distance").fill("1");
    await page.getByText("distance 1 is out of reach: with side left").waitFor();
    await page.getByRole("link", { name: "Recordings" }).click();
    await page
      .getByLabel("Open a recording")
      .setInputFiles(join(ROOT, "test/fixtures/racket-format-1/recording.json"));
    await page.getByLabel("Speed").selectOption("8×");
    await page.getByText("Returned: 4 of 4").waitFor();
    expect(page.problems).toEqual([]);
  });
});
