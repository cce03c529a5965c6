import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { BuildingFile, PlacedFire } from "../../../ecs/games/fire/buildings/building-file.ts";
import type { Floor } from "../../../ecs/games/fire/buildings/floor.ts";
import type { Place } from "../../../ecs/games/fire/buildings/wkt.ts";
import type { Site } from "../../../ecs/games/fire/synthesis/site.ts";
import { COLORS, type Outlined, outlinesOf, pathOfCells, round } from "./plan-paths.ts";

/** What a drill adds to a plan. */
export interface Scene {
  fires: readonly PlacedFire[];
  routes: readonly Place[][];
  /** Path data. */
  smoke: string;
}

export function sceneOf(site: Site, { fires, routes }: Omit<Scene, "smoke">): Scene {
  return { fires, routes, smoke: pathOfSmoke(site, fires) };
}

export function pathOfSmoke(site: Site, fires: readonly PlacedFire[]): string {
  const { grid, frame } = site.building;
  const lit = fires.map(({ at, radius }) => ({ cell: grid.cellAt(frame.toPlan(at)), radius, burning: [] }));
  const reaches = fires.map(({ smoke }) => smoke);
  return pathOfCells(site.building, site.spreadSmoke(lit, reaches));
}

/** Metres in a hundredth of the plan, by which marks and words are sized. */
export function unitOf({ frame: { far } }: Floor): number {
  return Math.max(far.x, far.z) / 100;
}

interface Props {
  plan: Outlined;
  rooms: BuildingFile["rooms"];
  scene?: Scene;
}

/** The floor, smoke, fires, walls, names and routes, for an SVG in metres. */
export function PlanLayers({ plan, rooms, scene }: Props): JSX.Element {
  const outlines = useMemo(() => outlinesOf(plan), [plan]);
  const unit = unitOf(plan);
  const at = (place: Place): { x: number; y: number } => {
    const { x, z } = plan.frame.toPlan(place);
    return { x: round(x), y: round(z) };
  };
  return (
    <>
      <path id="floor" d={outlines.floor} fill={COLORS.floor} />
      <clipPath id="indoors">
        <use href="#floor" />
      </clipPath>
      {plan.map && <path d={outlines.furniture} fill={COLORS.furniture} />}
      {scene && <path d={scene.smoke} fill={COLORS.smoke} />}
      <g clip-path="url(#indoors)">
        {scene?.fires.map(({ at: place, radius }) => (
          <circle cx={at(place).x} cy={at(place).y} r={radius} fill={COLORS.fire} />
        ))}
      </g>
      {plan.map ? (
        <path d={outlines.walls} fill={COLORS.wall} />
      ) : (
        <path
          d={outlines.walls}
          stroke={COLORS.wall}
          stroke-width={round(0.2 * unit)}
          stroke-linecap="round"
        />
      )}
      {rooms.map(({ at: place, title }) => (
        <text {...at(place)} fill={COLORS.wall}>
          {title}
        </text>
      ))}
      {scene?.routes.map((route) => (
        <polyline
          points={route.map((place) => `${at(place).x},${at(place).y}`).join(" ")}
          fill="none"
          stroke={COLORS.route}
          stroke-width={round(0.3 * unit)}
          stroke-linejoin="round"
        />
      ))}
    </>
  );
}
