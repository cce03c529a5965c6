import { fit } from "../../../ecs/games/fit/fit.ts";
import type { FitLevel } from "../../../ecs/games/fit/level.ts";
import type { RoundTally } from "../../../ecs/games/fit/tally.ts";
import { shortHash } from "../../../ecs/measurement/short-hash.ts";
import type { GameReport } from "../../analysis/game-report.ts";
import type { Run } from "../../analysis/run.ts";
import { shown } from "../../analysis/traits.ts";

type FitRun = Run<FitLevel>;

function describeGame({ recording: { level } }: FitRun): string {
  return `${level.play}, rounds ${level.rounds}, variation ${level.targets.variation}, margin ${level.targets.margin}`;
}

/** Two rooms may share an id, so one that a level carries is told by its shape. */
function spaceOf({
  recording: {
    level: { space },
  },
}: FitRun): string {
  return typeof space === "string"
    ? space
    : `${space.id ?? "space"}-${shortHash([space.floor, space.obstacles], 6)}`;
}

export const fitReport: GameReport<FitRun, RoundTally> = {
  game: fit,
  headline: ["completionTime", "nearestReal"],
  traits: [shown("game", describeGame), shown("space", spaceOf)],
  nameOf: describeGame,
  stageFigures: { hits: { of: ({ hits }) => hits } },
};
