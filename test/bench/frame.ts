import { setTimeout as sleep } from "node:timers/promises";
import { max, mean, quantile } from "simple-statistics";
import { chunksInUse } from "../../ecs/content/load-content.ts";
import { loadContentFolders } from "../../src/games/course/node/content.ts";
import { CHROMIUM, launchBrowser, openPage } from "../browser/support/browser.ts";
import { invite, waitFor, waitForGuest } from "../browser/support/pair.ts";
import { serve } from "../support/server.ts";
import { atMost, shown } from "./figures.ts";
import { CATEGORIES, framesIn } from "./frame-trace.ts";

/** Milliseconds. */
const FRAME = 1000 / 72;
/** Less than the quickest room takes. */
const IN_EACH_ROOM = 4000;
/**
 * How much slower a headset is taken to be. Times are multiplied by it, because Chromium's own throttle spins by the
 * wall clock, and on a busy machine slows the same loop anything from twofold to twentyfold.
 */
const SLOWDOWN = 4;
/** Frames in which what follows from a room change is done. A guest predicts a change before it shows it. */
const AROUND_A_CHANGE = { before: 30, after: 60 };
/** In place of the tests' own flags for V8. */
const AS_PLAYERS_HAVE_IT = "--js-flags=";
const SMALL = { viewport: { width: 320, height: 240 } };

/**
 * Runs in the page before the game. Gives it frames at 72 Hz, and marks each change of stage in the trace. Its clock stands still while a
 * frame is late, or one that had waited for a core would be charged with the ticks of several.
 */
function giveFrames(interval) {
  const realTime = performance.now.bind(performance);
  const began = { real: realTime(), shown: realTime() };
  performance.now = () => began.shown + Math.min(interval, realTime() - began.real);
  const waiting = [];
  globalThis.requestAnimationFrame = (callback) => waiting.push(callback);
  let [label, count] = [undefined, 0];
  const timer = setInterval(() => {
    began.shown = performance.now();
    began.real = realTime();
    const stage = globalThis.isMeasured && tandem.menus.started ? tandem.world.stage : undefined;
    const own = ++count;
    // Seldom, and in a task of its own, since a mark costs a fifth of what the game does in a frame.
    if (stage !== label) setTimeout(() => console.timeStamp(`frame ${timer} ${count - own} ${stage}`));
    label = stage;
    for (const callback of waiting.splice(0)) callback(began.shown);
  }, interval);
}

/** Runs in the host's page. People only run in circles here, so the pair has to be carried on. */
function skipRoom() {
  const { rooms, stage, players, components } = tandem.world;
  const [here, next] = [stage, stage + 1].map((index) => components.Placement.find(rooms[index]));
  here.solved = true;
  for (const [seat, player] of players.entries()) {
    const { entrance, rows } = next?.chunk.tiles ?? {};
    const [x, z] = next
      ? [next.x + entrance.column, next.z + rows - 1.2]
      : [here.x + here.chunk.tiles.exit.column, here.z - 1.2];
    Object.assign(components.Pose.get(player), { x, y: 0, z: z - 0.7 * seat });
  }
}

/** The host's page first. With a guest, they are linked by real WebRTC. */
async function openPages(browser, url, withGuest) {
  const options = { ...SMALL, prepare: (context) => context.addInitScript(giveFrames, Math.round(FRAME)) };
  const pages = [await openPage(browser, url, options)];
  if (withGuest) {
    pages.push(await openPage(browser, await invite(pages[0]), options));
    await waitForGuest(pages[0]);
  }
  for (const page of pages) {
    await waitFor(page, () => globalThis.tandem?.view.renderer.info.render.frame > 2);
    await page.evaluate(() => void Object.assign(tandem.view, { render() {} }));
  }
  return pages;
}

