import { loadContent } from "../../ecs/content/load-content.ts";
import { racket } from "../../ecs/games/racket/racket.ts";
import { simulateLevel } from "../../ecs/measurement/simulate-level.ts";
import { freeWorld } from "../../ecs/space/physics/physics.ts";
import { racketTools } from "../../src/games/racket/tools.ts";

export const content = loadContent(racket, racketTools.readBuiltInFiles());
export const court = content.courts.get("table-tennis");
export const HUMAN = content.profiles.get("human");

export const targetsOf = (distance, speed, frequency, more) => ({
  distance,
  speed,
  frequency,
  side: "any",
  ...more,
});

export const levelOf = (shots, more) => racket.levels.schema.parse({ seed: 1, drills: [{ shots }], ...more });

/** So many of one shot. */
export const repeated = (count, bounce = [0.1, -0.9], speed = 8, interval = 0.7) =>
  Array.from({ length: count }, () => ({ bounce, speed, interval }));

export function presetLevel(preset, seed) {
  const { level, world } = racket.levels.open(content, { preset, seed }, {});
  freeWorld(world);
  return level;
}

export const played = (level, profile) => simulateLevel(content, { level, profile }).result;
