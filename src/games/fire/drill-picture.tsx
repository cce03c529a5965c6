import type { JSX } from "preact";
import { render } from "preact-render-to-string";
import type { Place } from "../../../ecs/games/fire/buildings/wkt.ts";
import type { Site } from "../../../ecs/games/fire/synthesis/site.ts";
import type { Drill } from "../../../ecs/games/fire/synthesis/synthesize.ts";
import { PlanLayers, sceneOf, unitOf } from "./plan-layers.tsx";
import { COLORS, round } from "./plan-paths.ts";

/** Pixels along the picture's longer side. */
const SIZE = 1200;

/** An SVG file of a drill's plan, turned so that most walls are square to the page. */
export function drawDrill(site: Site, drill: Drill): string {
  return `${render(<DrillPicture site={site} drill={drill} />)}\n`;
}

function DrillPicture({ site, drill }: { site: Site; drill: Drill }): JSX.Element {
  const { building } = site;
  const { frame, file, map } = building;
  const unit = unitOf(building);
  const [width, height] = [Math.max(frame.far.x, 70 * unit) + 6 * unit, frame.far.z + 11 * unit];
  const scale = SIZE / Math.max(width, height);
  const at = (place: Place): { x: number; y: number } => {
    const { x, z } = frame.toPlan(place);
    return { x: round(x), y: round(z) };
  };
  const { length, turns, fires: onRoutes, smoke: share } = drill.measured;
  const caption = `Routes of ${length.toFixed(0)} m with ${turns} turns; ${onRoutes} of ${drill.fires.length} fires on them; ${(100 * share).toFixed(0)}% in smoke. Seed ${drill.seed}.`;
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
      <PlanLayers plan={building} rooms={file.rooms} scene={sceneOf(site, drill)} />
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
