import type { FieldPath } from "../../../content/json.ts";
import { DistanceField, UNREACHED } from "../../../space/plans/distance-field.ts";
import { type BuildingFile, DEFAULT_GROUP_SIZE, type Group } from "./building-file.ts";
import type { Floor } from "./floor.ts";
import { describePlace } from "./frame.ts";
import { BUILDING_LIMITS } from "./limits.ts";
import { BuildingMap } from "./map-floor.ts";
import { boundsOf, cellOf, describeBounds, sourcesAt } from "./places.ts";
import type { Place } from "./wkt.ts";
import { floorOfWkt } from "./wkt-floor.ts";

export { sourcesAt };

/** Throws, about a field of the building's file. `offset` is a place within the text of `walkable`. */
export type RefuseField = (path: FieldPath, message: string, offset?: number) => never;

export interface BareBuilding extends Floor {
  map: BuildingMap | undefined;
}

/** A building that has been checked. Its exits, groups and starts are cells of its grid. */
export interface Building extends BareBuilding {
  id: string;
  /** With the exits, groups and starts that it ended up with. */
  file: BuildingFile & Required<Pick<BuildingFile, "exits" | "groups" | "starts">>;
  exits: number[];
  groups: number[];
  starts: number[];
  /** Those from which an exit can be reached. The rest count for nothing. */
  cells: Int32Array;
  /** Metres across the box round it. */
  diagonal: number;
}

/** Groups for a building that names none: one for each so many m² of floor, and at least two. */
const FLOOR_PER_GROUP = 400;
const MOST_CHOSEN_GROUPS = 6;

/** The floor alone, which needs no exits. */
export function openFloor(file: BuildingFile, refuse: RefuseField): BareBuilding {
  if ((file.map === undefined) === (file.walkable === undefined))
    refuse([], 'give its floor either as a "map" or as "walkable", in WKT');
  const map =
    file.map && new BuildingMap(file.map, file.tile, (row, message) => refuse(["map", row], message));
  const floor =
    map?.floor() ?? floorOfWkt(file.walkable ?? "", (at, message) => refuse(["walkable"], message, at));
  return { ...floor, map };
}

export function openBuilding(
  file: BuildingFile,
  refuse: RefuseField,
  floor: BareBuilding = openFloor(file, refuse),
): Building {
  const { grid, frame, map } = floor;
  const placeOf = (cell: number): Place => frame.toPlace(grid.centreOf(cell));
  const cellsOf = (
    field: "exits" | "groups" | "starts",
    places: readonly Place[],
    most: number,
  ): number[] => {
    if (places.length > most)
      refuse([field], `has ${places.length} ${field}, which is over the limit of ${most}`);
    return places.map((place, index) => cellOf(floor, place, (message) => refuse([field, index], message)));
  };

  const exitPlaces = file.exits ?? map?.find("X") ?? [];
  if (exitPlaces.length === 0)
    refuse(
      [],
      `has no exit. ${map ? "Mark each with X, or give" : "Give each as"} --exit X,Y. ${describeBounds(floor)}`,
    );
  const exits = cellsOf("exits", exitPlaces, BUILDING_LIMITS.exits);
  const field = new DistanceField(grid).fill(sourcesAt(exits));
  const cells = field.order.slice(0, field.count);

  const marked = file.groups ?? map?.find("G").map((at): Group => ({ at, count: DEFAULT_GROUP_SIZE })) ?? [];
  const startPlaces = file.starts ?? map?.find("P") ?? [];
  const named = {
    groups: cellsOf(
      "groups",
      marked.map(({ at }) => at),
      BUILDING_LIMITS.groups,
    ),
    starts: cellsOf("starts", startPlaces, 2),
  };
  for (const [name, all] of Object.entries(named)) {
    const index = all.findIndex((cell) => field.costs[cell] === UNREACHED);
    if (index >= 0)
      refuse(
        [name, index],
        `there is no way from ${describePlace(name === "starts" ? startPlaces[index] : marked[index].at)} to any exit. A gap under 0.6 m may count as closed.`,
      );
  }
  const people = marked.reduce((sum, { count }) => sum + count, 0);
  if (people > BUILDING_LIMITS.people)
    refuse(["groups"], `has ${people} people, which is over the limit of ${BUILDING_LIMITS.people}`);

  const wanted = Math.min(
    MOST_CHOSEN_GROUPS,
    Math.max(2, Math.round((cells.length * grid.cell ** 2) / FLOOR_PER_GROUP)),
  );
  const groups = marked.length > 0 ? named.groups : farthestPlaces(field, exits, wanted);
  const starts = startPlaces.length > 0 ? named.starts : exitsApart(field, exits);
  return {
    ...floor,
    id: file.id,
    file: {
      ...file,
      exits: exitPlaces,
      groups:
        marked.length > 0 ? marked : groups.map((cell) => ({ at: placeOf(cell), count: DEFAULT_GROUP_SIZE })),
      starts: startPlaces.length > 0 ? startPlaces : starts.map(placeOf),
    },
    exits,
    groups,
    starts,
    cells,
    diagonal: Math.hypot(...boundsOf(floor).map(([least, most]) => most - least)),
  };
}

/** Each is as far as can be from the exits and from those before it, with a little room round it if there is any. */
function farthestPlaces(field: DistanceField, exits: readonly number[], count: number): number[] {
  const { grid } = field;
  const hasRoom = (cell: number): boolean =>
    grid.cellsAround(grid.centreOf(cell), 0.6).every((near) => grid.open[near]);
  const chosen: number[] = [];
  while (chosen.length < count) {
    field.fill(sourcesAt([...exits, ...chosen]));
    const fromFarthest = field.order.slice(0, field.count).reverse();
    chosen.push(fromFarthest.find(hasRoom) ?? fromFarthest[0]);
  }
  return chosen;
}

/** The first exit, and the one that is the longest walk from it. */
function exitsApart(field: DistanceField, exits: readonly number[]): number[] {
  const { costs } = field.fill(sourcesAt([exits[0]]));
  return [exits[0], exits.reduce((far, exit) => (costs[exit] > costs[far] ? exit : far))];
}
