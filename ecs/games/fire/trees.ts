/** The ids of the trees in `bt/fire/`. A mod's tree with one of them takes its place. */
export const TREES = { occupant: "occupant", rescuer: "rescuer" } as const;

/** A player's tree is `rescuer` or has an id such as `rescuer-nearby`. Any other is an occupant's. */
export function isForPlayers(id: string): boolean {
  return id === TREES.rescuer || id.startsWith(`${TREES.rescuer}-`);
}
