import { cheapest, distance } from "../../../../ecs/core/math.ts";
import type { Building } from "../../../../ecs/games/fire/buildings/building.ts";
import { Tiles } from "../view/tiles.ts";

/** Metres from a group within which a name is taken for its room's, where there is no map to tell by. */
const NEAR = 8;

const known = new WeakMap<Building, string[]>();

/** By group, the title of its room, or else its number. */
export function groupNamesOf(building: Building): string[] {
  const names = known.get(building) ?? nameGroups(building);
  known.set(building, names);
  return names;
}

function nameGroups(building: Building): string[] {
  const { map, groups, grid, file, frame } = building;
  const tiles = map && new Tiles(building, map);
  return groups.map((cell, index) => {
    const at = grid.centreOf(cell);
    const nearest = cheapest(file.rooms, (room) => distance(at, frame.toPlan(room.at)));
    const isNear = nearest && distance(at, frame.toPlan(nearest.at)) < NEAR;
    return (tiles ? tiles.roomAt(at) : isNear ? nearest : undefined)?.title ?? `Group ${index + 1}`;
  });
}
