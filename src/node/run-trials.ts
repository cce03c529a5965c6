import { availableParallelism } from "node:os";
import type { Content } from "../../ecs/content/load-content.ts";
import {
  type Characterization,
  planTrials,
  summarizeTrials,
  type TrialSettings,
} from "../../ecs/measurement/characterize.ts";
import type { Trial, TrialResult } from "../../ecs/measurement/trial.ts";
import { runBatches } from "./workers.ts";

export interface RunOptions extends TrialSettings {
  /** Worker threads. By default one for each core, where there is enough work to pay for starting them. */
  jobs?: number;
  /** Uses a worker even for one job, so that a server stays free to answer. */
  inBackground?: boolean;
  onChunk?(result: Characterization): void;
}

/** Trials below which starting a worker takes longer than it saves. */
const WORTH_A_WORKER = 150;
/** Trials that a worker is sent at once. A short one takes little longer than its message. */
const BATCH = 5;

/** The results are the same for any number of jobs. */
export async function characterizeChunks(
  content: Content,
  ids: readonly string[],
  options: RunOptions,
): Promise<Characterization[]> {
  const useful = Math.ceil((ids.length * options.trials) / WORTH_A_WORKER);
  const jobs = options.jobs ?? Math.min(availableParallelism(), useful);
  const threads = jobs > 1 || options.inBackground ? jobs : 0;
  const perChunk = planTrials("", options).length;
  const measured: Characterization[] = [];
  let results: TrialResult[] = [];
  for await (const batch of runBatches(content, "trial", batchesOf(ids, options), threads)) {
    if (results.push(...batch) < perChunk) continue;
    const chunk = summarizeTrials(content, ids[measured.length], results);
    measured.push(chunk);
    results = [];
    options.onChunk?.(chunk);
  }
  return measured;
}

function* batchesOf(ids: readonly string[], settings: TrialSettings): Generator<Trial[]> {
  for (const id of ids) {
    const trials = planTrials(id, settings);
    for (let first = 0; first < trials.length; first += BATCH) yield trials.slice(first, first + BATCH);
  }
}
