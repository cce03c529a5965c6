import { fit } from "../../../ecs/games/fit/fit.ts";
import { readFittedLevel } from "../../../ecs/games/fit/read-level.ts";
import { type FitFigures, METRICS } from "../../../ecs/games/fit/tally.ts";
import type { GameTools } from "../../cli/game-tools.ts";
import { playModdedPlaces } from "../../cli/play-modded-places.ts";
import { presetTable } from "../../cli/preset-table.ts";
import { builtInSource } from "../../node/built-in-content.ts";
import { note } from "../../node/output.ts";
import { fitReport } from "./report.ts";

export const fitTools: GameTools = {
  ...builtInSource(fit),
  readLevel(content, file, seed) {
    const { level, danger } = readFittedLevel(content, file);
    if (danger) note(`warning: ${file.path} is not safe to walk in a headset: ${danger}.`);
    return { level: { ...level, seed } };
  },
  describeRun: presetTable(METRICS),
  report: fitReport,
  playMods: (content) =>
    playModdedPlaces<FitFigures>(
      content,
      ({ completionTime, nearestReal }) =>
        `an agent played for ${completionTime.toFixed(0)} s, and kept ${nearestReal.toFixed(2)} m from real things`,
    ),
};
