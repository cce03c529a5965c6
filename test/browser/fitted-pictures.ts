import { wholeLinkTo } from "../../src/page/packed-level.ts";
import { clearingIn } from "../fit/geometry.ts";
import { scannedSpace } from "../fit/scans.ts";
import { drawOneTriangleOfEach } from "./support/browser.ts";
import { CARD } from "./support/pictures.ts";
import { openRoomPage } from "./support/room-player.ts";
import { enterVr } from "./support/vr-player.ts";

const SCANS = { treasure: "music_room", robots: "music_room", confirm: "living_room" };
const SIZE = { width: 1000, height: 620 };

/** Runs in the page before the game. Frames are drawn in part, but for the one that a picture is taken of. */
function keepDrawing() {
  const gl = WebGL2RenderingContext.prototype;
  const whole = { clear: gl.clear, drawArrays: gl.drawArrays, drawElements: gl.drawElements };
  globalThis.drawWhole = (draw) => {
    const parts = Object.fromEntries(Object.keys(whole).map((name) => [name, gl[name]]));
    Object.assign(gl, whole);
    draw();
    Object.assign(gl, parts);
  };
}

/** Runs in the page. What the emulated headset shows, over its picture of the real room. */
function photograph({ width, height, quality }) {
  const { view } = tandem;
  return new Promise((resolve) => {
    view.render = () => {
      delete view.render;
      const picture = Object.assign(document.createElement("canvas"), { width, height });
      const pen = Object.assign(picture.getContext("2d"), { imageSmoothingQuality: "high" });
      drawWhole(() => {
        drawRoom();
        pen.drawImage(vr.device.sem.environmentCanvas, 0, 0, width, height);
        view.render();
        pen.drawImage(view.canvas, 0, 0, width, height);
      });
      resolve(picture.toDataURL("image/jpeg", quality).split(",")[1]);
    };
  });
}

/** Runs in the page. */
async function lookAt([x, y, z]) {
  const { camera } = tandem.view;
  const eye = new camera.constructor();
  eye.position.copy(vr.device.position);
  eye.lookAt(x, y, z);
  vr.device.quaternion.set(...eye.quaternion.toArray());
  for (let frame = 0; frame < 5; frame++) await walker.frame();
}

/** Runs in the page. Walks to open ground with the best view of the things to be found, and gives where the nearest is. */
async function findView() {
  const { world, headset } = tandem;
  const { Treasure, Robot, Pose } = world.components;
  const { cover, passages } = fitted.area().round;
  const things = [...Treasure.entities, ...Robot.entities].map((each) => ({
    ...Pose.get(each),
    y: Robot.find(each)?.hover ?? Pose.get(each).y,
  }));
  const views = passages.cells.flatMap((cell) => {
    const eye = { ...passages.grid.centreOf(cell), y: 1.6 };
    const seen = things.filter(
      (thing) => Math.hypot(thing.x - eye.x, thing.z - eye.z) > 1.3 && cover.isInSight(eye, thing),
    );
    const yawOf = (thing) => Math.atan2(thing.x - eye.x, thing.z - eye.z);
    return seen.map((target) => {
      const inView = seen.filter((thing) => Math.cos(yawOf(thing) - yawOf(target)) > 0.75);
      return {
        eye,
        target,
        worth:
          inView.length +
          passages.grid.links[cell] / 255 -
          0.3 * Math.hypot(target.x - eye.x, target.z - eye.z),
      };
    });
  });
  const { eye, target } = views.reduce((best, each) => (each.worth > best.worth ? each : best));
  for (const part of [headset.panels.hint.mesh, headset.body.outline.root.children[0]])
    part.material.visible = false;
  await walker.stepTo({ ...walker.real(eye), y: 1.6 });
  return walker.real(target).toArray();
}

async function startAndLook(page) {
  for (const label of ["It matches", "Start"]) await page.evaluate((label) => vr.press(label), label);
  const target = await page.evaluate(findView);
  await page.evaluate(lookAt, [target[0], 0.9, target[2]]);
  await page.evaluate(async () => {
    const { position, quaternion } = vr.device;
    const { camera } = tandem.view;
    vr.device.controllers.right.quaternion.set(...quaternion.quat);
    await walker.putHand(
      camera.position.clone().set(0.18, -0.18, -0.52).applyQuaternion(quaternion).add(position),
    );
  });
}

/** By name, in base 64. */
export async function fittedPictures(browser, url) {
  const pictures = {};
  for (const [name, scan] of Object.entries(SCANS)) {
    const space = scannedSpace(scan);
    const [x, z] = clearingIn(space);
    const [couchX, couchZ] = space.obstacles.find(({ label }) => label === "couch")?.outline[0] ?? [0, 0];
    const prepare = async (context) => {
      for (const script of [keepDrawing, drawOneTriangleOfEach]) await context.addInitScript(script);
    };
    const link = wholeLinkTo(url, "fit", {
      seed: 4,
      play: name === "robots" ? name : "treasure",
      rounds: 3,
      space: "lounge",
    });
    const page = await openRoomPage(browser, link, {
      scan,
      standing: [x, z],
      viewport: SIZE,
      drawn: true,
      prepare,
    });
    const take = (size = SIZE, quality = 0.8) => page.evaluate(photograph, { ...size, quality });
    await enterVr(page);
    await page.evaluate(lookAt, [couchX, 1.45, couchZ]);
    await page.evaluate(() => walker.says("headset's scan"));
    if (name !== "confirm") await startAndLook(page);
    pictures[`fit-${name}`] = await take();
    pictures["fit-card"] ??= await take(CARD, 0.6);
    if (page.problems.length > 0) throw new Error(page.problems.join("\n"));
    await page.context().close();
  }
  return pictures;
}
