import type { ComponentChildren, JSX } from "preact";
import "./fit-studio.css";
import type { Point } from "../../../../ecs/core/math.ts";
import { type Alignment, boundsOf, toPlan } from "../../../../ecs/games/fit/spaces/alignment.ts";
import { type SpaceFile, toPoint } from "../../../../ecs/games/fit/spaces/space-file.ts";
import type { Sheet } from "../plan-layers.tsx";

/** A sheet, with the part of it that is shown. */
export interface Framed extends Sheet {
  least: Point;
  most: Point;
}

/** Metres round the floor, to draw more in. The frame is in whole metres, so that a small change does not move it. */
export function frameOf(space: SpaceFile, grid: Alignment, border: number): Framed {
  const corners = [...space.floor, ...space.obstacles.map(({ outline }) => outline)].flat();
  const bounds = boundsOf(corners.map((place) => toPlan(grid, toPoint(place))));
  const least = { x: Math.floor(bounds.least.x) - border, z: Math.floor(bounds.least.z) - border };
  const most = { x: Math.ceil(bounds.most.x) + border, z: Math.ceil(bounds.most.z) + border };
  return { grid, least, most, unit: Math.max(most.x - least.x, most.z - least.z) / 38 };
}

export function viewBoxOf({ least, most }: Framed): string {
  return [least.x, least.z, most.x - least.x, most.z - least.z].join(" ");
}

export function PlanSheet({
  sheet,
  label,
  children,
}: {
  sheet: Framed;
  label: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <svg class="room-plan" role="img" aria-label={label} viewBox={viewBoxOf(sheet)}>
      {children}
    </svg>
  );
}
