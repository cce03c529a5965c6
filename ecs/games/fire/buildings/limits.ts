/** What we accept of a building. */
export const BUILDING_LIMITS = {
  /** In its outline and holes together. */
  corners: 10_000,
  /** Metres along either side of the box round it. */
  side: 500,
  /** Square metres of that box. */
  area: 60_000,
  exits: 32,
  groups: 16,
  peopleInGroup: 100,
  people: 300,
} as const;

export const MOST_FIRES = 40;

/** Metres. */
export const FIRE_RADIUS = { least: 0.45, most: 2.55 } as const;
