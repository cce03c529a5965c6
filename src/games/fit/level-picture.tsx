import type { JSX } from "preact";
import { render } from "preact-render-to-string";
import type { Point } from "../../../ecs/core/math.ts";
import { boundsOf, toPlan } from "../../../ecs/games/fit/spaces/alignment.ts";
import { type Place, toPoint } from "../../../ecs/games/fit/spaces/space-file.ts";
import type { FittedLevel } from "../../../ecs/games/fit/synthesis/synthesize.ts";

/** Pixels across. */
const WIDTH = 1100;

const COLORS = {
  page: "#fbf8f1",
  ink: "#26232e",
  floor: "#e9e2d2",
  furniture: "#8d8577",
  ground: "#9ccf7c",
  real: "#6f6f78",
  virtual: "#c08a4a",
  item: "#2456b3",
};

const LETTERS = { piece: "P", key: "K", chest: "C", robot: "R" };

/** An SVG file of a real room beside its level, turned so that the grid is square to the page. */
export function drawLevel(level: FittedLevel): string {
  return `${render(<LevelPicture level={level} />)}\n`;
}

function LevelPicture({ level }: { level: FittedLevel }): JSX.Element {
  const { space, grid, measured } = level;
  const round = (metres: number): number => Math.round(metres * 1000) / 1000;
  const at = (place: Place): Point => toPlan(grid, toPoint(place));
  const pathOf = (outline: Place[]): string =>
    `M${outline
      .map(at)
      .map(({ x, z }) => `${round(x)} ${round(z)}`)
      .join("L")}Z`;
  const { least, most } = boundsOf(space.floor.flat().map(at));
  const side = Math.max(most.x - least.x, 0.8 * (most.z - least.z));
  const unit = side / 30;
  const [width, height] = [2 * side + 6 * unit, most.z - least.z + 9 * unit];
  const floor = space.floor.map((outline) => <path d={pathOf(outline)} fill={COLORS.floor} />);
  const blocks = (real: boolean): string =>
    level.obstacles.flatMap((block) => (block.real === real ? pathOf(block.outline) : [])).join("");
  const label = ({ x, z }: Point, text: string, fill: string): JSX.Element => (
    <text x={round(x)} y={round(z + 0.35 * unit)} fill={fill}>
      {text}
    </text>
  );
  const mark = (place: Place, letter: string, fill: string): JSX.Element => (
    <>
      <circle cx={round(at(place).x)} cy={round(at(place).z)} r={round(0.8 * unit)} fill={fill} />
      {label(at(place), letter, "#fff")}
    </>
  );
  const verdict = level.safe ? `keeps ${level.targets.margin} m from real things` : "is NOT SAFE to walk";
  const captions = [
    `The real room, and its level for seed ${level.seed}. The ground covers ${(100 * measured.coverage).toFixed(0)}% of the free floor, and ${verdict}.`,
    "Green: ground. Grey: obstacles over furniture. Brown: virtual ones. S: start. P: piece. K: key. C: chest. R: robot.",
  ];
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      width={WIDTH}
      height={Math.round((WIDTH * height) / width)}
      viewBox={[least.x - 2 * unit, least.z - 2 * unit, width, height].map(round).join(" ")}
      style={{ background: COLORS.page }}
      font-family="sans-serif"
      font-size={round(unit)}
      text-anchor="middle"
    >
      <title>{`A level fitted to ${space.title ?? space.id ?? "a room"}`}</title>
      {floor}
      {space.obstacles.map(({ outline }) => (
        <path d={pathOf(outline)} fill={COLORS.furniture} />
      ))}
      {space.obstacles.map(({ outline, label: text = "" }) => {
        const box = boundsOf(outline.map(at));
        return label(
          { x: (box.least.x + box.most.x) / 2, z: (box.least.z + box.most.z) / 2 },
          text,
          COLORS.ink,
        );
      })}
      <g transform={`translate(${round(side + 2 * unit)} 0)`}>
        {floor}
        <path d={level.walkable.map(pathOf).join("")} fill={COLORS.ground} />
        <path d={blocks(true)} fill={COLORS.real} />
        <path d={blocks(false)} fill={COLORS.virtual} />
        <path
          d={space.obstacles.map(({ outline }) => pathOf(outline)).join("")}
          fill="none"
          stroke="#fff"
          stroke-width={round(0.08 * unit)}
        />
        {level.items.map(({ kind, at: place }) => mark(place, LETTERS[kind], COLORS.item))}
        {mark(level.start, "S", COLORS.ink)}
      </g>
      <g text-anchor="start">
        {captions.map((line, row) =>
          label({ x: least.x, z: most.z + (3 + 1.8 * row) * unit }, line, COLORS.ink),
        )}
      </g>
    </svg>
  );
}
