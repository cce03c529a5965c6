import { getEnvironmentData } from "node:worker_threads";
import type { ContentFile } from "../ecs/content/content.ts";
import { loadWhatWorks } from "../ecs/content/load-content.ts";
import { findGame } from "../ecs/definitions/game-id.ts";
import { loadPhysics } from "../ecs/space/physics/physics.ts";
import { TOOLS } from "./games/tools.ts";
import { JOBS, type JobName } from "./node/worker-jobs.ts";

const { game, files } = getEnvironmentData("content") as { game: string; files: ContentFile[] };
const content = loadWhatWorks((await findGame(TOOLS, game).load()).game, files, true);
await loadPhysics();

export default function runBatch({ name, inputs }: { name: JobName; inputs: never[] }): unknown[] {
  return inputs.map((input) => JOBS[name](content, input));
}
