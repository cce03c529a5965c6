import { runTrees } from "../../agents/run-trees.ts";
import type { Content, ContentFile } from "../../content/content.ts";
import { filesOf } from "../../content/content.ts";
import { builtInScope } from "../../content/scope.ts";
import type { Intent } from "../../core/intent.ts";
import { LOW_EYES } from "../../core/intent.ts";
import { type Random, randomBetween, randomIndex } from "../../core/random.ts";
import { GRAVITY, PLAYER } from "../../core/rules.ts";
import { everywhere, hostOnly, type ScheduledSystem } from "../../core/schedule.ts";
import { isFinished, type World } from "../../core/world.ts";
import type { Game } from "../../definitions/game.ts";
import { presetTrials } from "../../measurement/preset-trials.ts";
import { moveCharacters } from "../../space/bodies/move-characters.ts";
import { moveHands } from "../../space/bodies/move-hands.ts";
import { NO_CELL } from "../../space/plans/floor-plan.ts";
import { COMMANDS } from "./commands.ts";
import { FIRE_RULES } from "./content.ts";
import { giveCommands } from "./crowd/give-commands.ts";
import { heedOthers } from "./crowd/heed-others.ts";
import { moveCrowd } from "./crowd/move-crowd.ts";
import { reroute } from "./crowd/reroute.ts";
import { rescueOccupants } from "./crowd/rescue.ts";
import { runOccupants } from "./crowd/run-occupants.ts";
import { evacuationOf, FIRE_EVENTS } from "./evacuation.ts";
import { driveBack } from "./flames/drive-back.ts";
import { extinguishFires, rekindleFires } from "./flames/extinguish.ts";
import { FRINGE, flamesAt, reachOf } from "./flames/flames.ts";
import { captureDrill, drillFrameSchema } from "./frames.ts";
import { type FireLevel, fireLevelSchema, stagesOf } from "./level.ts";
import { buildDrill, openDrill } from "./open-drill.ts";
import { breathe } from "./smoke.ts";
import { syncDrill } from "./sync-drill.ts";
import { type DrillTally, METRICS, measure, tallySchema } from "./tally.ts";
import { catchUpWithTally, finishDrill, measureDrill } from "./track-drill.ts";

const WARDEN = "warden";

/** The synthesizer has run by the first tick, as the level is opened. */
const SCHEDULE: readonly ScheduledSystem[] = [
  // Agents write their intents. People's were written before the tick.
  hostOnly(runTrees),

  // The players.
  everywhere(breathe),
  everywhere(moveCharacters),
  everywhere(driveBack),
  everywhere(moveHands),

  // What they do to the fires.
  hostOnly(extinguishFires),
  hostOnly(rekindleFires),
  hostOnly(reroute),

  // The occupants hear, decide and move.
  hostOnly(giveCommands),
  hostOnly(runOccupants),
  hostOnly(heedOthers),
  hostOnly(moveCrowd),
  hostOnly(rescueOccupants),

  hostOnly(measureDrill),
  hostOnly(finishDrill),
];

/** Fire drills: two players lead the occupants out of a burning building. A drill is one stage. */
export const fire = {
  ...FIRE_RULES,
  seats: 2,
  playerPrefab: WARDEN,
  physics: { gravity: GRAVITY, substeps: 1 },
  stores: ["DrillRequest", "Drill", "Fire", "Flames", "Evacuation", "Rescuer"],
  events: FIRE_EVENTS,
  schedule: SCHEDULE,
  isOver: isFinished,
  findViolation,
  randomizeIntent,
  levels: { schema: fireLevelSchema, open: openDrill, build: buildDrill, stagesOf, filesFor },
  snapshots: { syncState: syncDrill },
  measures: {
    metrics: METRICS,
    tallySchema,
    tallyOf: (world) => evacuationOf(world).tally,
    restored: catchUpWithTally,
    measure,
    agentTicksIn: ({ players }) => players[0].agentTicks + players[1].agentTicks,
    timeLimitOf,
  },
  frames: { schema: drillFrameSchema, capture: captureDrill },
  trials: presetTrials(Object.keys(METRICS)),
} satisfies Game<FireLevel, DrillTally>;

function filesFor(content: Content, { building }: FireLevel): ContentFile[] {
  return filesOf(content, [
    builtInScope(content).prefabs.get(WARDEN),
    ...content.trees.values(),
    typeof building === "string" && content.buildings.get(building),
  ]);
}

/** Enough to crawl twice across the building for each group, with time for each fire and for each person to pass a door. */
function timeLimitOf(world: World): number {
  const { site, flames, crowd } = evacuationOf(world);
  const { groups, diagonal } = site.building;
  return 300 + 2 * diagonal * groups.length + 15 * flames.length + 3 * crowd.count;
}

function findViolation(world: World): string | undefined {
  const { crowd, plan, flames } = evacuationOf(world);
  for (const [seat, player] of world.players.entries())
    if (flamesAt(flames, world.components.Pose.get(player), reachOf, FRINGE))
      return `player ${seat + 1} is in flames`;
  // A few on each tick, since nobody who has left the floor could get back.
  for (let index = world.tick % 10; index < crowd.count; index += 10) {
    if (crowd.safe[index]) continue;
    const at = crowd.placeOf(index);
    if (plan.cellUnder(at) === NO_CELL) return `occupant ${index + 1} has left the floor`;
    if (flamesAt(flames, at, reachOf, FRINGE)) return `occupant ${index + 1} is in flames`;
  }
  return undefined;
}

function randomizeIntent(intent: Intent, random: Random): void {
  intent.command = random() < 0.03 ? 1 + randomIndex(random, COMMANDS.length) : 0;
  if (random() > 0.03) return;
  intent.eyes = random() < 0.5 ? LOW_EYES : PLAYER.eyeHeight;
  intent.aim = { yaw: randomBetween(random, -4, 4), pitch: randomBetween(random, -1.5, 0.5) };
}
