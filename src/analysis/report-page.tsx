import type { JSX } from "preact";
import { render } from "preact-render-to-string";
import type { GameReport } from "./game-report.ts";
import { levelMeasuresOf } from "./game-report.ts";
import { groupBy } from "./grouping.ts";
import { AgentCharts, ComparisonCharts, ConditionCharts } from "./report-charts.tsx";
import type { Run } from "./run.ts";
import type { Row, Tables } from "./tables.ts";

const STYLE = `
body { max-width: 76em; margin: 2em auto; padding: 0 1em; font: 15px/1.45 system-ui, sans-serif; color: #222 }
table { display: block; overflow-x: auto; margin: 1em 0; border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .2em .7em; border-bottom: 1px solid #ddd; text-align: right }
th:first-child, td:first-child { text-align: left } .note { min-width: 10em } .first, .second, .players { white-space: nowrap }
.plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(20em, 1fr)) }
figure { align-self: end; margin: .5em; text-align: center } text { font-size: 11px } circle { fill: #c8641a; opacity: .6 }
.label { paint-order: stroke; stroke: #fff; stroke-width: 3 } .interval { fill: none; stroke: #222; stroke-width: 1.2 }
.grid { stroke: #ddd } .zero { stroke: #999 } .mean { stroke: #222; stroke-width: 2.5 } aside { padding: .3em 1em; background: #fff4dc }`;

function formatCell(column: string, value: Row[string]): string {
  if (typeof value !== "number") return value === null ? "" : String(value);
  if (/^p([A-Z]|$)/.test(column) && value < 0.001) return "< 0.001";
  return Number.isInteger(value) ? String(value) : value.toFixed(3);
}

/** `omit` names the columns that a heading gives. */
function Table({ rows, omit = [] }: { rows: readonly Row[]; omit?: string[] }): JSX.Element {
  const columns = Object.keys(rows[0] ?? {})
    .filter((column) => !omit.includes(column) && rows.some((row) => row[column] !== null))
    // A note is wide, and would push the figures after it off the page.
    .sort((a, b) => Number(a === "note") - Number(b === "note"));
  if (rows.length === 0) return <p>There are no data for this.</p>;
  return (
    <table>
      <tr>
        {columns.map((column) => (
          <th key={column}>{column}</th>
        ))}
      </tr>
      {rows.map((row, index) => (
        <tr key={index}>
          {columns.map((column) => (
            <td key={column} class={column}>
              {formatCell(column, row[column])}
            </td>
          ))}
        </tr>
      ))}
    </table>
  );
}

/** One file with no scripts, that loads nothing. */
export function renderReport(
  report: GameReport,
  runs: readonly Run[],
  tables: Tables,
  notes: readonly string[],
): string {
  const units = levelMeasuresOf(report, runs);
  const body = (
    <body>
      <h1>Tandem report: {tables.levels.length} runs</h1>
      <aside>
        {notes.map((note) => (
          <p key={note}>{note}</p>
        ))}
      </aside>
      <h2>Conditions</h2>
      <p>
        A dot is one pair's level, a bar the mean, and a whisker its 95% confidence interval, which the tables
        give as ciLow and ciHigh. Times are in seconds and distances in metres.
      </p>
      <ConditionCharts {...tables} units={units} />
      <Table rows={tables.conditionSummary} />
      <h2>Reliability of the scale (Cronbach's alpha)</h2>
      <Table rows={tables.reliability} />
      <h2>Repeated-measures ANOVA</h2>
      <p>The pair is the unit. pCorrected uses the Greenhouse-Geisser epsilon.</p>
      {[...groupBy(tables.anova, ({ study, conditions }) => (study ? `${study}: ${conditions}` : ""))].map(
        ([heading, rows]) => (
          <section key={heading}>
            {heading && <h3>{heading}</h3>}
            <Table rows={rows} omit={["study", "conditions"]} />
          </section>
        ),
      )}
      <h2>Paired comparisons</h2>
      <p>
        A bar is the mean difference, and a whisker its 95% confidence interval, with no Bonferroni
        correction.
      </p>
      <ComparisonCharts {...tables} units={units} />
      <Table rows={tables.comparisons} omit={["study"]} />
      {report.agents && <h2>Optimal agents against the recorded players</h2>}
      {report.agents && <p>A dot is one room's recorded mean, and a whisker a 95% confidence interval.</p>}
      {[...groupBy(tables.correlations, ({ players }) => String(players))].map(([players, correlations]) => (
        <section key={players}>
          <h3>Recordings of {players}</h3>
          <AgentCharts
            units={units}
            roomSummary={tables.roomSummary.filter((row) => row.players === players)}
            correlations={correlations}
          />
          <Table rows={correlations} omit={["players"]} />
        </section>
      ))}
      <h2>Rooms</h2>
      <Table rows={tables.roomSummary} />
    </body>
  );
  return `<!doctype html>\n<html lang="en"><meta charset="utf-8"><title>Tandem report</title><style>${STYLE}</style>${render(body)}</html>\n`;
}
