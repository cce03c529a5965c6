import { join } from "node:path";
import { Command } from "commander";
import Papa from "papaparse";
import type { GameReport } from "../../analysis/game-report.ts";
import { addHeartRates } from "../../analysis/heart-rate.ts";
import { gatherRuns } from "../../analysis/observations.ts";
import { renderReport } from "../../analysis/report-page.tsx";
import { WHOLE_SCALE } from "../../analysis/subscales.ts";
import type { Tables } from "../../analysis/tables.ts";
import { buildTables, columnsOf } from "../../analysis/tables.ts";
import { checkWritable, readSourceFile, writeOutputFile } from "../../node/files.ts";
import { loadGameContent } from "../../node/load-content.ts";
import { formatFigure, formatTable, note, print, printJson } from "../../node/output.ts";
import { readRecordings } from "../../node/read-recordings.ts";
import { readHeartRates } from "../../text/heart-rate-file.ts";
import type { ToolsEntry } from "../game-tools.ts";
import { contentOption, forceOption, jsonOption, repeatable } from "../options.ts";

export function reportCommand(games: readonly ToolsEntry[]): Command {
  return new Command("report")
    .argument("<recording...>", "files, or folders of them")
    .option("--out <dir>", 'where to write them (default: "report", unless --json is given)')
    .option(
      "--heart-rate <file>",
      "add a watch's CSV or TCX export, matched by the time of day (repeatable)",
      repeatable,
    )
    .addOption(forceOption())
    .addOption(contentOption())
    .addOption(jsonOption())
    .action((operand, options) => report(games, operand, options));
}

const csvName = (table: string): string =>
  `${table.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}.csv`;

async function report(
  games: readonly ToolsEntry[],
  paths: string[],
  options: { out?: string; force?: boolean; content?: string[]; json?: boolean; heartRate?: string[] },
): Promise<void> {
  const folder = options.out ?? (options.json ? undefined : "report");
  const { tools, recordings } = await readRecordings(games, paths);
  const installed = loadGameContent(tools, options.content);
  const { runs, notes } = gatherRuns(tools.report, recordings, installed);
  const pulses = (options.heartRate ?? []).map((path) => readHeartRates(readSourceFile(path)));
  const measured = addHeartRates(tools.report, runs, pulses, notes);
  const columns = columnsOf(measured, runs);
  const names = [...Object.keys(columns).map(csvName), "report.html"];
  if (folder) for (const name of names) checkWritable(join(folder, name), options.force);
  const tables = await buildTables(measured, runs, notes);

  for (const text of notes) note(`note: ${text}`);
  if (options.json) printJson({ notes, ...tables });
  else print(formatSummary(measured, tables));
  if (!folder) return;
  for (const [table, fields] of Object.entries(columns)) {
    const data = tables[table as keyof Tables].map((row) =>
      fields.map((field) =>
        typeof row[field] === "boolean" ? String(row[field]).toUpperCase() : row[field],
      ),
    );
    const csv = Papa.unparse({ fields: [...fields], data }, { escapeFormulae: true });
    writeOutputFile(join(folder, csvName(table)), `${csv.trimEnd()}\r\n`, options.force);
  }
  writeOutputFile(join(folder, "report.html"), renderReport(measured, runs, tables, notes), options.force);
  note(`Wrote ${join(folder, "report.html")} and ${names.length - 1} CSV files beside it`);
}

function formatSummary({ headline }: GameReport, { conditionSummary }: Tables): string {
  const rows = conditionSummary
    .filter(({ measure }) => headline.includes(String(measure)) || String(measure).startsWith(WHOLE_SCALE))
    .map(({ condition, measure, n, mean, sd, ciLow, ciHigh }) => [
      `${condition}`,
      `${measure}`,
      `${n}`,
      formatFigure(Number(mean), 2),
      formatFigure(sd as number | null, 2),
      ciLow === null
        ? formatFigure(null, 2)
        : [ciLow, ciHigh].map((end) => formatFigure(Number(end), 2)).join(" to "),
    ]);
  return formatTable([["condition", "measure", "n", "mean", "sd", "95% interval"], ...rows]);
}
