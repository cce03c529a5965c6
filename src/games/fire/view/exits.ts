import { cheapest, distance, type Point } from "../../../../ecs/core/math.ts";
import { sourcesAt } from "../../../../ecs/games/fire/buildings/building.ts";
import type { Evacuation } from "../../../../ecs/games/fire/evacuation.ts";
import { NO_CELL } from "../../../../ecs/space/plans/floor-plan.ts";
import { cellsAhead } from "../../../../ecs/space/plans/follow-field.ts";
import type { Lettering } from "./lettering.ts";
import { DOOR_HEIGHT } from "./walls.ts";
import type { Workshop } from "./workshop.ts";

const GREEN = "#2fd873";

/** Metres between arrows on the floor, and how many there can be. */
const ARROW_PITCH = 3.5;
const MOST_ARROWS = 400;

/** Metres from an exit within which a wall gets its door. */
const BY_A_WALL = 0.9;

/** The assembly point, if the building has one. */
export function assemblyPointOf({ site: { building } }: Evacuation): Point | undefined {
  const [place] = building.map?.find("A") ?? [];
  return place && building.frame.toPlan(place);
}

/** A door for each exit that the map does not draw, the arrows that lead to the exits, and the assembly point. */
export function addWaysOut(shop: Workshop, lettering: Lettering, evacuation: Evacuation): void {
  const { exits, grid, map } = evacuation.site.building;
  for (const exit of exits.map((cell) => grid.centreOf(cell)))
    if (map?.letterAt(exit) !== "X") addExit(shop, lettering, evacuation, exit);
  addArrows(shop, evacuation);
  const assembly = assemblyPointOf(evacuation);
  if (!assembly) return;
  shop.box([0.08, 2.6, 0.08], [assembly.x, 1.3, assembly.z], "#c8ccd0");
  shop.ring(assembly, 1, 0.2, GREEN);
  for (const z of [-1, 1])
    lettering.addSign(
      "Assembly point",
      "exit",
      { x: assembly.x, y: 2.5, z: assembly.z + 0.06 * z },
      { x: 0, z },
      0.45,
    );
}

/** On the nearest wall, or where there is none, standing free. */
function addExit(shop: Workshop, lettering: Lettering, { plan, site }: Evacuation, exit: Point): void {
  const looks = Array.from({ length: 16 }, (_, step) => {
    const facing = { x: Math.cos((step * Math.PI) / 8), z: Math.sin((step * Math.PI) / 8) };
    const along = (metres: number): Point => ({
      x: exit.x + facing.x * metres,
      z: exit.z + facing.z * metres,
    });
    const behind = BY_A_WALL * plan.shareBeforeWall(exit, along(-BY_A_WALL));
    return { facing, behind, ahead: plan.shareBeforeWall(exit, along(3)), at: along(0.05 - behind) };
  });
  const door = cheapest(looks, ({ behind, ahead }) => behind - ahead) as (typeof looks)[number];
  const top = Math.min(DOOR_HEIGHT, site.building.file.height - 0.4);
  const isFree = door.behind === BY_A_WALL;
  const at = isFree ? exit : door.at;
  shop.at(at, door.facing, () => {
    shop.box([1.1, 0.1, 0.1], [0, top, 0], "#1f8a4c");
    for (const jamb of [-0.5, 0.5]) shop.box([0.1, top, 0.1], [jamb, top / 2, 0], "#1f8a4c");
    if (!isFree) shop.glowing(() => shop.pane([0.9, top], [0, top / 2, 0], "#dff3ff"));
  });
  shop.ring(exit, 0.5, 0.1, GREEN);
  for (const sign of isFree ? [1, -1] : [1]) {
    const facing = { x: sign * door.facing.x, z: sign * door.facing.z };
    lettering.addSign(
      "EXIT",
      "exit",
      { x: at.x + 0.06 * facing.x, y: top + 0.22, z: at.z + 0.06 * facing.z },
      facing,
      0.34,
    );
  }
}

/** They are on the floor, under the smoke. Like real ones they point to the nearest exit, whatever is burning. */
function addArrows(shop: Workshop, { site, plan }: Evacuation): void {
  const { grid, exits, groups, file, frame } = site.building;
  const field = site.field.fill(sourcesAt(exits));
  const rooms = file.rooms.map(({ at }) => plan.cellUnder(frame.toPlan(at)));
  const arrows: Point[] = [];
  for (const start of [...groups, ...rooms].filter((cell) => cell !== NO_CELL)) {
    const way = cellsAhead(field, start, Number.POSITIVE_INFINITY);
    for (const [index, cell] of way.slice(0, -2).entries()) {
      const at = grid.centreOf(cell);
      const isRoomy = grid.links[cell] === 255 || index % 4 === 0;
      if (
        !isRoomy ||
        arrows.length === MOST_ARROWS ||
        arrows.some((other) => distance(at, other) < ARROW_PITCH)
      )
        continue;
      arrows.push(at);
      addArrow(shop, at, grid.centreOf(way[index + 2]));
    }
  }
}

function addArrow(shop: Workshop, at: Point, towards: Point): void {
  const metres = distance(at, towards);
  const [x, z] = [(0.2 * (towards.x - at.x)) / metres, (0.2 * (towards.z - at.z)) / metres];
  for (const side of [-1, 1])
    shop.stripe({ x: at.x + x, z: at.z + z }, { x: at.x - side * z, z: at.z + side * x }, 0.08, GREEN);
}
