import { buildScenery } from "./scenery.ts";

addEventListener("message", ({ data: plan }: MessageEvent<string>) => {
  const scenery = buildScenery(JSON.parse(plan));
  postMessage(scenery, { transfer: [scenery.positions.buffer, scenery.colors.buffer, scenery.uvs.buffer] });
});
