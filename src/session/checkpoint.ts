import { z } from "zod";
import type { Game, PlayedLevel, StageTally } from "../../ecs/definitions/game.ts";
import { gameField } from "../../ecs/definitions/game-id.ts";
import { talliesOf } from "../../ecs/measurement/tallies.ts";
import type { Host } from "../net/host.ts";
import { readKept, writeKept } from "../page/storage.ts";
import { progressSchema } from "../study/study-run.ts";

const KEY = "hosted";

/** Runs remembered, the latest first. */
const KEPT = 20;

const checkpointSchema = z.object({
  code: z.string(),
  guestToken: z.string().optional(),
  game: z.string().optional(),
  /** This and the tallies are checked by the game's own schemas, once it has been loaded. */
  level: z.unknown(),
  stage: z.int().min(0),
  tick: z.int().min(0),
  tallies: z.array(z.unknown()),
  recordingId: z.string().optional(),
  study: progressSchema.optional(),
});

const storedSchema = z.object({ format: z.literal(1), runs: z.array(checkpointSchema) });

type StoredRun = z.infer<typeof checkpointSchema>;

/** Enough to take a hosted run up again from the start of its current stage. */
export interface Checkpoint extends StoredRun {
  level: PlayedLevel;
  tallies: StageTally[];
}

function storedRuns(): StoredRun[] {
  return storedSchema.safeParse(readKept(KEY)).data?.runs ?? [];
}

export function findStoredRun(code: string): StoredRun | undefined {
  return storedRuns().find((run) => run.code === code);
}

/** Nothing, if it is damaged. */
export function toCheckpoint({ levels, measures }: Game, run: StoredRun): Checkpoint | undefined {
  const own = z.object({ level: levels.schema, tallies: z.array(measures.tallySchema) }).safeParse(run).data;
  return own && { ...run, ...own };
}

export function checkpointOf(
  code: string,
  { guestToken, level, world, studyRun }: Host,
  recordingId: string | undefined,
): Checkpoint {
  return {
    code,
    ...gameField(world.game.id),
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
  writeKept(KEY, { format: 1, runs: [run, ...others].slice(0, KEPT) });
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
      // Blocking storage blocks locks too, and then no other tab can have the run.
      .catch((error) => resolve(error.name === "SecurityError"));
  });
}
