import { fire } from "../../../ecs/games/fire/fire.ts";
import { readDrill } from "../../../ecs/games/fire/read-drill.ts";
import type { DrillPreset } from "../../../ecs/games/fire/synthesis/targets.ts";
import { type DrillFigures, METRICS } from "../../../ecs/games/fire/tally.ts";
import type { GameTools } from "../../cli/game-tools.ts";
import { playModdedPlaces } from "../../cli/play-modded-places.ts";
import { presetTable } from "../../cli/preset-table.ts";
import { builtInSource } from "../../node/built-in-content.ts";
import { fireReport } from "./report.ts";

export const fireTools: GameTools = {
  ...builtInSource(fire),
  readLevel: (content, file, seed) => ({ level: { ...readDrill(content, file), seed } }),
  describeRun: presetTable(METRICS),
  report: fireReport,
  playMods: (content) =>
    playModdedPlaces<DrillFigures>(
      content,
      ({ rescued, occupants, completionTime }) =>
        `agents rescued ${rescued} of ${occupants} in ${completionTime.toFixed(0)} s`,
    ),
  comparePresets: (a: DrillPreset, b: DrillPreset) => a.difficulty - b.difficulty,
};
