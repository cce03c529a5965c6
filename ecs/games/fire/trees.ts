/** The ids of the trees in `bt/fire/`. A mod's tree with one of them takes its place. */
export const TREES = { occupant: "occupant", rescuer: "rescuer" } as const;
