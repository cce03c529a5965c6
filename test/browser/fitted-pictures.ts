import { wholeLinkTo } from "../../src/page/packed-level.ts";
import { clearingIn } from "../fit/geometry.ts";
import { scannedSpace } from "../fit/scans.ts";
import { drawOneTriangleOfEach } from "./support/browser.ts";
import { openRoomPage } from "./support/room-player.ts";
import { enterVr } from "./support/vr-player.ts";

const SCAN = "living_room";
const SIZE = { width: 1000, height: 620 };
/** Small, since it counts towards the front page's download. */
const CARD = { width: 224, height: 126 };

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

/** By name, in base 64. */
export async function fittedPictures(browser, url) {
  const space = scannedSpace(SCAN);
  const [x, z] = clearingIn(space);
  const [couchX, couchZ] = space.obstacles.find(({ label }) => label === "couch").outline[0];
  const pictures = {};
  for (const play of ["treasure", "robots"]) {
    const prepare = async (context) => {
      for (const script of [keepDrawing, drawOneTriangleOfEach]) await context.addInitScript(script);
    };
    const link = wholeLinkTo(url, "fit", { seed: 4, play, rounds: 3, space: "lounge" });
    const page = await openRoomPage(browser, link, {
      scan: SCAN,
      standing: [x, z],
      viewport: SIZE,
      drawn: true,
      prepare,
    });
    const take = (size = SIZE, quality = 0.8) => page.evaluate(photograph, { ...size, quality });
    await enterVr(page);
    await page.evaluate(lookAt, [couchX, 1.45, couchZ]);
    await page.evaluate(() => walker.says("headset's scan"));
    pictures["fit-confirm"] ??= await take();
    for (const label of ["It matches", "Start"]) await page.evaluate((label) => vr.press(label), label);
    await page.evaluate(async () => {
      tandem.headset.panels.hint.mesh.material.visible = false;
      await vr.ticks(100);
    });
    const target = await page.evaluate(() => walker.real(fitted.next()).toArray());
    await page.evaluate(lookAt, [target[0], 0.8, target[2]]);
    await page.evaluate(async () => {
      const { position, quaternion } = vr.device;
      const { camera } = tandem.view;
      vr.device.controllers.right.quaternion.set(...quaternion.quat);
      await walker.putHand(
        camera.position.clone().set(0.18, -0.18, -0.52).applyQuaternion(quaternion).add(position),
      );
    });
    pictures[`fit-${play}`] = await take();
    pictures["fit-card"] ??= await take(CARD, 0.6);
    if (page.problems.length > 0) throw new Error(page.problems.join("\n"));
    await page.context().close();
  }
  return pictures;
}