/** From Start until the results have been shown for a while. */
async function traceLevel(browser, url, rooms, who) {
  const pages = await openPages(browser, `${url}?seed=1&rooms=${rooms}`, who !== "alone");
  const [host, page] = [pages[0], pages[who === "guest" ? 1 : 0]];
  await browser.startTracing(undefined, { categories: CATEGORIES });
  await page.evaluate(() => void Object.assign(globalThis, { isMeasured: true }));
  for (const each of pages) {
    await each.getByRole("button", { name: "Start" }).click();
    for (const key of ["KeyW", "ArrowLeft"]) await each.keyboard.down(key);
  }
  for (const stage of rooms.keys()) {
    await sleep(IN_EACH_ROOM);
    await host.evaluate(skipRoom);
    await waitFor(host, (stage) => tandem.world.stage > stage, stage);
  }
  await sleep(IN_EACH_ROOM / 2);
  const trace = await browser.stopTracing();
  await Promise.all(pages.map((each) => each.context().close()));
  return JSON.parse(trace).traceEvents;
}

function figuresOf(who, frames, rooms) {
  const shares = (some, key = "script") => some.map((frame) => (SLOWDOWN * frame[key]) / FRAME);
  const { before, after } = AROUND_A_CHANGE;
  const stageAt = (index) => Number(frames[Math.min(Math.max(0, index), frames.length - 1)].label);
  const inPlay = frames.filter((_, index) => stageAt(index + before) < rooms.length);
  const atChanges = inPlay.filter((_, index) => stageAt(index - after) !== stageAt(index + before));
  const own = frames.map((frame) => ({ ...frame, script: frame.script - frame.collecting }));
  const [worst, worstOwn] = [frames, own].map((all) => all.reduce((a, b) => (b.script > a.script ? b : a)));
  return [
    atMost(`Script in a frame / 72 Hz: ${who}, mean`, mean(shares(frames)), 0.25),
    atMost(`  worst of the whole level, in ${rooms[worst.label] ?? "the results"}`, max(shares(frames)), 1),
    shown(
      `  worst less V8's full collections, in ${rooms[worstOwn.label] ?? "the results"}`,
      max(shares(own)),
    ),
    shown("  worst at a room change", max(shares(atChanges))),
    shown("  worst before the results", max(shares(inPlay))),
    shown("  99th percentile", quantile(shares(frames), 0.99)),
    shown(`  frames over 1, of ${frames.length}`, shares(frames).filter((share) => share > 1).length, 0),
    shown("  the same, less full collections", shares(own).filter((share) => share > 1).length, 0),
    shown("  mean with style, layout and painting", mean(shares(frames, "tasks"))),
  ];
}

/** In the `high` school, with the smoke at its thickest. The person circles among a group, calling and spraying. */
async function traceDrill(browser, url, who) {
  const pages = await openPages(browser, `${url}?game=fire&preset=high&seed=1`, who !== "alone");
  const page = pages[who === "guest" ? 1 : 0];
  await pages[0].evaluate(() => {
    const { components, players } = Object.assign(tandem.world, { tick: 3600 });
    const { crowd } = components.Evacuation.get(components.Evacuation.entities[0]);
    for (const [seat, player] of players.entries())
      Object.assign(components.Pose.get(player), crowd.placeOf(20 * seat));
  });
  await browser.startTracing(undefined, { categories: CATEGORIES });
  await page.evaluate(() => void Object.assign(globalThis, { isMeasured: true }));
  for (const each of pages) {
    await each.getByRole("button", { name: "Start" }).click();
    for (const key of ["KeyW", "ArrowLeft", "KeyE"]) await each.keyboard.down(key);
  }
  for (const command of "1342513421") {
    for (const each of pages) await each.keyboard.press(`Digit${command}`);
    await sleep(IN_EACH_ROOM);
  }
  const trace = await browser.stopTracing();
  await Promise.all(pages.map((each) => each.context().close()));
  return JSON.parse(trace).traceEvents;
}

