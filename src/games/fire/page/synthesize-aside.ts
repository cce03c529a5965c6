import type { Content } from "../../../../ecs/content/content.ts";
import type { FireLevel } from "../../../../ecs/games/fire/level.ts";
import { levelOf, readPreset } from "../../../../ecs/games/fire/open-drill.ts";
import { packJob } from "../drill-job.ts";

/** Milliseconds. Starting a worker and posting to it each take a good part of a frame. */
const A_LATER_FRAME = 50;

/** In a worker of its own, which ends with the job. */
export async function synthesizeAside(content: Content, preset: string, seed: number): Promise<FireLevel> {
  const { building, settings } = readPreset(content, preset);
  const worker = new Worker(new URL("../drill-worker.ts", import.meta.url), { type: "module" });
  const made = new Promise<FireLevel>((resolve, reject) => {
    worker.onerror = reject;
    worker.onmessage = ({ data }) =>
      data.result ? resolve(levelOf(preset, data.result)) : reject(data.error);
    setTimeout(() => worker.postMessage({ input: packJob(building, settings, seed) }), A_LATER_FRAME);
  });
  return made.finally(() => worker.terminate());
}
