import type { Metric } from "../../ecs/definitions/game.ts";
import type { Summary } from "../../ecs/definitions/trials.ts";
import type { PresetSummary } from "../../ecs/measurement/preset-trials.ts";
import { formatFigure, formatTable } from "../node/output.ts";
import type { GameTools } from "./game-tools.ts";

/** For a game whose trials are `presetTrials`. */
export function presetTable(metrics: Record<string, Metric>): GameTools["describeRun"] {
  const rowOf = (summary: Summary): string[] => [
    summary.id,
    `${summary.completed} of ${summary.trials}`,
    ...Object.entries(metrics).map(([name, { digits }]) =>
      formatFigure((summary as PresetSummary<string>)[name], Math.max(1, digits)),
    ),
  ];
  const headings = ["preset", "finished", ...Object.values(metrics).map(({ heading }) => heading)];
  return (summaries) => ({ table: formatTable([headings, ...summaries.map(rowOf)]), notes: [] });
}
