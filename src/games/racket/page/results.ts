import type { World } from "../../../../ecs/core/world.ts";
import { gymOf } from "../../../../ecs/games/racket/gym.ts";
import { carriedCourt, type RacketLevel, type RacketPreset } from "../../../../ecs/games/racket/level.ts";
import { measure } from "../../../../ecs/games/racket/tally.ts";
import type { Results } from "../../../menus/game-menus.ts";
import { type Block, type Button, type Panel, warnings } from "../../../menus/panel.ts";
import type { Picture } from "../../../menus/picture.ts";
import { download } from "../../../page/download.ts";
import { freshSeed } from "../../../page/level-link.ts";
import { fitsInLink, wholeLinkTo } from "../../../page/packed-level.ts";
import { OUTCOME_KEY } from "../outcomes.ts";
import { mapOfBalls } from "./ball-map.ts";
import { heartSensor } from "./heart-sensor.ts";
import { describeNarrowing } from "./hud.ts";
import { addToDay, daysOf } from "./progress.ts";

/** Shares of the balls that earn each star. */
const STARS = [0.4, 0.7, 0.9];

const DAYS_SHOWN = 7;

/** What is worked out once for each level. */
interface Summary {
  game: string;
  map: Picture;
  /** Empty, for a level too long for one. */
  link: string;
}

const summaries = new WeakMap<World, Summary>();

/** The levels that were played in a headset. */
export const playedInVr = new WeakSet<World>();

/** The first time that a finished level is asked for, it is added to the player's day. */
function summaryOf({ session: { world, finished }, pageUrl }: Results): Summary {
  const known = summaries.get(world);
  if (known) return known;
  const { level, court, tallies, drills } = gymOf(world);
  const { shots, returned, intensity } = measure(tallies);
  // With its shots spelled out, so that a friend gets the same balls however their own drills go.
  const shared: RacketLevel = {
    seed: level.seed,
    court: carriedCourt(world.content, court),
    drills: level.drills.flatMap(({ kind, rest }, stage) =>
      drills[stage] ? { kind, rest, shots: drills[stage] } : [],
    ),
    challenge: returned,
  };
  const summary = {
    game: `${court.id} ${playedInVr.has(world) ? "in VR" : "on a screen"}`,
    map: mapOfBalls(
      court,
      tallies.flatMap(({ balls }) => balls),
    ),
    link: fitsInLink(shared) ? wholeLinkTo(pageUrl, world.game.id, shared) : "",
  };
  if (!finished) return summary;
  addToDay({ game: summary.game, shots, returned, intensity: intensity * shots }, new Date());
  summaries.set(world, summary);
  return summary;
}

export function resultsPanel(results: Results): Panel {
  const { world } = results.session;
  const { level, tallies } = gymOf(world);
  const { game, map, link } = summaryOf(results);
  if (results.showsDetails) return progressPanel(results, game);
  const { shots, returned, lost, mistakes } = measure(tallies);
  const heartRate = heartSensor.meanIn(world);
  const facts: [string, string][] = [
    ["Lost shots", `${lost}`],
    ["Mistakes", `${mistakes}`],
    ["Most in a row", `${Math.max(...tallies.map(({ longestStreak }) => longestStreak))}`],
  ];
  if (level.challenge !== undefined) facts.push(["Your friend returned", `${level.challenge}`]);
  if (heartRate) facts.push(["Mean heart rate", heartRate.toFixed(0)]);
  const stars = { earned: STARS.filter((share) => returned >= share * shots).length, of: STARS.length };
  const more: Button[] = [{ label: "Progress", press: () => results.showDetails(true) }];
  const pulses = heartSensor.csvOf(world);
  if (pulses) more.push({ label: "Save heart rate", press: () => download("heart-rate.csv", pulses) });
  return {
    title: titleOf(returned, level.challenge),
    blocks: [
      { kind: "score", text: `${returned} of ${shots} returned`, stars },
      { kind: "facts", facts },
      { kind: "picture", picture: map },
      { kind: "text", text: `You stand at the left. ${OUTCOME_KEY}` },
      ...warnings(describeNarrowing(Math.min(...tallies.map(({ narrowed }) => narrowed)))),
      { kind: "buttons", buttons: [...nextLevels(level, results), ...more, results.exit] },
      ...(link ? [{ kind: "link" as const, label: "This drill, for a friend", link }] : []),
    ],
  };
}

function titleOf(returned: number, challenge: number | undefined): string {
  if (challenge === undefined) return "Drill over";
  return returned > challenge
    ? "You beat your friend"
    : returned === challenge
      ? "A draw"
      : "Your friend is ahead";
}

function progressPanel({ session, showDetails }: Results, game: string): Panel {
  const { tallies, court } = gymOf(session.world);
  const days = daysOf(game).slice(-DAYS_SHOWN);
  const percent = (share: number): string => `${Math.round(100 * share)}%`;
  const byDrill: Block = {
    kind: "bars",
    caption: "Returned in each drill, with its intensity as the mark",
    bars: tallies.map((tally, index) => ({
      label: `${index + 1}`,
      value: measure([tally]).returned / Math.max(1, tally.shots),
      target: tally.intensity,
    })),
  };
  const rows = days.map(({ day, shots, returned, intensity }) => [
    day,
    `${shots}`,
    percent(returned / (shots || 1)),
    percent(intensity / (shots || 1)),
  ]);
  return {
    title: "Your progress",
    blocks: [
      ...(tallies.length > 1 ? [byDrill] : []),
      {
        kind: "text",
        text:
          days.length > 0
            ? `Your last days of ${game.replace(court.id, court.title.toLowerCase())}, as this browser keeps them.`
            : "This browser keeps no progress.",
      },
      { kind: "table", rows: [["Day", "Balls", "Returned", "Intensity"], ...rows] },
      { kind: "buttons", buttons: [{ label: "Back", primary: true, press: () => showDetails(false) }] },
    ],
  };
}

function nextLevels(level: RacketLevel, { session, presets, play }: Results): Button[] {
  const isGiven = level.drills.every(({ shots }) => shots);
  const singles = (presets as RacketPreset[]).filter(
    ({ court, targets, adapt }) => targets && !adapt && court === level.court,
  );
  const speedOf = ({ targets }: Pick<RacketPreset, "targets">): number => targets?.speed ?? 1;
  const [harder] = singles
    .filter((preset) => speedOf(preset) > speedOf(level.drills[0]))
    .sort((a, b) => speedOf(a) - speedOf(b));
  return [
    ...(isGiven
      ? []
      : [{ label: "New balls", primary: true, press: () => play({ ...level, seed: freshSeed() }) }]),
    { label: "Same again", primary: isGiven, press: () => session.playAgain() },
    ...(harder && level.drills.length === 1
      ? [{ label: "Harder", press: () => session.playAgain({ preset: harder.id }) }]
      : []),
  ];
}
