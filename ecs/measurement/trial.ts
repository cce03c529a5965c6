import type { Content } from "../content/load-content.ts";
import type { Profile } from "../content/profile.ts";
import { mixSeed } from "../random.ts";
import { TICKS_PER_SECOND } from "../rules.ts";
import { seatAgent } from "../seats.ts";
import { startLevel } from "../start-level.ts";
import { freeWorld, type World } from "../world.ts";
import { type LevelResult, playOut } from "./play-out.ts";
import { type RecordingHeader, recordTick, startRecording } from "./recorder.ts";
import type { Recording } from "./recording.ts";

export interface Trial {
  id: string;
  mode: "together" | "unaided";
  seed: number;
  /** Counted from 0. The agents swap roles from one to the next. */
  number: number;
  profile?: Profile;
}

export interface TrialResult extends Omit<LevelResult, "rooms"> {
  trial: Trial;
  /** Seconds until the exit opened. */
  openingTime: number;
}

function startTrial(content: Content, { id, mode, seed, number, profile }: Trial): World {
  const world = startLevel(content, [id], mixSeed(seed, number));
  const [first, second] = number % 2 === 0 ? ([0, 1] as const) : ([1, 0] as const);
  seatAgent(world, first, mode, 0, profile);
  seatAgent(
    world,
    second,
    mode === "together" ? mode : "bystander",
    1,
    mode === "together" ? profile : undefined,
  );
  return world;
}

/** Depends on nothing but its arguments, so trials can be shared out among workers and machines. */
export function runTrial(content: Content, trial: Trial): TrialResult {
  const world = startTrial(content, trial);
  try {
    const { rooms: _, ...result } = playOut(world);
    const { shutTicks } = world.components.Tally.get(world.track[0]);
    return { trial, ...result, openingTime: shutTicks / TICKS_PER_SECOND };
  } finally {
    freeWorld(world);
  }
}

export interface Simulation {
  rooms: readonly string[];
  seed: number;
  profile?: Profile;
  /** With one, the run is recorded. */
  header?: RecordingHeader;
}

/** Has two agents play a whole level in one world. */
export function simulateLevel(
  content: Content,
  { rooms, seed, profile, header }: Simulation,
): { result: LevelResult; recording?: Recording } {
  const world = startLevel(content, rooms, seed);
  try {
    const recording = header && startRecording(world, header);
    for (const seat of [0, 1] as const) seatAgent(world, seat, "together", seat, profile);
    return { result: playOut(world, recording && (() => recordTick(recording, world))), recording };
  } finally {
    freeWorld(world);
  }
}
