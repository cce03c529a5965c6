import { setTimeout as sleep } from "node:timers/promises";
import { mean, quantile } from "simple-statistics";
import { chunksInPack } from "../../ecs/content/load-content.ts";
import { loadContentFolders } from "../../src/node/load-content.ts";
import { CHROMIUM, launchBrowser, openPage } from "../browser/support/browser.ts";
import { invite, waitFor, waitForPartner } from "../browser/support/pair.ts";
import { serve } from "../support/server.ts";
import { atMost, shown } from "./figures.ts";

/** Milliseconds. */
const FRAME = 1000 / 72;
const IN_EACH_ROOM = 2500;
const THROTTLE = 4;
/** Frames after a room change in which the room ahead is spawned and built. */
const SETTLING = 60;
const SMALL = { viewport: { width: 320, height: 240 } };

/** Runs in the page before the game. Adds up the time in frame callbacks and in the network's handlers. */
function timeFrames() {
  let spent = 0;
  const timed = (callback) =>
    function (...args) {
      const start = performance.now();
      callback.apply(this, args);
      spent += performance.now() - start;
    };
  const { requestAnimationFrame } = globalThis;
  const { addEventListener } = RTCDataChannel.prototype;
  const onmessage = Object.getOwnPropertyDescriptor(RTCDataChannel.prototype, "onmessage");
  Object.defineProperty(RTCDataChannel.prototype, "onmessage", {
    set(handler) {
      onmessage.set.call(this, handler && timed(handler));
    },
  });
  RTCDataChannel.prototype.addEventListener = function (type, listener) {
    addEventListener.call(this, type, timed(listener));
  };
  globalThis.timedFrames = [];
  globalThis.requestAnimationFrame = (callback) =>
    requestAnimationFrame((time) => {
      timed(callback)(time);
      timedFrames.push({ spent, stage: globalThis.tandem?.world.stage });
      spent = 0;
    });
}

/** Runs in the host's page. The guest only runs in circles, so the pair has to be carried on. */
function skipRoom() {
  const { track, stage, players, components } = tandem.world;
  const [here, next] = [stage, stage + 1].map((index) => components.Placement.get(track[index]));
  here.solved = true;
  for (const [seat, player] of players.entries()) {
    const { entrance, rows } = next.chunk.tiles;
    Object.assign(components.Pose.get(player), {
      x: next.x + entrance.column,
      y: 0,
      z: next.z + rows - 1.2 - 0.7 * seat,
    });
  }
}

/** A host whose seat the AI plays, and a guest who keeps moving, over real WebRTC. One is throttled at a time. */
async function measure(browser, url, rooms, who) {
  const options = { ...SMALL, prepare: (context) => context.addInitScript(timeFrames) };
  const host = await openPage(browser, `${url}?seed=1&rooms=${rooms}`, options);
  const guest = await openPage(browser, await invite(host), options);
  await waitForPartner(host, { connected: true });
  await host.getByText("Invite a partner").waitFor({ state: "hidden" });
  for (const page of [host, guest]) await page.getByRole("button", { name: "Start" }).click();
  await waitFor(host, () => tandem.world.tick > 0);
  for (const page of [host, guest])
    await page.evaluate(() => Object.assign(tandem.view, { render() {} }) && 0);
  await host.evaluate(() => Object.defineProperty(tandem.desk, "attended", { value: false }) && 0);
  for (const key of ["KeyW", "ArrowLeft"]) await guest.keyboard.down(key);
  const page = { host, guest }[who];
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: THROTTLE });
  await page.evaluate(() => timedFrames.splice(0).length);
  for (let room = 1; room < rooms.length; room++) {
    await host.evaluate(skipRoom);
    await sleep(IN_EACH_ROOM);
  }
  const frames = await page.evaluate(() => timedFrames);
  await Promise.all([host, guest].map((each) => each.context().close()));
  const shares = frames.map(({ spent }) => spent / FRAME);
  const atChanges = shares.filter(
    (_, index) => frames[Math.max(0, index - SETTLING)].stage !== frames[index].stage,
  );
  return [
    atMost(`Mean work in the ${who}'s frame / 72 Hz`, mean(shares), 0.25),
    shown(`  95th percentile`, quantile(shares, 0.95)),
    shown(`  worst at a room change`, Math.max(...atChanges)),
  ];
}

export async function frame() {
  if (!CHROMIUM) return [];
  const content = loadContentFolders();
  const rooms = [
    ...chunksInPack(content),
    ...chunksInPack(content, "generated").filter((_, index) => index % 9 === 0),
  ];
  const [server, browser] = await Promise.all([serve(), launchBrowser()]);
  try {
    return [
      ...(await measure(browser, server.url, rooms, "host")),
      ...(await measure(browser, server.url, rooms, "guest")),
    ];
  } finally {
    await Promise.all([browser.close(), server.stop()]);
  }
}
