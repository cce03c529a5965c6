import type { JSX } from "preact";
import { groupBy } from "./grouping.ts";
import { type Estimate, IntervalPlot, ScatterPlot } from "./plots.tsx";
import type { Row, Tables } from "./tables.ts";

interface WithUnits {
  /** By measure. */
  units: Record<string, { unit: string }>;
}

/** One chart's heading and rows for each measure that has a value in `column`. */
function byMeasure(
  rows: readonly Row[],
  column: string,
  units: WithUnits["units"],
): [{ title: string; unit: string }, Row[]][] {
  const known = rows.filter((row) => row[column] !== null);
  return [...groupBy(known, ({ measure }) => String(measure))].map(([measure, same]) => [
    { title: inWords(measure), unit: units[measure].unit },
    same,
  ]);
}

function inWords(name: string): string {
  return (
    name[0].toUpperCase() +
    name
      .slice(1)
      .replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
      .replace(":", ": ")
  );
}

function estimateOf(row: Row, column: string, label: unknown): Estimate {
  const { ciLow, ciHigh } = row;
  return {
    label: String(label),
    value: Number(row[column]),
    interval: ciLow === null ? undefined : [Number(ciLow), Number(ciHigh)],
  };
}

export function ConditionCharts({ levels, conditionSummary, units }: Tables & WithUnits): JSX.Element {
  const dotsOf = ({ condition, measure }: Row): number[] =>
    levels
      .filter((level) => level.completed && level.condition === condition)
      .flatMap((level) => (level[String(measure)] as number | null) ?? []);
  return (
    <div class="plots">
      {byMeasure(conditionSummary, "mean", units).map(([heading, rows]) => (
        <IntervalPlot
          key={heading.title}
          {...heading}
          rows={rows.map((row) => ({ ...estimateOf(row, "mean", row.condition), dots: dotsOf(row) }))}
        />
      ))}
    </div>
  );
}

export function ComparisonCharts({ comparisons, units }: Tables & WithUnits): JSX.Element {
  return (
    <div class="plots">
      {byMeasure(comparisons, "difference", units).map(([{ title, unit }, rows]) => (
        <IntervalPlot
          key={title}
          title={`${title}: difference`}
          unit={unit}
          rows={rows.map((row) => estimateOf(row, "difference", `${row.first} − ${row.second}`))}
        />
      ))}
    </div>
  );
}

/** For one kind of players. */
export function AgentCharts({
  roomSummary,
  correlations,
  units,
}: Pick<Tables, "roomSummary" | "correlations"> & WithUnits): JSX.Element {
  const compared = roomSummary.filter((row) => correlations.some(({ measure }) => measure === row.measure));
  const known = correlations.filter(({ r }) => r !== null);
  return (
    <div class="plots">
      {byMeasure(compared, "agents", units).map(([heading, rows]) => (
        <ScatterPlot
          key={heading.title}
          {...heading}
          points={rows.map((row) => ({ ...estimateOf(row, "mean", row.chunk), agents: Number(row.agents) }))}
        />
      ))}
      {known.length > 0 && (
        <IntervalPlot
          title="Correlation over the rooms"
          unit="Pearson's r"
          rows={known.map((row) => estimateOf(row, "r", inWords(String(row.measure))))}
        />
      )}
    </div>
  );
}
