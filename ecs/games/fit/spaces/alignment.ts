import type { Point } from "../../../core/math.ts";
import type { Wall } from "../../../space/plans/walls.ts";

/** How a plan lies in a space: where its (0, 0) is, and the radians from the space's x axis towards z at which its own lies. */
export interface Alignment extends Point {
  angle: number;
}

export function toPlan({ x, z, angle }: Alignment, point: Point): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: (point.x - x) * cos + (point.z - z) * sin, z: (point.z - z) * cos - (point.x - x) * sin };
}

export function toSpace({ x, z, angle }: Alignment, point: Point): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: x + point.x * cos - point.z * sin, z: z + point.x * sin + point.z * cos };
}

/** How `inner`, which lies on the plan of `outer`, lies in the space of that. */
export function compose(outer: Alignment, inner: Alignment): Alignment {
  return { ...toSpace(outer, inner), angle: outer.angle + inner.angle };
}

/** The alignment that lays a line of a plan along one of a space, with their middles together. */
export function layAlong(onPlan: Wall, inSpace: Wall): Alignment {
  const middleOf = ({ from, to }: Wall): Point => ({ x: (from.x + to.x) / 2, z: (from.z + to.z) / 2 });
  const angle = angleOf(inSpace) - angleOf(onPlan);
  const [turned, wanted] = [toSpace({ x: 0, z: 0, angle }, middleOf(onPlan)), middleOf(inSpace)];
  return { x: wanted.x - turned.x, z: wanted.z - turned.z, angle };
}

/** Radians from the x axis towards z. */
export function angleOf({ from, to }: Wall): number {
  return Math.atan2(to.z - from.z, to.x - from.x);
}

export function wallsOnPlan(alignment: Alignment, walls: readonly Wall[]): Wall[] {
  return walls.map(({ from, to }) => ({ from: toPlan(alignment, from), to: toPlan(alignment, to) }));
}

export function boundsOf(points: readonly Point[]): { least: Point; most: Point } {
  const [xs, zs] = [points.map(({ x }) => x), points.map(({ z }) => z)];
  return {
    least: { x: Math.min(...xs), z: Math.min(...zs) },
    most: { x: Math.max(...xs), z: Math.max(...zs) },
  };
}

/** A plan at this angle that holds the walls, with `border` metres before them. `far` is where they end on it. */
export function planRound(
  walls: readonly Wall[],
  angle: number,
  border: Point,
): { alignment: Alignment; far: Point } {
  const turned = { x: 0, z: 0, angle };
  const { least, most } = boundsOf(walls.map(({ from }) => toPlan(turned, from)));
  const corner = { x: least.x - border.x, z: least.z - border.z };
  return {
    alignment: { ...toSpace(turned, corner), angle },
    far: { x: most.x - corner.x, z: most.z - corner.z },
  };
}
