import { DEFAULT_GROUP_SIZE } from "../../../../ecs/games/fire/buildings/building-file.ts";
import { BUILDING_LIMITS, MOST_FIRES } from "../../../../ecs/games/fire/buildings/limits.ts";
import { COLORS } from "../plan-paths.ts";
import type { Kind, Mark } from "./design.ts";

/** Metres. */
export const PIN_RADIUS = 1;

interface KindOfMark {
  noun: string;
  heading: string;
  add: string;
  most: number;
  color: string;
  /** What a new one has beside its place. */
  fresh?: Omit<Mark, "at">;
}

/** What a trainer can place by hand. */
export const KINDS: Record<Kind, KindOfMark> = {
  exits: {
    noun: "Exit",
    heading: "Exits",
    add: "Add an exit",
    most: BUILDING_LIMITS.exits,
    color: COLORS.exit,
  },
  groups: {
    noun: "Group",
    heading: "Groups",
    add: "Add a group",
    most: BUILDING_LIMITS.groups,
    color: COLORS.route,
    fresh: { count: DEFAULT_GROUP_SIZE },
  },
  starts: { noun: "Start", heading: "Players' starts", add: "Add a start", most: 2, color: COLORS.start },
  pins: {
    noun: "Pin",
    heading: "Pinned fires",
    add: "Add a pin",
    most: MOST_FIRES,
    color: "#b3300b",
    fresh: { radius: PIN_RADIUS },
  },
};

export const ALL_KINDS = Object.keys(KINDS) as Kind[];

export function nameOf(kind: Kind, index: number): string {
  return `${KINDS[kind].noun} ${index + 1}`;
}
