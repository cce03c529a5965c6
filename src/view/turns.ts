/** Ticks from one turn to the next. A frame at 60 Hz or more seldom holds two. */
export const TURN = 2;

/**
 * Ticks after a room change for which each kind of work waits. Spawning and freeing rooms cannot wait, and would
 * overrun the frame if all that follows from it were done there too.
 */
export const TURNS = {
  checkpoint: TURN,
  menus: 2 * TURN,
  /** The first of up to four. */
  decorations: 3 * TURN,
  meshes: 7 * TURN,
} as const;
