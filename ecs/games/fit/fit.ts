import { runTrees } from "../../agents/run-trees.ts";
import type { Content, ContentFile } from "../../content/content.ts";
import { filesOf } from "../../content/content.ts";
import type { Intent } from "../../core/intent.ts";
import { type Random, randomBetween } from "../../core/random.ts";
import { GRAVITY } from "../../core/rules.ts";
import { hostOnly, type ScheduledSystem } from "../../core/schedule.ts";
import { isFinished, type World } from "../../core/world.ts";
import type { Game } from "../../definitions/game.ts";
import { presetTrials } from "../../measurement/preset-trials.ts";
import { moveCharacters } from "../../space/bodies/move-characters.ts";
import { moveHands } from "../../space/bodies/move-hands.ts";
import { limitArms } from "./body.ts";
import { FIT_RULES } from "./content.ts";
import { captureFit, fitFrameSchema } from "./frames.ts";
import { type FitLevel, fitLevelSchema, stagesOf } from "./level.ts";
import { buildLevel, openLevel } from "./open-level.ts";
import { FIT_EVENTS, playAreaOf } from "./play-area.ts";
import { fireLaser } from "./robots/fire-laser.ts";
import { fireBolts } from "./robots/robots.ts";
import { advanceRounds, measureRound } from "./rounds.ts";
import { METRICS, measure, type RoundTally, tallySchema } from "./tally.ts";
import { themeOf } from "./theme.ts";
import { gatherTreasure } from "./treasure/gather-treasure.ts";

/** It has one seat, so there is no guest to predict anything. */
const SCHEDULE: readonly ScheduledSystem[] = [
  // The robots, and an agent in the player's seat, write their intents.
  runTrees,

  // Bodies.
  moveCharacters,
  moveHands,
  limitArms,

  // The two games. Each finds nothing to do in the other.
  gatherTreasure,
  fireLaser,
  fireBolts,

  measureRound,
  advanceRounds,
].map(hostOnly);

/** Levels fitted to a real room, which one player really walks. Each round is a stage. */
export const fit = {
  ...FIT_RULES,
  seats: 1,
  physics: { gravity: GRAVITY, substeps: 1 },
  stores: ["PlayArea", "Treasure", "Robot", "Laser"],
  events: FIT_EVENTS,
  schedule: SCHEDULE,
  isOver: isFinished,
  randomizeIntent,
  levels: { schema: fitLevelSchema, open: openLevel, build: buildLevel, stagesOf, filesFor },
  snapshots: {},
  measures: {
    metrics: METRICS,
    tallySchema,
    tallyOf: (world, stage) => playAreaOf(world).tallies[stage],
    measure,
    agentTicksIn: ({ agentTicks }) => agentTicks,
    timeLimitOf,
  },
  frames: { schema: fitFrameSchema, capture: captureFit },
  trials: presetTrials(Object.keys(METRICS)),
} satisfies Game<FitLevel, RoundTally>;

function filesFor(content: Content, level: FitLevel): ContentFile[] {
  const theme = themeOf(content, level);
  const props = [...Object.values(theme.pieces).flat(), ...Object.values(theme.items)];
  return filesOf(content, [
    ...content.trees.values(),
    typeof level.space === "string" && content.spaces.get(level.space),
    theme,
    ...props.flatMap(({ prefab }) => [prefab, ...prefab.ancestors]),
  ]);
}

/** Enough to stroll the length and the breadth of the room several times for each item. */
function timeLimitOf(world: World): number {
  const { ground, items } = playAreaOf(world).round;
  return 60 + 4 * items.length * (ground.columns + ground.rows) * ground.step;
}

function randomizeIntent(intent: Intent, random: Random): void {
  if (random() > 0.03) return;
  intent.eyes = randomBetween(random, 0.5, 2);
  intent.aim = { yaw: randomBetween(random, -4, 4), pitch: randomBetween(random, -1.5, 1.5) };
}
