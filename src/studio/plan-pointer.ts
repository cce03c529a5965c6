import type { Point } from "../../ecs/core/math.ts";

/** The way that each arrow key moves a mark on a plan. */
export const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, z: 0 },
  ArrowRight: { x: 1, z: 0 },
  ArrowUp: { x: 0, z: -1 },
  ArrowDown: { x: 0, z: 1 },
};

/** Where a pointer is, in the units of the SVG that it is over. */
export function pointerOnPlan({ currentTarget, clientX, clientY }: MouseEvent): Point {
  const toScreen = (currentTarget as Element).closest("svg")?.getScreenCTM();
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toScreen?.inverse());
  return { x, z: y };
}
