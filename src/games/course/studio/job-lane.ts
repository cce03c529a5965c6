import { WorkerLane } from "../../../studio/worker-lane.ts";
import type { JOBS } from "./jobs.ts";

type Jobs = typeof JOBS;

const WORKER_URL = import.meta.env.DEV ? "/games/course/studio/worker.ts" : "studio-worker.js";

/** Runs one of the course's jobs. */
export class JobLane<Name extends keyof Jobs> extends WorkerLane<
  Parameters<Jobs[Name]>[0],
  Awaited<ReturnType<Jobs[Name]>>
> {
  constructor(name: Name) {
    super(name, () => new Worker(WORKER_URL, { type: "module" }));
  }
}
