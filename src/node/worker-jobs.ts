import type { Content } from "../../ecs/content/load-content.ts";
import { type SoakedLevel, soakLevel } from "../../ecs/measurement/soak.ts";
import { runTrial } from "../../ecs/measurement/trial.ts";
import type { Candidate } from "../../ecs/synthesis/request.ts";

/** Work that depends on nothing but the content and its input, and so is the same in any thread. */
export const JOBS = {
  trial: runTrial,
  soak: (content: Content, { candidates, seed }: { candidates: Candidate[]; seed: number }): SoakedLevel =>
    soakLevel(content, candidates, seed),
};

export type JobName = keyof typeof JOBS;
