import type { ComponentChildren, JSX } from "preact";
import type { Court, Spot } from "../../../ecs/games/racket/court.ts";
import type { Shot } from "../../../ecs/games/racket/shot.ts";
import { toShare } from "../../../ecs/games/racket/synthesis/cost.ts";

/** Units of a plan across the table, so that its lettering has a usual size whatever the court's. */
const ACROSS = 400;

/** The most shots that are numbered and joined up. */
const MOST_NUMBERED = 80;

/** Where a spot is on a plan, which has the player at the bottom. */
export function onPlan({ table }: Court, [x, y]: Readonly<Spot>): [number, number] {
  const round = (metres: number): number => Math.round((10 * metres * ACROSS) / table.width) / 10;
  return [round(x), round(-y)];
}

interface PlanProps {
  court: Court;
  label: string;
  /** The corners of what is shown: at the far left, and at the near right. */
  from: Spot;
  to: Spot;
  children: ComponentChildren;
}

/** A table from above. */
export function TablePlan({ court, label, from, to, children }: PlanProps): JSX.Element {
  const { table, net } = court;
  const [[left, top], [right, bottom]] = [onPlan(court, from), onPlan(court, to)];
  const [across, along] = onPlan(court, [table.width / 2, -table.length / 2]);
  const [post] = onPlan(court, [table.width / 2 + net.overhang, 0]);
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      class="plan"
      role="img"
      aria-label={label}
      width={Math.round((640 * (right - left)) / Math.max(right - left, bottom - top))}
      viewBox={[left, top, right - left, bottom - top].join(" ")}
      style={{ background: "#fbf8f1" }}
      font-family="sans-serif"
      font-size={10}
      text-anchor="middle"
    >
      <title>{label}</title>
      <rect x={-across} y={-along} width={2 * across} height={2 * along} fill={table.color} />
      <path d={`M0 ${-along}V${along}`} stroke="#ffffff88" />
      <path d={`M${-post} 0H${post}`} stroke="#26232e" stroke-width={4} />
      {children}
    </svg>
  );
}

/** The player's half, with a drill's bounces in order. A faster one is redder. */
export function DrillPlan({ court, shots }: { court: Court; shots: readonly Shot[] }): JSX.Element {
  const { table, ranges } = court;
  const border = 0.06 * table.width;
  const places = shots.map(({ bounce }) => onPlan(court, bounce));
  const isFew = shots.length <= MOST_NUMBERED;
  const hueOf = ({ speed }: Shot): number =>
    Math.round(60 - 60 * Math.max(0, Math.min(1, toShare(ranges.speed, speed))));
  const [, foot] = onPlan(court, [0, -table.length / 2 - border]);
  return (
    <TablePlan
      court={court}
      label={`The bounces of ${shots.length} shots`}
      from={[-table.width / 2 - border, border]}
      to={[table.width / 2 + border, -table.length / 2 - 1.6 * border]}
    >
      {isFew && <polyline points={places.join(" ")} fill="none" stroke="#ffffff55" />}
      {places.map(([x, y], index) => (
        <g transform={`translate(${x} ${y})`}>
          <circle
            r={isFew ? 9 : 3}
            fill={`hsl(${hueOf(shots[index])} 95% 68%)`}
            stroke="#26232e"
            stroke-width={0.6}
          />
          {isFew && <text y={3.5}>{index + 1}</text>}
        </g>
      ))}
      <text
        y={foot}
      >{`The player stands here. Yellow is ${ranges.speed[0]} m/s, and red ${ranges.speed[1]} m/s.`}</text>
    </TablePlan>
  );
}
