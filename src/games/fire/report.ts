import { SECONDS_PER_TICK } from "../../../ecs/core/rules.ts";
import { fire } from "../../../ecs/games/fire/fire.ts";
import { buildingIdOf, type FireLevel } from "../../../ecs/games/fire/level.ts";
import type { DrillTally } from "../../../ecs/games/fire/tally.ts";
import type { GameReport } from "../../analysis/game-report.ts";
import type { Run } from "../../analysis/run.ts";
import { shown } from "../../analysis/traits.ts";

type DrillRun = Run<FireLevel>;

function describeTargets({ recording: { level } }: DrillRun): string {
  const { length, turns, fires, smoke } = level.targets ?? {};
  return level.targets ? `length ${length}, turns ${turns}, fires ${fires}, smoke ${smoke}` : "as drawn";
}

export const fireReport: GameReport<DrillRun, DrillTally> = {
  game: fire,
  headline: ["completionTime", "extinguisherUses"],
  traits: [
    shown("building", ({ recording }) => buildingIdOf(recording.level)),
    shown("targets", describeTargets),
  ],
  nameOf: (run) => `${buildingIdOf(run.recording.level)}, ${describeTargets(run)}`,
  stageFigures: {
    firesPutOut: { of: ({ putOutAt }) => putOutAt.filter(Boolean).length },
    ledInSmokeSeconds: { of: ({ ledInSmoke }) => ledInSmoke },
  },
  playerFigures: {
    walked: { of: ({ players }, seat) => players[seat].walked },
    extinguisherUses: { of: ({ players }, seat) => players[seat].extinguisherUses },
    commands: { of: ({ players }, seat) => players[seat].commands },
    rescued: { of: ({ rescues }, seat) => rescues.filter((rescue) => rescue.seat === seat).length },
    inSmokeSeconds: { of: ({ players }, seat) => players[seat].inSmoke },
    finishedAt: { of: ({ players }, seat) => players[seat].insideUntil * SECONDS_PER_TICK },
  },
};
