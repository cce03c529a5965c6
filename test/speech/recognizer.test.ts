import createModule from "soundswallower";
import { describe, expect, test } from "vitest";
import { COMMANDS } from "../../ecs/games/fire/commands.ts";
import { speechModel } from "../../src/server/speech-model.ts";
import { Recognizer } from "../../src/speech/recognizer.ts";
import { Utterances } from "../../src/speech/utterances.ts";
import { scratchFolder } from "../support/cli.ts";
import { MANNERS, TALK } from "./held-out.ts";
import { FLITE, inTurn, loudnessOf, RATE, say, VOICES, withNoise } from "./voices.ts";

/** Decibels of speech over noise. This stands for what is left after a browser's noise suppression. */
const CLEARANCE = Number(process.env.SPEECH_CLEARANCE ?? 30);
/** Unless this is set, each piece of talk is said by two of the four voices. */
const isThorough = process.env.SPEECH_CLEARANCE !== undefined;

/** From the files that the build ships. */
async function load(phrases = COMMANDS) {
  const folder = scratchFolder(Object.fromEntries(speechModel(COMMANDS)));
  return Recognizer.load(await createModule(), folder, phrases, RATE);
}

const hear = (recognizer, sound) =>
  new Utterances(RATE).add(sound).flatMap((utterance) => COMMANDS[recognizer.recognize(utterance)] ?? []);

const tone = (seconds) => new Float32Array(seconds * RATE).map((_, index) => 0.3 * Math.sin(index / 5));

test("only a short sound between pauses is an utterance, however the samples arrive", () => {
  const track = inTurn([tone(0.02), tone(0.5), inTurn(Array(6).fill(tone(0.3)), 0.125)], 1);
  const utterances = new Utterances(RATE);
  const found = [];
  for (let at = 0; at < track.length; at += 333) found.push(...utterances.add(track.subarray(at, at + 333)));
  // The tone, the 0.05 s in which its smoothed power dies away, and the margins.
  expect(found.map(({ length }) => length / RATE)).toEqual([expect.closeTo(0.87, 1)]);
});

test("bursts of noise and beeps are no commands", async () => {
  const bursts = [0.2, 0.4, 0.8].flatMap((seconds) => [
    tone(seconds),
    withNoise(new Float32Array(seconds * RATE), 0.1),
  ]);
  expect(hear(await load(), inTurn(bursts, 1))).toEqual([]);
});

test("a word that the dictionary lacks is named", async () => {
  expect(() => speechModel(["go zzyzzx"])).toThrow("lacks: zzyzzx");
  await expect(load(["giraffe"])).rejects.toThrow('lacks "giraffe"');
});

describe.skipIf(!FLITE)("in four voices", () => {
  test("at least 90% of commands are understood, and at most 5% of talk is taken for one", async () => {
    const folder = scratchFolder();
    const talk = Object.entries(TALK).flatMap(([kind, texts]) => texts.map((text) => ({ kind, text })));
    const results = [];
    for (const [seat, voice] of VOICES.entries()) {
      const recognizer = await load();
      for (const [turn, manner] of MANNERS.entries()) {
        const share = talk.filter(
          (_, index) => (index + seat) % 3 === turn && (isThorough || (index + seat) % 2),
        );
        for (const { kind, text } of [...COMMANDS.map((text) => ({ kind: "commands", text })), ...share]) {
          const said = say(folder, text, { voice, ...manner });
          const sound = withNoise(inTurn([said], 0.6), loudnessOf(said) / 10 ** (CLEARANCE / 20));
          const heard = hear(recognizer, sound).join();
          results.push({ kind, text, voice, heard, isWrong: heard !== (kind === "commands" ? text : "") });
        }
      }
    }
    const describeKind = (kind) => {
      const all = results.filter((result) => result.kind === kind);
      const wrong = all
        .filter(({ isWrong }) => isWrong)
        .map(({ voice, text, heard }) => `${voice}: ${text} → ${heard}`);
      return `${kind}: ${wrong.length} of ${all.length} wrong. ${wrong.join("; ")}`;
    };
    console.log(["commands", ...Object.keys(TALK)].map(describeKind).join("\n"));
    const shareWrong = (some) => some.filter(({ isWrong }) => isWrong).length / some.length;
    expect(shareWrong(results.filter(({ kind }) => kind === "commands"))).toBeLessThanOrEqual(0.1);
    expect(shareWrong(results.filter(({ kind }) => kind !== "commands"))).toBeLessThanOrEqual(0.05);
  });
});
