import type { JSX } from "preact";
import type { Point } from "../../../ecs/core/math.ts";
import { type Alignment, toPlan } from "../../../ecs/games/fit/spaces/alignment.ts";
import { middleOf, type Place, type SpaceFile, toPoint } from "../../../ecs/games/fit/spaces/space-file.ts";
import type { Drawing } from "../../../ecs/games/fit/synthesis/drawing.ts";
import { PLAN_COLORS } from "./plan-colors.ts";

export const LETTERS = { piece: "P", key: "K", chest: "C", robot: "R" };

export const KEY =
  "Green: ground. Grey: obstacles over furniture. Brown: virtual ones. S: start. P: piece. K: key. C: chest. R: robot.";

/** How a space is laid on an SVG, whose units are metres. `unit` is the size of its lettering. */
export interface Sheet {
  grid: Alignment;
  unit: number;
}

/** To a millimetre. */
export function round(metres: number): number {
  return Math.round(metres * 1000) / 1000;
}

export function pathOf({ grid }: Sheet, outline: readonly Place[]): string {
  const points = outline.map((place) => toPlan(grid, toPoint(place)));
  return `M${points.map(({ x, z }) => `${round(x)} ${round(z)}`).join("L")}`;
}

export function Floor({ sheet, space }: { sheet: Sheet; space: SpaceFile }): JSX.Element {
  return (
    <>
      {space.floor.map((outline) => (
        <path d={`${pathOf(sheet, outline)}Z`} fill={PLAN_COLORS.floor} />
      ))}
    </>
  );
}

export function Labels({ sheet, space }: { sheet: Sheet; space: SpaceFile }): JSX.Element {
  return (
    <>
      {space.obstacles.map(({ outline, label = "" }) => (
        <Lettering sheet={sheet} at={middleOf(outline)} text={label} fill={PLAN_COLORS.ink} />
      ))}
    </>
  );
}

interface LevelProps {
  sheet: Sheet;
  space: SpaceFile;
  drawing: Drawing;
}

/** A round's ground and obstacles, with the real furniture outlined over them. */
export function Ground({ sheet, space, drawing }: LevelProps): JSX.Element {
  const shapeOf = (outlines: Place[][]): string =>
    outlines.map((outline) => `${pathOf(sheet, outline)}Z`).join("");
  const blocks = (real: boolean): string =>
    shapeOf(drawing.obstacles.filter((block) => block.real === real).map(({ outline }) => outline));
  return (
    <>
      <Floor sheet={sheet} space={space} />
      <path d={shapeOf(drawing.walkable)} fill={PLAN_COLORS.ground} />
      <path d={blocks(true)} fill={PLAN_COLORS.real} />
      <path d={blocks(false)} fill={PLAN_COLORS.virtual} />
      <path
        d={shapeOf(space.obstacles.map(({ outline }) => outline))}
        fill="none"
        stroke="#fff"
        stroke-width={round(0.08 * sheet.unit)}
      />
    </>
  );
}

interface MarkProps {
  sheet: Sheet;
  at: Point;
  text: string;
  fill: string;
}

export function Mark({ sheet, at, text, fill }: MarkProps): JSX.Element {
  const { x, z } = toPlan(sheet.grid, at);
  return (
    <>
      <circle cx={round(x)} cy={round(z)} r={round(0.8 * sheet.unit)} fill={fill} />
      <Lettering sheet={sheet} at={at} text={text} fill="#fff" />
    </>
  );
}

/** Scaled down from a usual size, since browsers lay out tiny letters badly. */
function Lettering({ sheet, at, text, fill }: MarkProps): JSX.Element {
  const { x, z } = toPlan(sheet.grid, at);
  return (
    <text
      transform={`translate(${round(x)} ${round(z + 0.35 * sheet.unit)}) scale(${round(sheet.unit) / 10})`}
      font-size={10}
      text-anchor="middle"
      fill={fill}
    >
      {text}
    </text>
  );
}

/** A level's ground, its items and its start. */
export function LevelLayers({ sheet, space, drawing }: LevelProps): JSX.Element {
  return (
    <>
      <Ground sheet={sheet} space={space} drawing={drawing} />
      {drawing.items.map(({ kind, at }) => (
        <Mark sheet={sheet} at={toPoint(at)} text={LETTERS[kind]} fill={PLAN_COLORS.item} />
      ))}
      <Mark sheet={sheet} at={toPoint(drawing.start)} text="S" fill={PLAN_COLORS.ink} />
    </>
  );
}
