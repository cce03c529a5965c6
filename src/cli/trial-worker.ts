import { getEnvironmentData } from "node:worker_threads";
import { type Content, type ContentFile, loadContent } from "../../ecs/content/load-content.ts";
import { runTrial, type Trial, type TrialResult } from "../../ecs/measurement/trial.ts";
import { loadPhysics } from "../../ecs/physics/physics.ts";

let content: Content | undefined;

export default async function runTrialInWorker(trial: Trial): Promise<TrialResult> {
  await loadPhysics();
  content ??= loadContent(getEnvironmentData("contentFiles") as ContentFile[]);
  return runTrial(content, trial);
}
