import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findProgram } from "../support/programs.ts";

export const FLITE = findProgram(["flite"], process.env.FLITE_PATH, "Install flite or set FLITE_PATH.");
export const VOICES = ["slt", "rms", "awb", "kal16"];
/** Hertz, of all those voices. */
export const RATE = 16_000;

/** `stretch` slows the speech, and `shift` plays it faster, which raises pitch and formants as a smaller speaker would. */
export function say(folder, text, { voice, stretch = 1, shift = 1, peak = 0.5 }) {
  const path = join(folder, "said.wav");
  execFileSync(FLITE, ["-voice", voice, "--setf", `duration_stretch=${stretch}`, "-t", text, "-o", path]);
  const pcm = new Int16Array(new Uint8Array(readFileSync(path).subarray(44)).buffer);
  const most = pcm.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  const isSound = (sample) => Math.abs(sample) > most / 100;
  const sound = pcm.subarray(pcm.findIndex(isSound), pcm.findLastIndex(isSound));
  return new Float32Array(Math.floor((sound.length - 1) / shift)).map((_, index) => {
    const [whole, part] = [Math.floor(index * shift), (index * shift) % 1];
    return ((sound[whole] * (1 - part) + sound[whole + 1] * part) * peak) / most;
  });
}

/** One after another, each followed by `gap` seconds of silence. */
export function inTurn(sounds, gap, lead = gap) {
  const track = new Float32Array(sounds.reduce((sum, { length }) => sum + length + gap * RATE, lead * RATE));
  let at = lead * RATE;
  for (const sound of sounds) {
    track.set(sound, at);
    at += sound.length + gap * RATE;
  }
  return track;
}

export const loudnessOf = (sound) => Math.sqrt(sound.reduce((sum, x) => sum + x * x, 0) / sound.length);

/** Noise like a fan's, the same every time, with this root mean square. */
export function withNoise(sound, loudness) {
  let [seed, low] = [sound.length, 0];
  const noise = sound.map(() => {
    seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
    low = 0.8 * low + seed / 2 ** 31;
    return low;
  });
  const gain = loudness / loudnessOf(noise);
  return sound.map((sample, index) => sample + gain * noise[index]);
}

export function asWav(sound) {
  const pcm = Buffer.from(Int16Array.from(sound, (sample) => sample * 32767).buffer);
  const header = Buffer.from("RIFF....WAVEfmt ....................data....");
  const fields = {
    4: 36 + pcm.length,
    16: 16,
    20: 0x10001,
    24: RATE,
    28: 2 * RATE,
    32: 0x100002,
    40: pcm.length,
  };
  for (const [at, value] of Object.entries(fields)) header.writeUInt32LE(value, Number(at));
  return Buffer.concat([header, pcm]);
}
