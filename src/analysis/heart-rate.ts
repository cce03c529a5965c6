import { mean } from "simple-statistics";
import { InputError } from "../../ecs/content/problems.ts";
import { SECONDS_PER_TICK } from "../../ecs/core/rules.ts";
import type { Recording } from "../../ecs/measurement/recording.ts";
import { WARMING_SECONDS } from "../../ecs/measurement/warming.ts";
import type { HeartRates } from "../text/heart-rate-file.ts";
import type { GameReport } from "./game-report.ts";
import type { Run } from "./run.ts";

const MILLISECONDS_PER_TICK = 1000 * SECONDS_PER_TICK;

/** Gives each run the mean of the heart rates that were taken while it was played, and gives the report with that measure. */
export function addHeartRates(
  report: GameReport,
  runs: readonly Run[],
  files: readonly HeartRates[],
  notes: string[],
): GameReport {
  if (files.length === 0) return report;
  const undated = files.find(({ isDated }) => !isDated);
  if (undated && runs.length * files.length > 1) {
    const message =
      "has no dates, so it cannot be told which run it is of. Report it with that run alone, or export it as TCX.";
    throw new InputError([{ file: undated.path, message }]);
  }
  for (const run of runs) {
    const isAlone = runs.length * files.length === 1;
    const fromStart = isAlone && (undated || !run.recording.clock);
    if (fromStart)
      notes.push(
        `${files[0].path} is taken to start as ${run.file} does, since one of them has no time of day.`,
      );
    const spans = spansOf(
      run.recording,
      fromStart ? [[0, files[0].samples[0].time]] : (run.recording.clock ?? []),
    );
    const found = files
      .map(({ path, samples }) => ({
        path,
        during: samples.filter(({ time }) => spans.some(([from, to]) => time >= from && time <= to)),
      }))
      .filter(({ during }) => during.length > 0);
    run.figures.heartRate = found.length === 1 ? mean(found[0].during.map(({ beats }) => beats)) : null;
    if (found.length === 0)
      notes.push(
        `${run.file} has no heart rate: none was taken while it was played, after its first ${WARMING_SECONDS} s. Check the time zone.`,
      );
    if (found.length > 1)
      notes.push(
        `${run.file} has no heart rate: ${found.map(({ path }) => path).join(" and ")} both cover it, and may be two people's.`,
      );
  }
  const heartRate = { unit: "beats a minute", of: () => null };
  return {
    ...report,
    headline: [...report.headline, "heartRate"],
    levelFigures: { ...report.levelFigures, heartRate },
  };
}

/** The times for which a run was being played, without its pauses or its start. */
function spansOf(
  { frames }: Recording,
  clock: NonNullable<Recording["clock"]>,
): [from: number, to: number][] {
  const [warm, last] = [WARMING_SECONDS / SECONDS_PER_TICK, frames.at(-1)?.tick ?? 0];
  return clock.map(([tick, time], index) => [
    time + (Math.max(tick, warm) - tick) * MILLISECONDS_PER_TICK,
    time + ((clock[index + 1]?.[0] ?? last) - tick) * MILLISECONDS_PER_TICK,
  ]);
}
