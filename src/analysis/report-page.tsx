import type { JSX } from "preact";
import { render } from "preact-render-to-string";
import { MEASUREMENTS } from "../../ecs/measurement/tally.ts";
import { groupBy } from "./observations.ts";
import { ScatterPlot, StripPlot } from "./plots.tsx";
import { LEVEL_MEASURES, type Row, type Tables } from "./tables.ts";

const STYLE = `
body { max-width: 64em; margin: 2em auto; padding: 0 1em; font: 15px/1.45 system-ui, sans-serif; color: #222 }
table { margin: 1em 0; border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .2em .7em; border-bottom: 1px solid #ddd; text-align: right }
th:first-child, td:first-child { text-align: left } .note { min-width: 18em }
.plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(18em, 1fr)) }
figure { margin: .5em; text-align: center } text { font-size: 11px } circle { fill: #c8641a; opacity: .6 }
.grid { stroke: #ccc } .mean { stroke: #222; stroke-width: 2.5 } aside { padding: .3em 1em; background: #fff4dc }`;

function inWords(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

function formatCell(column: string, value: Row[string]): string {
  if (typeof value !== "number") return value === null ? "" : String(value);
  if (/^p([A-Z]|$)/.test(column) && value < 0.001) return "< 0.001";
  return Number.isInteger(value) ? String(value) : value.toFixed(3);
}

function Table({ rows }: { rows: readonly Row[] }): JSX.Element {
  const columns = Object.keys(rows[0] ?? {}).filter((column) => rows.some((row) => row[column] !== null));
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

function ConditionPlots({ levels }: Tables): JSX.Element {
  const conditions = [
    ...groupBy(
      levels.filter(({ completed }) => completed),
      ({ condition }) => String(condition),
    ),
  ];
  const plots = LEVEL_MEASURES.flatMap((measure) => {
    const groups = conditions
      .map(([name, rows]): [string, number[]] => [
        name,
        rows.flatMap((row) => (row[measure] as number | null) ?? []),
      ])
      .filter(([, values]) => values.length > 0);
    return groups.length > 0 ? <StripPlot key={measure} title={inWords(measure)} groups={groups} /> : [];
  });
  return <div class="plots">{plots}</div>;
}

function AgentPlots({ roomSummary }: Tables): JSX.Element {
  const plots = MEASUREMENTS.flatMap((measure) => {
    const rows = roomSummary.filter((row) => row.measure === measure && row.agents !== null);
    const points = rows.map(({ chunk, agents, mean }) => ({
      label: String(chunk),
      x: Number(agents),
      y: Number(mean),
    }));
    return points.length > 0 ? <ScatterPlot key={measure} title={inWords(measure)} points={points} /> : [];
  });
  return <div class="plots">{plots}</div>;
}

/** One file with no scripts, that loads nothing. */
export function renderReport(tables: Tables, notes: readonly string[]): string {
  const body = (
    <body>
      <h1>Tandem report: {tables.levels.length} runs</h1>
      <aside>
        {notes.map((note) => (
          <p key={note}>{note}</p>
        ))}
      </aside>
      <h2>Conditions</h2>
      <p>A dot is one pair's level, and a bar the mean. Times are in seconds and distances in metres.</p>
      <ConditionPlots {...tables} />
      <Table rows={tables.conditionSummary} />
      <h2>Reliability of the scale (Cronbach's alpha)</h2>
      <Table rows={tables.reliability} />
      <h2>Repeated-measures ANOVA</h2>
      <p>The pair is the unit. pCorrected uses the Greenhouse-Geisser epsilon.</p>
      <Table rows={tables.anova} />
      <h2>Paired comparisons</h2>
      <Table rows={tables.comparisons} />
      <h2>Optimal agents against the recorded players</h2>
      <p>A dot is one room. The recorded mean is on the upright axis.</p>
      <AgentPlots {...tables} />
      <Table rows={tables.correlations} />
      <h2>Rooms</h2>
      <Table rows={tables.roomSummary} />
    </body>
  );
  return `<!doctype html>\n<html lang="en"><meta charset="utf-8"><title>Tandem report</title><style>${STYLE}</style>${render(body)}</html>\n`;
}
