import { availableParallelism } from "node:os";
import { join } from "node:path";
import { setEnvironmentData } from "node:worker_threads";
import Tinypool from "tinypool";
import type { Content } from "../../ecs/content/load-content.ts";
import {
  type Characterization,
  characterizeChunk,
  planTrials,
  summarizeTrials,
  type TrialSettings,
} from "../../ecs/measurement/characterize.ts";
import { loadPhysics } from "../../ecs/physics/physics.ts";
import { PACKAGE_ROOT } from "./installation.ts";

export interface RunOptions extends TrialSettings {
  /** Worker threads. By default one for each core, where there is enough work to pay for starting them. */
  jobs?: number;
  /** Uses a worker even for one job, so that a server stays free to answer. */
  inBackground?: boolean;
  onChunk?(result: Characterization): void;
}

/** Trials below which starting workers takes longer than it saves. */
const WORTH_A_WORKER = 40;

/** The results are the same for any number of jobs. */
export async function characterizeChunks(
  content: Content,
  ids: readonly string[],
  options: RunOptions,
): Promise<Characterization[]> {
  const useful = Math.ceil((ids.length * options.trials) / WORTH_A_WORKER);
  const jobs = options.jobs ?? Math.min(availableParallelism(), useful);
  const report = (result: Characterization): Characterization => {
    options.onChunk?.(result);
    return result;
  };
  if (jobs <= 1 && !options.inBackground) {
    await loadPhysics();
    return ids.map((id) => report(characterizeChunk(content, id, options)));
  }
  setEnvironmentData("contentFiles", content.files);
  const pool = new Tinypool({
    filename: join(PACKAGE_ROOT, "dist", "cli", "trial-worker.js"),
    minThreads: jobs,
    maxThreads: jobs,
  });
  const measure = async (id: string): Promise<Characterization> => {
    const results = await Promise.all(planTrials(id, options).map((trial) => pool.run(trial)));
    return report(summarizeTrials(content, id, results));
  };
  try {
    return await Promise.all(ids.map(measure));
  } finally {
    await pool.destroy();
  }
}