/** The person circles, firing or grasping, and every few seconds the round is won for them. */
async function traceFitted(browser, url, preset) {
  const [page] = await openPages(browser, `${url}?game=fit&preset=${preset}&seed=1`, false);
  await browser.startTracing(undefined, { categories: CATEGORIES });
  await page.evaluate(() => void Object.assign(globalThis, { isMeasured: true }));
  await page.getByRole("button", { name: "Start" }).click();
  for (const key of ["KeyW", "ArrowLeft", "KeyE"]) await page.keyboard.down(key);
  for (const stage of [0, 1, 2]) {
    await sleep(IN_EACH_ROOM);
    await page.evaluate(() => {
      const { Treasure, Robot } = tandem.world.components;
      for (const thing of Treasure.entities) Treasure.get(thing).state = "taken";
      for (const robot of [...Robot.entities]) Robot.get(robot).health = 1;
      if (Robot.entities.length === 0) return;
      // An agent finishes them off.
      const { session } = tandem.party;
      session.tick = () => Object.getPrototypeOf(session).tick.call(session, { paused: false });
    });
    await waitFor(page, (stage) => tandem.world.stage > stage, stage);
  }
  await sleep(IN_EACH_ROOM / 2);
  const trace = await browser.stopTracing();
  await page.context().close();
  return JSON.parse(trace).traceEvents;
}

/** A whole drill, with the pointer sweeping from side to side, and its results. */
async function traceRacket(browser, url, preset) {
  const [page] = await openPages(browser, `${url}?game=racket&preset=${preset}&seed=1`, false);
  await browser.startTracing(undefined, { categories: CATEGORIES });
  await page.evaluate(() => void Object.assign(globalThis, { isMeasured: true }));
  await page.getByRole("button", { name: "Start" }).click();
  for (let step = 0; step < 420; step++) {
    await page.mouse.move(160 + 110 * Math.sin(step / 3), 170);
    await sleep(100);
  }
  await waitFor(page, () => tandem.party.session.finished);
  await sleep(IN_EACH_ROOM / 2);
  const trace = await browser.stopTracing();
  await page.context().close();
  return JSON.parse(trace).traceEvents;
}

function briefFigures(what, events) {
  const shares = framesIn(events, "frame").map(({ script }) => (SLOWDOWN * script) / FRAME);
  return [
    atMost(`Script in ${what}, mean`, mean(shares), 0.25),
    shown("  99th percentile", quantile(shares, 0.99)),
    atMost("  worst", max(shares), 1),
    shown(`  frames over 1, of ${shares.length}`, shares.filter((share) => share > 1).length, 0),
  ];
}

const SEATS = ["alone", "host", "guest"];

async function forEach(cases, measure) {
  if (!CHROMIUM) return [];
  const [server, browser] = await Promise.all([serve(), launchBrowser([AS_PLAYERS_HAVE_IT])]);
  try {
    const rows = [];
    for (const each of cases) rows.push(...(await measure(browser, server.url, each)));
    return rows;
  } finally {
    await Promise.all([browser.close(), server.stop()]);
  }
}

export function drillFrame() {
  return forEach(SEATS, async (browser, url, who) =>
    briefFigures(`a drill's frame / 72 Hz: ${who}`, await traceDrill(browser, url, who)),
  );
}

export function fitFrame() {
  return forEach(["treasure", "robots"], async (browser, url, preset) =>
    briefFigures(`a fitted level's frame / 72 Hz: ${preset}`, await traceFitted(browser, url, preset)),
  );
}

export function racketFrame() {
  return forEach(["high"], async (browser, url, preset) =>
    briefFigures(`a racket drill's frame / 72 Hz: ${preset}`, await traceRacket(browser, url, preset)),
  );
}

export function frame() {
  const content = loadContentFolders();
  const every = (step, ids) => ids.filter((_, index) => index % step === 0);
  const own = chunksInUse(content, []);
  const pack = (name) => chunksInUse(content, [name]).filter((id) => !own.includes(id));
  const rooms = [...every(2, own), ...every(14, pack("generated")), ...every(3, pack("duets"))];
  return forEach(SEATS, async (browser, url, who) =>
    figuresOf(who, framesIn(await traceLevel(browser, url, rooms, who), "frame"), rooms),
  );
}
