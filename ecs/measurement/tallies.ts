import type { World } from "../core/world.ts";
import type { StageTally } from "../definitions/game.ts";

/** Of the stages reached so far. */
export function talliesOf(world: World): StageTally[] {
  return world.stages.slice(0, world.stage + 1).map((_, stage) => world.game.measures.tallyOf(world, stage));
}

export function restoreTallies(world: World, tallies: readonly StageTally[]): void {
  for (const stage of world.stages.keys())
    Object.assign(world.game.measures.tallyOf(world, stage), tallies[stage]);
  world.game.measures.restored?.(world);
}
