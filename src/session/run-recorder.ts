import { SECONDS_PER_TICK } from "../../ecs/core/rules.ts";
import type { World } from "../../ecs/core/world.ts";
import {
  type Presence,
  type RecordingHeader,
  recordTick,
  startRecording,
} from "../../ecs/measurement/recorder.ts";
import type { Recording } from "../../ecs/measurement/recording.ts";
import { newInviteCode } from "../net/invite-code.ts";
import { VERSION } from "../version.ts";
import { flushRecording, type RecordingHead } from "./recording-store.ts";

/** Ticks between saves: what a crash can lose. */
const SAVE_TICKS = 120;

/** Milliseconds by which play may fall behind the clock before that is noted. */
const PAUSE = 1000;

/** So that a watch's own record can be laid beside the run. */
function noteClock(recording: Recording, tick: number): void {
  const [now, last] = [Date.now(), recording.clock?.at(-1)];
  if (!last || Math.abs(now - last[1] - 1000 * (tick - last[0]) * SECONDS_PER_TICK) > PAUSE)
    recording.clock = [...(recording.clock ?? []), [tick, now]];
}

/** Records the host's world into this browser's own storage. Nothing is sent anywhere. */
export class RunRecorder {
  recording: Recording | undefined;
  /** Empty while all is well. */
  trouble = "";
  #world: World | undefined;
  #tick = 0;

  isRecording(world: World): boolean {
    return this.#world === world;
  }

  /** With `earlier`, carries on the recording that a reload interrupted. */
  start(
    world: World,
    level: RecordingHeader["level"],
    study?: RecordingHeader["study"],
    earlier?: RecordingHead,
  ): void {
    this.stop();
    const stamp = new Date().toISOString().slice(0, 19).replace(/[-:]/g, "");
    const id = [
      stamp,
      ...(study ? [study.id.slice(0, 30), study.pair, study.position] : []),
      newInviteCode().slice(0, 4),
    ].join("-");
    this.recording = {
      ...startRecording(world, { id, version: VERSION, level, study }),
      ...earlier,
    };
    this.#world = world;
    this.#tick = world.tick;
  }

  noteTick(people: readonly Presence[]): void {
    const [world, { recording }] = [this.#world, this];
    if (!world || !recording || world.tick === this.#tick) return;
    const { finished } = recording;
    this.#tick = world.tick;
    recordTick(recording, world, people);
    noteClock(recording, world.tick);
    if (world.tick % SAVE_TICKS === 0 || recording.finished > finished) this.save();
  }

  save(): void {
    if (!this.recording || this.recording.tallies.length === 0) return;
    flushRecording(this.recording).catch(() => {
      this.trouble =
        "This browser would not store the recording. Allow storage for this site, or free some space.";
    });
  }

  stop(): void {
    this.save();
    this.recording = this.#world = undefined;
  }
}
