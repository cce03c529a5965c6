import type { COMMON_EVENTS } from "../../ecs/core/events.ts";
import type { Layer } from "./synth.ts";

export interface Cue {
  layers: readonly Layer[];
  /** For a sound that tells the player something. */
  caption?: string;
}

/** Notes in a row, each with an overtone, like small bells. */
export function chime(pitches: readonly number[], gap: number, gain = 0.3): Layer[] {
  return pitches.flatMap((pitch, index): Layer[] => [
    { wave: "sine", pitch, start: index * gap, length: 0.8, gain },
    { wave: "sine", pitch: pitch * 2.76, start: index * gap, length: 0.25, gain: gain / 4 },
  ]);
}

export function knock(pitch: number, gain: number, start = 0): Layer[] {
  return [
    { wave: "sine", pitch, to: pitch / 2, start, length: 0.18, gain },
    { wave: "noise", pitch: pitch * 6, start, length: 0.09, gain },
  ];
}

export const CUES = {
  jumped: { layers: [{ wave: "noise", pitch: 400, to: 1400, length: 0.16, gain: 0.25, swells: true }] },
  landed: { layers: knock(110, 0.5) },
  fell: {
    layers: [{ wave: "noise", pitch: 2500, to: 300, length: 0.6, gain: 0.6 }],
    caption: "Something falls and comes back",
  },
  grabbed: { layers: knock(420, 0.3) },
  released: { layers: knock(260, 0.2) },
  stowed: { layers: chime([1175, 1568], 0.07), caption: "A clink: it is in" },
  touched: { layers: chime([784], 0), caption: "A chime" },
  mistaken: {
    layers: [{ wave: "saw", pitch: 150, to: 100, length: 0.55, gain: 0.45 }],
    caption: "A buzz: wrong order",
  },
  triggered: { layers: [...knock(180, 0.5), ...chime([659], 0, 0.2)], caption: "A click" },
  broke: {
    layers: [0, 0.07, 0.2, 0.26, 0.45].flatMap((start, i) => knock(380 - 50 * i, 0.5, start)),
    caption: "Wood splinters",
  },
  noticed: {
    layers: [{ wave: "saw", pitch: 130, to: 230, length: 0.25, gain: 0.4, swells: true }],
    caption: "An enemy has seen someone",
  },
  woundUp: {
    layers: [{ wave: "saw", pitch: 70, to: 190, length: 0.55, gain: 0.55, swells: true, tremolo: 26 }],
    caption: "An enemy winds up",
  },
  caught: {
    layers: [...knock(90, 0.7), { wave: "sine", pitch: 600, to: 200, length: 0.4, gain: 0.2 }],
    caption: "A thump",
  },
  solved: { layers: chime([523, 659, 784, 1047], 0.11, 0.25), caption: "The exit opens" },
  reset: { layers: chime([784, 523], 0.12, 0.2), caption: "The room resets" },
  pulled: { layers: [...knock(140, 0.5), ...knock(520, 0.25, 0.06)], caption: "A handle clunks home" },
  thrown: {
    layers: [{ wave: "noise", pitch: 700, to: 2200, length: 0.3, gain: 0.4, swells: true }],
    caption: "A throw",
  },
  burst: {
    layers: [...knock(300, 0.45), { wave: "noise", pitch: 3000, to: 500, length: 0.3, gain: 0.35 }],
    caption: "A pop: it goes back",
  },
  pointed: { layers: chime([1319], 0, 0.18), caption: "Someone points" },
  flared: {
    layers: [{ wave: "noise", pitch: 260, to: 900, length: 0.9, gain: 0.5, swells: true, tremolo: 13 }],
    caption: "A hazard bursts",
  },
  dart: {
    layers: [{ wave: "noise", pitch: 4200, to: 1800, length: 0.14, gain: 0.2, swells: true }],
    caption: "Darts fly",
  },
  ratchet: { layers: knock(900, 0.14), caption: "A crank clicks" },
  trundle: {
    layers: [{ wave: "noise", pitch: 190, length: 0.5, gain: 0.75, swells: true, tremolo: 9 }],
    caption: "A platform moves",
  },
  gate: {
    layers: [{ wave: "saw", pitch: 85, to: 125, length: 0.55, gain: 0.3, swells: true, tremolo: 31 }],
    caption: "A gate moves",
  },
  step: { layers: [{ wave: "noise", pitch: 700, length: 0.08, gain: 0.28 }] },
  scrape: {
    layers: [{ wave: "noise", pitch: 330, length: 0.4, gain: 0.6, swells: true, tremolo: 17 }],
    caption: "Something heavy slides",
  },
  strain: {
    layers: [{ wave: "saw", pitch: 62, to: 74, length: 0.4, gain: 0.25, swells: true, tremolo: 22 }],
    caption: "Wood creaks",
  },
  wind: { layers: [{ wave: "noise", pitch: 160, to: 340, length: 7, gain: 0.12, swells: true }] },
  gust: { layers: [{ wave: "noise", pitch: 380, to: 900, length: 3.5, gain: 0.1, swells: true }] },
  wave: {
    layers: [
      { wave: "noise", pitch: 220, to: 520, length: 2.2, gain: 0.13, swells: true },
      { wave: "noise", pitch: 1500, to: 500, start: 1.1, length: 2, gain: 0.04, swells: true },
    ],
  },
  rumble: { layers: [{ wave: "noise", pitch: 55, to: 70, length: 5, gain: 0.2, swells: true }] },
  drip: {
    layers: [0.07, 0.025, 0.01].map((gain, echo) => ({
      wave: "sine",
      pitch: 900,
      to: 1700,
      start: 0.22 * echo,
      length: 0.09,
      gain,
    })),
  },
  hearth: {
    layers: [
      { wave: "noise", pitch: 110, length: 3.2, gain: 0.09, swells: true },
      ...[0.2, 0.33, 0.9, 1.5, 1.56, 2.3].map(
        (start): Layer => ({ wave: "noise", pitch: 2000 + 900 * start, start, length: 0.02, gain: 0.05 }),
      ),
    ],
  },
  bird: {
    layers: [2900, 3400, 3100].map((pitch, note) => ({
      wave: "sine",
      pitch,
      to: 1.25 * pitch,
      start: 0.15 * note,
      length: 0.09,
      gain: 0.02,
      swells: true,
    })),
  },
  gull: {
    layers: [0, 0.42].map((start) => ({
      wave: "saw",
      pitch: 1350,
      to: 950,
      start,
      length: 0.32,
      gain: 0.018,
      swells: true,
    })),
  },
  cricket: {
    layers: [0, 0.45, 0.9].map((start) => ({
      wave: "sine",
      pitch: 4300,
      start,
      length: 0.2,
      gain: 0.02,
      swells: true,
      tremolo: 38,
    })),
  },
} as const satisfies Record<(typeof COMMON_EVENTS)[number], Cue> & Record<string, Cue>;

export type CueName = keyof typeof CUES;
