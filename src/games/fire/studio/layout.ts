import { InputError } from "../../../../ecs/content/problems.ts";
import { type Building, openBuilding, openFloor } from "../../../../ecs/games/fire/buildings/building.ts";
import { type BuildingFile, DEFAULT_GROUP_SIZE } from "../../../../ecs/games/fire/buildings/building-file.ts";
import { readUnfinishedBuilding } from "../../../../ecs/games/fire/buildings/read-building.ts";
import type { Place } from "../../../../ecs/games/fire/buildings/wkt.ts";
import type { FireContent } from "../../../../ecs/games/fire/content.ts";
import { findBuilding } from "../../../../ecs/games/fire/level.ts";
import { Site } from "../../../../ecs/games/fire/synthesis/site.ts";
import type { Outlined } from "../plan-paths.ts";
import type { Design, Kind, Mark } from "./design.ts";
import { KINDS, nameOf, PIN_RADIUS } from "./marks.ts";

/** A building as its file has it. */
export interface Ground {
  file: BuildingFile;
  plan: Outlined;
  installed?: Building;
}

/** A design's marks on its ground. It has either a `site` or a `problem`. */
export interface Layout extends Ground {
  marks: Record<Kind, Mark[]>;
  /** The kinds that nobody has placed, and that the building has chosen places for. */
  automatic: Kind[];
  site?: Site;
  problem?: string;
  /** The name of the mark that the problem is with. */
  culprit?: string;
}

const NO_EXIT = "This building has no exit yet. Click on the plan where each one is, or press Add an exit.";

/** A large grid is slow to make, and marks move often. */
const grounds = new WeakMap<object, Ground>();

/** Throws an `InputError` if the building is no longer installed. */
export function groundOf(content: FireContent, named: Design["building"]): Ground {
  const key = typeof named === "string" ? findBuilding(content, named) : named;
  const ground = grounds.get(key) ?? ("grid" in key ? installedGround(content, key) : ownGround(key));
  grounds.set(key, ground);
  return ground;
}

function installedGround(content: FireContent, installed: Building): Ground {
  const source = content.sources.get(installed);
  return { ...ownGround(source ? readUnfinishedBuilding(source) : installed.file), installed };
}

function ownGround(file: BuildingFile): Ground {
  const floor = openFloor(file, (_, message) => {
    throw new InputError(message);
  });
  const cells = Int32Array.from(floor.grid.open.keys()).filter((cell) => floor.grid.open[cell]);
  return { file, plan: { ...floor, cells } };
}

export function layOut(ground: Ground, placed: Design["marks"]): Layout {
  const { file, plan } = ground;
  const lettered = (letter: string): Place[] => plan.map?.find(letter) ?? [];
  const marks = {
    exits: placed.exits ?? (file.exits ?? lettered("X")).map(toMark),
    groups: placed.groups ?? file.groups ?? lettered("G").map((at) => ({ at, count: DEFAULT_GROUP_SIZE })),
    starts: placed.starts ?? (file.starts ?? lettered("P")).map(toMark),
    pins: placed.pins ?? [],
  };
  const layout: Layout = { ...ground, marks, automatic: [] };
  if (marks.exits.length === 0) return { ...layout, problem: NO_EXIT };
  const refuse = ([kind, index]: readonly PropertyKey[], message: string): never => {
    if (typeof index !== "number" || !(kind in KINDS)) throw new InputError(`This building ${message}.`);
    layout.culprit = nameOf(kind as Kind, index);
    throw new InputError(`${layout.culprit}: ${message.replace(/\.?$/, ".")}`);
  };
  try {
    const site = new Site(openBuilding({ ...file, ...overridesOf(placed) }, refuse, plan));
    const { groups, starts } = site.building.file;
    layout.automatic = (["groups", "starts"] as const).filter((kind) => marks[kind].length === 0);
    layout.marks = { ...marks, groups, starts: starts.map(toMark) };
    site.lightAll(pinsOf(placed), (index, message) => refuse(["pins", index], message));
    return { ...layout, site };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...layout, problem: error.message };
  }
}

export function pinsOf({ pins = [] }: Design["marks"]): { at: Place; radius: number }[] {
  return pins.map(({ at, radius = PIN_RADIUS }) => ({ at, radius }));
}

export function overridesOf({ exits, groups, starts }: Design["marks"]): Partial<BuildingFile> {
  return {
    ...(exits && { exits: exits.map(({ at }) => at) }),
    ...(groups && {
      groups: groups.map((group) => ({ ...group, count: group.count ?? DEFAULT_GROUP_SIZE })),
    }),
    ...(starts && { starts: starts.map(({ at }) => at) }),
  };
}

function toMark(at: Place): Mark {
  return { at };
}
