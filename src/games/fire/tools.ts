import { fire } from "../../../ecs/games/fire/fire.ts";
import { readDrill } from "../../../ecs/games/fire/read-drill.ts";
import type { DrillPreset } from "../../../ecs/games/fire/synthesis/targets.ts";
import type { DrillFigures } from "../../../ecs/games/fire/tally.ts";
import { METRICS } from "../../../ecs/games/fire/tally.ts";
import type { PresetSummary } from "../../../ecs/measurement/preset-trials.ts";
import type { GameTools } from "../../cli/game-tools.ts";
import { builtInSource } from "../../node/built-in-content.ts";
import { formatFigure, formatTable } from "../../node/output.ts";
import { playMods } from "./play-mods.ts";
import { fireReport } from "./report.ts";

export const fireTools: GameTools = {
  ...builtInSource(fire),
  readLevel: (content, file, seed) => ({ level: { ...readDrill(content, file), seed } }),
  describeRun,
  report: fireReport,
  playMods,
  comparePresets: (a: DrillPreset, b: DrillPreset) => a.difficulty - b.difficulty,
};

function describeRun(summaries: readonly PresetSummary<keyof DrillFigures>[]): {
  table: string;
  notes: string[];
} {
  const names = Object.keys(METRICS) as (keyof DrillFigures)[];
  const table = formatTable([
    ["preset", "finished", ...names.map((name) => METRICS[name].heading)],
    ...summaries.map((summary) => [
      summary.id,
      `${summary.completed} of ${summary.trials}`,
      ...names.map((name) => formatFigure(summary[name], 1)),
    ]),
  ]);
  return { table, notes: [] };
}
