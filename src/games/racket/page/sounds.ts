import { type Cue, chime } from "../../../audio/cues.ts";
import type { Layer } from "../../../audio/synth.ts";

/** A hollow ball on something hard: a ring that dies at once, and a click. */
function tock(pitch: number, gain: number): Layer[] {
  return [
    { wave: "sine", pitch, to: 0.9 * pitch, length: 0.055, gain },
    { wave: "sine", pitch: 2.7 * pitch, length: 0.03, gain: gain / 2 },
    { wave: "noise", pitch: 4000, length: 0.015, gain },
  ];
}

/** `stroke` is no event's: a device plays it, sooner than a tick could. */
export const RACKET_CUES: Record<string, Cue> = {
  served: { layers: [{ wave: "noise", pitch: 900, to: 250, length: 0.09, gain: 0.5 }] },
  bounced: { layers: tock(1500, 0.4) },
  stroke: { layers: tock(820, 0.6) },
  dropped: { layers: tock(1150, 0.1) },
  netted: { layers: [{ wave: "noise", pitch: 500, length: 0.16, gain: 0.8 }], caption: "The net" },
  returned: { layers: chime([1319], 0, 0.07), caption: "In" },
  faulted: { layers: [{ wave: "saw", pitch: 170, to: 130, length: 0.16, gain: 0.15 }], caption: "A mistake" },
};
