import { buildScenery } from "./scenery.ts";
import { buffersOf } from "./vertex-buffer.ts";

addEventListener("message", ({ data: plan }: MessageEvent<string | undefined>) => {
  // Otherwise it only brings buffers to throw away.
  if (!plan) return;
  const scenery = buildScenery(JSON.parse(plan));
  postMessage(scenery, { transfer: buffersOf(scenery) });
});
