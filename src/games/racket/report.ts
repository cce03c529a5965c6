import type { RacketLevel } from "../../../ecs/games/racket/level.ts";
import { racket } from "../../../ecs/games/racket/racket.ts";
import type { DrillTally } from "../../../ecs/games/racket/tally.ts";
import { shortHash } from "../../../ecs/measurement/short-hash.ts";
import type { GameReport } from "../../analysis/game-report.ts";
import type { Run } from "../../analysis/run.ts";
import { shown } from "../../analysis/traits.ts";

type RacketRun = Run<RacketLevel>;

/** By its targets, or for a drill whose shots were given, by what they come to. */
function describeDrills({ recording: { level, tallies } }: RacketRun): string {
  const [{ targets, shots }] = level.drills;
  if (level.goal)
    return `${level.drills.length} drills held at ${Object.entries(level.goal).flat().join(" ")}`;
  if (level.drills.length > 1) return `workout ${shortHash(level.drills, 6)}`;
  if (targets && !shots) return Object.entries(targets).flat().join(" ");
  return `${shots?.length} shots at intensity ${(tallies[0] as DrillTally | undefined)?.intensity.toFixed(2)}`;
}

function courtOf({ recording: { level } }: RacketRun): string {
  return typeof level.court === "string" ? level.court : `${level.court.id}-${shortHash(level.court, 6)}`;
}

export const racketReport: GameReport<RacketRun, DrillTally> = {
  game: racket,
  headline: ["returned", "lost", "mistakes", "travelDistance"],
  traits: [shown("court", courtOf), shown("drills", describeDrills)],
  nameOf: describeDrills,
  doubtsAbout: (runs) =>
    runs.flatMap(({ file, recording }) =>
      (recording.tallies as DrillTally[]).some(({ narrowed }) => narrowed < 1)
        ? `${file}: its drills were narrowed to fit the player's boundary, so they took less moving than their targets say.`
        : [],
    ),
  stageFigures: {
    longestStreak: { of: (tally) => tally.longestStreak },
    narrowed: { of: (tally) => tally.narrowed },
  },
};
