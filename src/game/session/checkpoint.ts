import { z } from "zod";
import { talliesOf, tallySchema } from "../../../ecs/measurement/tally-schema.ts";
import type { Host } from "../../net/host.ts";
import { progressSchema } from "../../study/study-run.ts";
import { readStored, writeStored } from "../storage.ts";

const KEY = "hosted";

/** Runs remembered, the latest first. */
const KEPT = 20;

const checkpointSchema = z.object({
  code: z.string(),
  guestToken: z.string().optional(),
  level: z.object({
    preset: z.string().optional(),
    pack: z.string().optional(),
    rooms: z.array(z.string()).min(1),
    seed: z.int(),
  }),
  stage: z.int().min(0),
  tick: z.int().min(0),
  tallies: z.array(tallySchema),
  recordingId: z.string().optional(),
  study: progressSchema.optional(),
});

const storedSchema = z.object({ format: z.literal(1), runs: z.array(checkpointSchema) });

/** Enough to take a hosted run up again from the start of its current room. */
export type Checkpoint = z.infer<typeof checkpointSchema>;

function storedRuns(): Checkpoint[] {
  return storedSchema.safeParse(readStored(KEY)).data?.runs ?? [];
}

export function findCheckpoint(code: string): Checkpoint | undefined {
  return storedRuns().find((run) => run.code === code);
}

export function checkpointOf(
  code: string,
  { guestToken, level, world, studyRun }: Host,
  recordingId: string | undefined,
): Checkpoint {
  return {
    code,
    guestToken,
    level,
    stage: world.stage,
    tick: world.tick,
    tallies: talliesOf(world),
    recordingId,
    study: studyRun?.progress,
  };
}

export function saveCheckpoint(run: Checkpoint): void {
  const others = storedRuns().filter(({ code }) => code !== run.code);
  writeStored(KEY, { format: 1, runs: [run, ...others].slice(0, KEPT) });
}

/** Milliseconds for a reloading page's earlier self to let go. */
const HANDOVER = 1_000;

/** Takes the right to host a code for as long as the page lives. False if another tab here has it. */
export function claimHosting(code: string): Promise<boolean> {
  if (!navigator.locks) return Promise.resolve(true);
  return new Promise((resolve) => {
    const holdForever = (): Promise<never> => new Promise(() => resolve(true));
    navigator.locks
      .request(`tandem.${code}`, { signal: AbortSignal.timeout(HANDOVER) }, holdForever)
      .catch(() => resolve(false));
  });
}
