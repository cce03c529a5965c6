import type { ComponentChildren, JSX } from "preact";
import { spliced } from "../../../../../ecs/core/lists.ts";
import { clamp } from "../../../../../ecs/core/math.ts";
import type { SynthesizedLevel } from "../../../../../ecs/games/course/synthesis/level.ts";

interface ChartProps {
  label: string;
  children: ComponentChildren;
  onDrag?(event: PointerEvent): void;
}

function Chart({ label, children, onDrag }: ChartProps): JSX.Element {
  return (
    <svg
      class={onDrag ? "chart editable" : "chart"}
      viewBox="0 0 100 100"
      preserveAspectRatio="none"
      role="img"
      aria-label={label}
      onPointerDown={onDrag}
      onPointerMove={onDrag}
    >
      {children}
    </svg>
  );
}

/** Points of a line across a box of 100 by 100, for values from 0 to 1. */
function line(values: readonly number[], inset = 0): string {
  const x = (index: number): number => (100 * (index + inset)) / Math.max(1, values.length - 1 + 2 * inset);
  return values.map((value, index) => `${x(index)},${100 * (1 - value)}`).join(" ");
}

/** Each room's degree, with the curve stretched over them as the cost compares the two. */
export function DegreeChart({
  level: { degrees, curveSamples, chunks },
}: {
  level: SynthesizedLevel;
}): JSX.Element {
  const [low, high] = [Math.min(...degrees), Math.max(...degrees)];
  const pitch = 100 / degrees.length;
  return (
    <Chart label="Degrees against the curve">
      {degrees.map((degree, index) => (
        <rect
          key={index}
          x={pitch * (index + 0.06)}
          y={100 * (1 - degree)}
          width={pitch * 0.88}
          height={100 * degree}
        >
          <title>{`${chunks[index]}: ${degree.toFixed(2)}`}</title>
        </rect>
      ))}
      <polyline
        points={line(
          curveSamples.map((share) => low + share * (high - low)),
          0.5,
        )}
      />
    </Chart>
  );
}

export function TraceChart({ trace }: { trace: readonly number[] }): JSX.Element {
  const logs = trace.map((cost) => Math.log(cost + 1e-6));
  const [low, high] = [Math.min(...logs), Math.max(...logs)];
  return (
    <Chart label="Cost during annealing">
      <polyline points={line(logs.map((value) => (value - low) / (high - low || 1)))} />
    </Chart>
  );
}

export function CurveEditor({
  heights,
  onChange,
}: {
  heights: readonly number[];
  onChange(heights: number[]): void;
}): JSX.Element {
  const drag = (event: PointerEvent): void => {
    if (event.buttons === 0) return;
    const { left, top, width, height } = (event.currentTarget as Element).getBoundingClientRect();
    const index = Math.round(clamp((event.clientX - left) / width, 0, 1) * (heights.length - 1));
    onChange(
      spliced(heights, index, 1, Math.round(100 * clamp(1 - (event.clientY - top) / height, 0, 1)) / 100),
    );
  };
  return (
    <Chart label="The curve. Drag to draw it." onDrag={drag}>
      <polyline points={line(heights)} />
    </Chart>
  );
}
