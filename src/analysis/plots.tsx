import type { JSX } from "preact";

const BOX = { left: 44, right: 290, top: 12, bottom: 170 };

function Figure({
  title,
  top,
  children,
}: {
  title: string;
  top: number;
  children: JSX.Element[];
}): JSX.Element {
  return (
    <figure>
      <svg viewBox="0 0 300 200" role="img" aria-label={title}>
        {[0, 0.5, 1].map((share) => (
          <g key={share}>
            <line class="grid" x1={BOX.left} x2={BOX.right} y1={yOf(share, 1)} y2={yOf(share, 1)} />
            <text x={BOX.left - 5} y={yOf(share, 1) + 4} text-anchor="end">
              {Number((share * top).toPrecision(2))}
            </text>
          </g>
        ))}
        {children}
      </svg>
      <figcaption>{title}</figcaption>
    </figure>
  );
}

const yOf = (value: number, top: number): number => BOX.bottom - ((BOX.bottom - BOX.top) * value) / top;
const xOf = (share: number): number => BOX.left + (BOX.right - BOX.left) * share;

/** A round number that is at least the largest value. */
function ceilingOf(values: readonly number[]): number {
  const most = Math.max(1e-9, ...values);
  const unit = 2 * 10 ** Math.floor(Math.log10(most) - 0.5);
  return Math.ceil(most / unit) * unit;
}

/** A dot for each run, and a bar at each condition's mean. */
export function StripPlot({ title, groups }: { title: string; groups: [string, number[]][] }): JSX.Element {
  const top = ceilingOf(groups.flatMap(([, values]) => values));
  return (
    <Figure title={title} top={top}>
      {groups.map(([name, values], index) => {
        const x = xOf((index + 0.5) / groups.length);
        const y = yOf(values.reduce((sum, value) => sum + value, 0) / values.length, top);
        return (
          <g key={name}>
            {values.map((value, i) => (
              <circle key={i} cx={x + 24 * (((i * 0.618) % 1) - 0.5)} cy={yOf(value, top)} r="3" />
            ))}
            <line class="mean" x1={x - 20} x2={x + 20} y1={y} y2={y} />
            <text x={x} y={BOX.bottom + 16} text-anchor="middle">
              {name}
            </text>
          </g>
        );
      })}
    </Figure>
  );
}

/** Both axes have one scale, so the diagonal is agreement. */
export function ScatterPlot({
  title,
  points,
}: {
  title: string;
  points: { label: string; x: number; y: number }[];
}): JSX.Element {
  const top = ceilingOf(points.flatMap(({ x, y }) => [x, y]));
  return (
    <Figure title={title} top={top}>
      {[
        <line key="diagonal" class="grid" x1={BOX.left} y1={BOX.bottom} x2={BOX.right} y2={BOX.top} />,
        <text
          key="axis"
          x={BOX.right}
          y={BOX.bottom + 16}
          text-anchor="end"
        >{`optimal agents, 0 to ${Number(top.toPrecision(2))}`}</text>,
        ...points.map(({ label, x, y }, index) => (
          <circle key={index} cx={xOf(x / top)} cy={yOf(y, top)} r="4">
            <title>{label}</title>
          </circle>
        )),
      ]}
    </Figure>
  );
}
