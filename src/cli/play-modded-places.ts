import { collecting, formatProblem, type Problem } from "../../ecs/content/problems.ts";
import type { GameContent, PlayedLevel } from "../../ecs/definitions/game.ts";
import { describeStuckAgent, type LevelResult } from "../../ecs/measurement/play-out.ts";
import { simulateLevel } from "../../ecs/measurement/simulate-level.ts";
import { freeWorld, loadPhysics } from "../../ecs/space/physics/physics.ts";
import { note, print } from "../node/output.ts";

/**
 * For a game that is played in buildings, in spaces or on courts. Has agents play each of the mods' own, or all if a tree is new, and
 * a level of each of their presets. True if they finish them all.
 */
export async function playModdedPlaces<Figures>(
  content: GameContent,
  describe: (result: LevelResult<Figures>) => string,
): Promise<boolean> {
  const isModded = (item: object): boolean => content.sources.get(item)?.modded === true;
  const hasTrees = [...content.trees.values()].some(isModded);
  const places = [...content.buildings.values(), ...content.spaces.values(), ...content.courts.values()];
  const choices = [
    ...places.filter((place) => hasTrees || isModded(place)).map(({ id }) => ({ rooms: [id], seed: 1 })),
    ...[...content.presets.values()]
      .filter((preset) => isModded(preset))
      .map(({ id }) => ({ preset: id, seed: 1 })),
  ];
  if (choices.length > 0) await loadPhysics();
  return choices.map((choice) => play(content, choice, describe)).every(Boolean);
}

function play<Figures>(
  content: GameContent,
  choice: PlayedLevel,
  describe: (result: LevelResult<Figures>) => string,
): boolean {
  const problems: Problem[] = [];
  const id = choice.rooms?.[0] ?? `preset ${choice.preset}`;
  const result = collecting(problems, () => {
    const { level, world } = content.game.levels.open(content, choice, { measured: [] });
    freeWorld(world);
    return simulateLevel<Figures>(content, { level }).result;
  });
  for (const problem of problems) note(`${id}: ${formatProblem(problem)}`);
  if (!result) return false;
  print(`${id}: ${describe(result)}`);
  for (const agent of result.stuck ?? []) note(describeStuckAgent(agent));
  return result.completed;
}
