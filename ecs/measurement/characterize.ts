import { mean, sampleStandardDeviation } from "simple-statistics";
import { fingerprint } from "../content/fingerprint.ts";
import { type Content, findChunk } from "../content/load-content.ts";
import type { Profile } from "../content/profile.ts";
import { zonesOf } from "./infer-zones.ts";
import type { StuckAgent } from "./play-out.ts";
import { FIGURES, type Measurements } from "./tally.ts";
import { runTrial, type Trial, type TrialResult } from "./trial.ts";

export const CATEGORIES = ["solo", "faster-together", "together-only"] as const;
export type Category = (typeof CATEGORIES)[number];

/** The speed-up from which help counts as making a room faster. */
const FASTER = 1.15;

export interface TrialSettings {
  trials: number;
  seed: number;
  profile?: Profile;
  /** Leaves out the unaided trials, and with them the category. */
  togetherOnly?: boolean;
}

export const DEFAULT_TRIALS: TrialSettings = { trials: 10, seed: 1 };

/** A figure is null where no completed trial gives it. */
type Figures = { [Name in keyof Measurements]: number | null };
type Spreads = { [Name in keyof Measurements as `${Name}Sd`]: number | null };

export interface Timeout {
  trial: number;
  agents: StuckAgent[];
}

export interface Characterization extends Figures, Spreads {
  id: string;
  /** Of everything that the figures depend on. */
  hash: string;
  trials: number;
  completed: number;
  zoneShare: number;
  category: Category | null;
  speedup: number | null;
  unaidedCompleted: number;
  /** Simulated for this chunk, unaided trials included. */
  ticks: number;
  /** Trials together that ran out of time. They are left out of every figure. */
  timeouts: Timeout[];
}

export function planTrials(id: string, { trials, seed, profile, togetherOnly }: TrialSettings): Trial[] {
  return (togetherOnly ? (["together"] as const) : (["together", "unaided"] as const)).flatMap((mode) =>
    Array.from({ length: trials }, (_, number) => ({ id, mode, seed, number, profile })),
  );
}

export function characterizeChunk(content: Content, id: string, settings: TrialSettings): Characterization {
  const results = planTrials(id, settings).map((trial) => runTrial(content, trial));
  return summarizeTrials(content, id, results);
}

export function summarizeTrials(
  content: Content,
  id: string,
  results: readonly TrialResult[],
): Characterization {
  const chunk = findChunk(content, id);
  const together = results.filter(({ trial }) => trial.mode === "together");
  const completed = together.filter((result) => result.completed);
  const alone = results.filter(({ trial, completed }) => trial.mode === "unaided" && completed);
  const speedup = speedupOf(completed, alone);
  return {
    id,
    hash: fingerprint(content, chunk, together[0]?.trial.profile),
    trials: together.length,
    completed: completed.length,
    ...figuresOf(completed),
    zoneShare: chunk.tiles.floorShare(zonesOf(content, chunk)),
    category: completed.length === 0 || together.length === results.length ? null : categoryOf(speedup),
    speedup,
    unaidedCompleted: alone.length,
    ticks: results.reduce((sum, { ticks }) => sum + ticks, 0),
    timeouts: together.flatMap(({ trial, stuck }) =>
      stuck ? { trial: trial.number + 1, agents: stuck } : [],
    ),
  };
}

function figuresOf(results: readonly TrialResult[]): Figures & Spreads {
  const entries = FIGURES.flatMap((name) => {
    const values = results.map((result) => result[name]);
    return [
      [name, values.length > 0 ? mean(values) : null],
      [`${name}Sd`, values.length > 1 ? sampleStandardDeviation(values) : null],
    ];
  });
  return Object.fromEntries(entries);
}

function speedupOf(together: readonly TrialResult[], alone: readonly TrialResult[]): number | null {
  if (together.length === 0 || alone.length === 0) return null;
  const opening = (results: readonly TrialResult[]): number => mean(results.map((each) => each.openingTime));
  // An exit that is open from the start opens equally fast either way.
  return opening(together) === 0 ? 1 : opening(alone) / opening(together);
}

function categoryOf(speedup: number | null): Category {
  if (speedup === null) return "together-only";
  return speedup >= FASTER ? "faster-together" : "solo";
}
