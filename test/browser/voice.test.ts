import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { COMMANDS } from "../../ecs/games/fire/commands.ts";
import { MANNERS, TALK } from "../speech/held-out.ts";
import { asWav, FLITE, inTurn, say, VOICES, withNoise } from "../speech/voices.ts";
import { scratchFolder, serve } from "../support/cli.ts";
import { CHROMIUM, launchBrowser, openPage } from "./support/browser.ts";
import { SMALL, start, waitFor } from "./support/pair.ts";

const DRILL = "?game=fire&rooms=warm-up&seed=1";
/** Said last, and so a sign that all before has been dealt with. No two commands come in this order otherwise. */
const ENDING = ["come here", "follow me"];
/** Seconds after each utterance. */
const GAP = 0.8;

const ORDERS = VOICES.flatMap((voice) => COMMANDS.map((text) => ({ text, voice })));
const CHAT = Object.values(TALK)
  .flat()
  .filter((_, index) => index % 2 === 0)
  .map((text, index) => ({ text, voice: VOICES[index % VOICES.length] }));

function record(lines) {
  const folder = scratchFolder();
  const sounds = lines.map(({ text, voice }, index) =>
    say(folder, text, { voice, ...MANNERS[(index + Math.floor(index / 6)) % MANNERS.length], peak: 0.5 }),
  );
  const ending = ENDING.map((text) => say(folder, text, { voice: "rms" }));
  const path = join(folder, "microphone.wav");
  // The noise is about 30 dB under the speech.
  writeFileSync(path, asWav(withNoise(inTurn([...sounds, ...ending, ...ending, ...ending], GAP, 2), 0.003)));
  return path;
}

/** Runs in the page. The file plays from when the microphone is opened, so that waits for the test's word. */
function holdMicrophone() {
  const { mediaDevices } = navigator;
  const open = mediaDevices.getUserMedia.bind(mediaDevices);
  const released = new Promise((resolve) => Object.assign(globalThis, { releaseMicrophone: resolve }));
  mediaDevices.getUserMedia = (constraints) => released.then(() => open(constraints));
  const Native = AudioWorkletNode;
  globalThis.AudioWorkletNode = class extends Native {
    constructor(...args) {
      super(...args);
      globalThis.isListening = true;
    }
  };
}

/** Runs in the page. The player starts within earshot of an occupant. */
function hasLedSomeone() {
  const { Evacuation } = tandem.world.components;
  return Evacuation.get(Evacuation.entities[0]).crowd.followersOf(0).length > 0;
}

/** How many of those said were heard, in their order. */
function countInOrder(said, heard) {
  let row = Array(heard.length + 1).fill(0);
  for (const text of said) {
    const next = [0];
    for (const [at, each] of heard.entries())
      next.push(each === text ? row[at] + 1 : Math.max(next[at], row[at + 1]));
    row = next;
  }
  return row.at(-1);
}

describe.skipIf(!CHROMIUM || !FLITE)("voice commands", () => {
  let server;
  beforeAll(async () => {
    server = await serve();
  });
  afterAll(() => server?.stop());

  /** Plays the lines into a drill's microphone, and gives the commands that the game was given. */
  async function play(lines) {
    const browser = await launchBrowser([`--use-file-for-fake-audio-capture=${record(lines)}%noloop`]);
    onTestFinished(() => browser.close());
    const fetched = [];
    const prepare = (context) => {
      context.on(
        "request",
        (request) => /speech\/|listen-|tap-/.test(request.url()) && fetched.push(request.url()),
      );
      return context.addInitScript(holdMicrophone);
    };
    const page = await openPage(browser, server.url + DRILL, { ...SMALL, prepare });
    const player = await start(page);
    await waitFor(page, () => tandem.world.tick > 0);
    await page.evaluate(() => tandem.menus.open());
    expect(fetched).toEqual([]);
    expect(await page.evaluate(hasLedSomeone)).toBe(false);

    await player.press("Voice commands: off");
    await waitFor(page, () => globalThis.isListening || /could not start/.test(document.body.textContent));
    expect(await page.evaluate(() => globalThis.isListening)).toBe(true);
    expect(fetched).toContain(`${server.url}speech/means`);
    await player.press("Resume");
    await waitFor(page, () => !tandem.menus.isOpen);
    await page.evaluate((commands) => {
      const command = tandem.command.bind(tandem);
      globalThis.heard = [];
      tandem.command = (number) => {
        heard.push(commands[number - 1]);
        command(number);
      };
      releaseMicrophone();
    }, COMMANDS);
    await waitFor(page, (ending) => heard.join().includes(ending), ENDING.join());
    const heard = (await page.evaluate(() => heard.join()))
      .split(ENDING.join())[0]
      .split(",")
      .filter(Boolean);
    expect(page.problems).toEqual([]);
    return { page, heard };
  }

  test("are understood and obeyed, talk is not taken for them, and the model loads only when chosen", async () => {
    const [orders, chat] = await Promise.all([play(ORDERS), play(CHAT)]);
    const understood = countInOrder(
      ORDERS.map(({ text }) => text),
      orders.heard,
    );
    console.log(`Understood ${understood} of ${ORDERS.length}: ${orders.heard}`);
    console.log(`Took ${chat.heard.length} of ${CHAT.length} other utterances for commands: ${chat.heard}`);
    expect(understood / ORDERS.length).toBeGreaterThanOrEqual(0.9);
    expect(chat.heard.length / CHAT.length).toBeLessThanOrEqual(0.05);

    await waitFor(orders.page, hasLedSomeone);

    await chat.page.evaluate(() => tandem.menus.open());
    await chat.page.getByText("Listening.").waitFor();
    await chat.page.context().route("**/speech/means", (route) => route.fulfill({ status: 404 }));
    for (const value of ["on", "off"])
      await chat.page.getByRole("button", { name: `Voice commands: ${value}` }).click();
    await chat.page.getByText("the speech model could not be loaded").waitFor();
  });
});
