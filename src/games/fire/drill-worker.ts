import { runJob } from "./drill-job.ts";

addEventListener("message", ({ data: { input } }: MessageEvent) => {
  try {
    postMessage({ result: runJob(input) });
  } catch (error) {
    postMessage({ error: (error as Error).message });
  }
});
