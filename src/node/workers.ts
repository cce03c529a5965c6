import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { setEnvironmentData } from "node:worker_threads";
import Tinypool from "tinypool";
import type { Content } from "../../ecs/content/load-content.ts";
import { loadPhysics } from "../../ecs/physics/physics.ts";
import { PACKAGE_ROOT } from "./installation.ts";
import { JOBS, type JobName } from "./worker-jobs.ts";

type Input<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[1];
type Output<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;

/** Batches queued for each thread, so that one slow batch leaves no thread idle. */
const AHEAD = 16;

/**
 * Does batches of one job on worker threads, or with no threads on this one, and yields each batch's results in
 * order. Batches are taken only as they are needed, so a long run holds few at once.
 */
export async function* runBatches<Name extends JobName>(
  content: Content,
  name: Name,
  batches: Iterable<Input<Name>[]>,
  threads: number,
): AsyncGenerator<Output<Name>[]> {
  await loadPhysics();
  if (threads === 0) {
    for (const inputs of batches) {
      yield inputs.map((input) => JOBS[name](content, input as never) as Output<Name>);
      // Lets a signal or a caller's timer in.
      await nextTurn();
    }
    return;
  }
  setEnvironmentData("contentFiles", content.files);
  const filename = join(PACKAGE_ROOT, "dist", "cli", "worker.js");
  const pool = new Tinypool({ filename, minThreads: threads, maxThreads: threads });
  const running: Promise<Output<Name>[]>[] = [];
  try {
    for (const inputs of batches) {
      const batch = pool.run({ name, inputs });
      // One that fails is reported in its turn, or dropped with the pool.
      batch.catch(() => undefined);
      if (running.push(batch) > AHEAD * threads) yield await (running.shift() as typeof batch);
    }
    for (const batch of running) yield await batch;
  } finally {
    await pool.destroy();
  }
}
