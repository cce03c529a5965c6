import { racket } from "../../../ecs/games/racket/racket.ts";
import { readDrillFile } from "../../../ecs/games/racket/read-level.ts";
import { METRICS, type RacketFigures } from "../../../ecs/games/racket/tally.ts";
import type { GameTools } from "../../cli/game-tools.ts";
import { playModdedPlaces } from "../../cli/play-modded-places.ts";
import { presetTable } from "../../cli/preset-table.ts";
import { builtInSource } from "../../node/built-in-content.ts";
import { racketReport } from "./report.ts";

export const racketTools: GameTools = {
  ...builtInSource(racket),
  readLevel: (content, file, seed) => ({ level: { ...readDrillFile(content, file), seed } }),
  describeRun: presetTable(METRICS),
  report: racketReport,
  playMods: (content) =>
    playModdedPlaces<RacketFigures>(
      content,
      ({ returned, shots }) => `an agent returned ${returned} of ${shots} balls`,
    ),
};
