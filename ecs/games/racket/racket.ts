import { runTrees } from "../../agents/run-trees.ts";
import type { Content, ContentFile } from "../../content/content.ts";
import { filesOf } from "../../content/content.ts";
import type { Intent } from "../../core/intent.ts";
import type { Point3 } from "../../core/math.ts";
import { type Random, randomBetween } from "../../core/random.ts";
import { GRAVITY, SECONDS_PER_TICK } from "../../core/rules.ts";
import { hostOnly, type ScheduledSystem } from "../../core/schedule.ts";
import { currentStage, isFinished, type World } from "../../core/world.ts";
import type { Game } from "../../definitions/game.ts";
import { presetTrials } from "../../measurement/preset-trials.ts";
import { moveCharacters } from "../../space/bodies/move-characters.ts";
import { RACKET_RULES } from "./content.ts";
import { advanceDrills, measureDrill, synthesizeShots } from "./drills.ts";
import { captureRacket, racketFrameSchema } from "./frames.ts";
import { gymOf, RACKET_EVENTS } from "./gym.ts";
import { type RacketLevel, racketLevelSchema, stagesOf } from "./level.ts";
import { serveShots } from "./machine.ts";
import { buildLevel, openLevel } from "./open-level.ts";
import { CURVE_POSES } from "./physics/swing.ts";
import { plus, unit } from "./physics/vector.ts";
import { moveBalls } from "./rally.ts";
import { type DrillTally, METRICS, measure, tallySchema } from "./tally.ts";

/** It has one seat, so there is no guest to predict anything. */
const SCHEDULE: readonly ScheduledSystem[] = [
  // An agent in the player's seat writes its intent.
  runTrees,
  moveCharacters,

  serveShots,
  moveBalls,

  measureDrill,
  advanceDrills,
  synthesizeShots,
].map(hostOnly);

/** A machine serves balls, in drills that are made to an intensity. Each drill is a stage. */
export const racket = {
  ...RACKET_RULES,
  seats: 1,
  physics: { gravity: GRAVITY, substeps: 1 },
  stores: ["Gym", "Shot", "Served"],
  events: RACKET_EVENTS,
  schedule: SCHEDULE,
  isOver: isFinished,
  findViolation,
  randomizeIntent,
  levels: { schema: racketLevelSchema, open: openLevel, build: buildLevel, stagesOf, filesFor },
  snapshots: {},
  measures: {
    metrics: METRICS,
    tallySchema,
    tallyOf: (world, stage) => gymOf(world).tallies[stage],
    measure,
    agentTicksIn: ({ agentTicks }) => agentTicks,
    timeLimitOf,
  },
  frames: { schema: racketFrameSchema, capture: captureRacket },
  trials: presetTrials(Object.keys(METRICS)),
} satisfies Game<RacketLevel, DrillTally>;

function filesFor(content: Content, { court }: RacketLevel): ContentFile[] {
  return filesOf(content, [
    ...content.trees.values(),
    typeof court === "string" && content.courts.get(court),
  ]);
}

/** Whatever the player does, the machine gets through its balls. This is asked on every tick. */
function timeLimitOf(world: World): number {
  const { drills, level } = gymOf(world);
  const stage = currentStage(world);
  return 30 + level.drills[stage].rest + 60 * drills[stage].length;
}

function findViolation(world: World): string | undefined {
  const { Served } = world.components;
  const inPlay = Served.entities.filter((ball) => Served.get(ball).phase !== "done").length;
  const { shots, balls } = gymOf(world).tallies[currentStage(world)];
  if (shots !== balls.length + inPlay)
    return `${shots} balls were served, but ${balls.length + inPlay} are accounted for`;
  return Served.entities.some((ball) => Served.get(ball).at.y < 0) ? "a ball is under the floor" : undefined;
}

/** Thrashes about, from wherever the racket is. */
function randomizeIntent(intent: Intent, random: Random): void {
  const last = intent.swing?.at(-1);
  if (!last) return;
  const anyWay = (): Point3 => ({ x: random() - 0.5, y: random() - 0.5, z: random() - 0.5 });
  const pose = {
    time: last.time + SECONDS_PER_TICK,
    at: plus(last.at, anyWay(), 0.3),
    normal: unit(plus(last.normal, anyWay())),
  };
  intent.swing = [...(intent.swing ?? []).slice(1 - CURVE_POSES), pose];
  if (random() < 0.01) intent.leeway = randomBetween(random, -0.2, 2);
}
