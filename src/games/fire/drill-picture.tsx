import type { JSX } from "preact";
import { render } from "preact-render-to-string";
import type { Place } from "../../../ecs/games/fire/buildings/wkt.ts";
import type { Site } from "../../../ecs/games/fire/synthesis/site.ts";
import type { Drill } from "../../../ecs/games/fire/synthesis/synthesize.ts";
import { COLORS, outlinesOf, pathOfCells, round } from "./plan-paths.ts";

/** Pixels along the picture's longer side. */
const SIZE = 1200;

/** An SVG file of a drill's plan, turned so that most walls are square to the page. */
export function drawDrill(site: Site, drill: Drill): string {
  return `${render(<DrillPicture site={site} drill={drill} />)}\n`;
}

function DrillPicture({ site, drill }: { site: Site; drill: Drill }): JSX.Element {
  const { building } = site;
  const { frame, grid, file, map } = building;
  const outlines = outlinesOf(building);
  /** Metres in a hundredth of the picture, by which marks and words are sized. */
  const unit = Math.max(frame.far.x, frame.far.z) / 100;
  const [width, height] = [Math.max(frame.far.x, 70 * unit) + 6 * unit, frame.far.z + 11 * unit];
  const scale = SIZE / Math.max(width, height);
  const at = (place: Place): { x: number; y: number } => {
    const { x, z } = frame.toPlan(place);
    return { x: round(x), y: round(z) };
  };
  const fires = drill.fires.map((fire) => ({
    cell: grid.cellAt(frame.toPlan(fire.at)),
    radius: fire.radius,
    burning: [],
  }));
  const smoke = site.spreadSmoke(
    fires,
    drill.fires.map((fire) => fire.smoke),
  );
  const { length, turns, fires: onRoutes, smoke: share } = drill.measured;
  const caption = `Routes of ${length.toFixed(0)} m with ${turns} turns; ${onRoutes} of ${fires.length} fires on them; ${(100 * share).toFixed(0)}% in smoke. Seed ${drill.seed}.`;
  const isAtExit = ([x, y]: Place): boolean =>
    file.exits.some((exit) => Math.hypot(exit[0] - x, exit[1] - y) < 2 * unit);
  const mark = (place: Place, color: string, text: string, lift = 0): JSX.Element => (
    <g transform={`translate(${at(place).x} ${round(at(place).y - lift)})`}>
      <circle r={round(1.1 * unit)} fill={color} stroke="#fff" stroke-width={round(0.15 * unit)} />
      <text y={round(0.42 * unit)} fill="#fff" font-weight="bold">
        {text}
      </text>
    </g>
  );
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      width={Math.round(width * scale)}
      height={Math.round(height * scale)}
      viewBox={[-3 * unit, -3 * unit, width, height].map(round).join(" ")}
      style={{ background: COLORS.ground }}
      font-family="sans-serif"
      font-size={round(1.2 * unit)}
      text-anchor="middle"
    >
      <title>{`A fire drill in ${file.title ?? file.id}`}</title>
      <path id="floor" d={outlines.floor} fill={COLORS.floor} />
      <clipPath id="indoors">
        <use href="#floor" />
      </clipPath>
      {map && <path d={outlines.furniture} fill={COLORS.furniture} />}
      <path d={pathOfCells(building, smoke)} fill={COLORS.smoke} />
      {drill.fires.map(({ at: place, radius }) => (
        <circle cx={at(place).x} cy={at(place).y} r={radius} fill={COLORS.fire} clip-path="url(#indoors)" />
      ))}
      {map ? (
        <path d={outlines.walls} fill={COLORS.wall} />
      ) : (
        <path
          d={outlines.walls}
          stroke={COLORS.wall}
          stroke-width={round(0.2 * unit)}
          stroke-linecap="round"
        />
      )}
      {file.rooms.map(({ at: place, title }) => (
        <text {...at(place)} fill={COLORS.wall}>
          {title}
        </text>
      ))}
      {drill.routes.map((route) => (
        <polyline
          points={route.map((place) => `${at(place).x},${at(place).y}`).join(" ")}
          fill="none"
          stroke={COLORS.route}
          stroke-width={round(0.3 * unit)}
          stroke-linejoin="round"
        />
      ))}
      {file.starts.map((place) => mark(place, COLORS.start, "P", isAtExit(place) ? 1.8 * unit : 0))}
      {file.exits.map((place) => mark(place, COLORS.exit, "X"))}
      {map?.find("A").map((place) => mark(place, COLORS.exit, "A"))}
      {file.groups.map((group) => mark(group.at, COLORS.route, String(group.count)))}
      {[
        caption,
        "Orange: flames. Grey: smoke. Blue: a group and its route. X: exit. P: a player's start. A: assembly point.",
      ].map((line, row) => (
        <text
          y={round(frame.far.z + (3.5 + 2.3 * row) * unit)}
          text-anchor="start"
          font-size={round(1.35 * unit)}
          fill={COLORS.wall}
        >
          {line}
        </text>
      ))}
    </svg>
  );
}
