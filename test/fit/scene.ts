import { seatAgents } from "../../ecs/agents/seats.ts";
import { loadContent } from "../../ecs/content/load-content.ts";
import { fit } from "../../ecs/games/fit/fit.ts";
import { playAreaOf } from "../../ecs/games/fit/play-area.ts";
import { toSpace } from "../../ecs/games/fit/spaces/alignment.ts";
import { findViolation } from "../../ecs/measurement/invariants.ts";
import { playOut } from "../../ecs/measurement/play-out.ts";
import { freeWorld } from "../../ecs/space/physics/physics.ts";
import { fitTools } from "../../src/games/fit/tools.ts";
import { isFree, realEdges } from "./geometry.ts";

export const content = loadContent(fit, fitTools.readBuiltInFiles());

export const worldIn = (space, level = {}) =>
  fit.levels.build(content, fit.levels.schema.parse({ seed: 1, play: "treasure", space, ...level }));

/** Has an agent play. `nearest` is measured apart from the game's own figure, ten times a second. */
export function playIn(space, level, profile) {
  const world = worldIn(space, level);
  const { alignment } = playAreaOf(world).site.survey;
  const edges = realEdges(space, 0.02);
  let nearest = Number.POSITIVE_INFINITY;
  seatAgents(world, profile);
  const result = playOut(world, () => {
    const violation = findViolation(world);
    if (violation) throw new Error(violation);
    if (world.tick % 6 !== 0) return;
    const { x, z } = toSpace(alignment, world.components.Pose.get(world.players[0]));
    if (!isFree(space, [x, z])) nearest = 0;
    for (const edge of edges) nearest = Math.min(nearest, Math.sqrt((edge[0] - x) ** 2 + (edge[1] - z) ** 2));
  });
  freeWorld(world);
  return { ...result, nearest };
}
