import type { JSX } from "preact";
import { render } from "preact-render-to-string";
import { boundsOf, toPlan } from "../../../ecs/games/fit/spaces/alignment.ts";
import { toPoint } from "../../../ecs/games/fit/spaces/space-file.ts";
import type { FittedLevel } from "../../../ecs/games/fit/synthesis/synthesize.ts";
import { PLAN_COLORS } from "./plan-colors.ts";
import { Floor, KEY, Labels, LevelLayers, pathOf, round } from "./plan-layers.tsx";

/** Pixels across. */
const WIDTH = 1100;

/** An SVG file of a real room beside its level, turned so that the grid is square to the page. */
export function drawLevel(level: FittedLevel): string {
  return `${render(<LevelPicture level={level} />)}\n`;
}

function LevelPicture({ level }: { level: FittedLevel }): JSX.Element {
  const { space, grid, measured } = level;
  const { least, most } = boundsOf(space.floor.flat().map((place) => toPlan(grid, toPoint(place))));
  const side = Math.max(most.x - least.x, 0.8 * (most.z - least.z));
  const unit = side / 30;
  const sheet = { grid, unit };
  const [width, height] = [2 * side + 6 * unit, most.z - least.z + 9 * unit];
  const verdict = level.safe ? `keeps ${level.targets.margin} m from real things` : "is NOT SAFE to walk";
  const captions = [
    `The real room, and its level for seed ${level.seed}. The ground covers ${(100 * measured.coverage).toFixed(0)}% of the free floor, and ${verdict}.`,
    KEY,
  ];
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      width={WIDTH}
      height={Math.round((WIDTH * height) / width)}
      viewBox={[least.x - 2 * unit, least.z - 2 * unit, width, height].map(round).join(" ")}
      style={{ background: PLAN_COLORS.page }}
      font-family="sans-serif"
    >
      <title>{`A level fitted to ${space.title ?? space.id ?? "a room"}`}</title>
      <Floor sheet={sheet} space={space} />
      {space.obstacles.map(({ outline }) => (
        <path d={`${pathOf(sheet, outline)}Z`} fill={PLAN_COLORS.furniture} />
      ))}
      <Labels sheet={sheet} space={space} />
      <g transform={`translate(${round(side + 2 * unit)} 0)`}>
        <LevelLayers sheet={sheet} space={space} drawing={level} />
      </g>
      {captions.map((line, row) => (
        <text
          x={round(least.x)}
          y={round(most.z + (3.35 + 1.8 * row) * unit)}
          font-size={round(unit)}
          fill={PLAN_COLORS.ink}
        >
          {line}
        </text>
      ))}
    </svg>
  );
}
