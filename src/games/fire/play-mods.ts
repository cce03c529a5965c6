import { collecting, formatProblem, type Problem } from "../../../ecs/content/problems.ts";
import type { GameContent, PlayedLevel } from "../../../ecs/definitions/game.ts";
import type { DrillFigures } from "../../../ecs/games/fire/tally.ts";
import { describeStuckAgent } from "../../../ecs/measurement/play-out.ts";
import { simulateLevel } from "../../../ecs/measurement/simulate-level.ts";
import { freeWorld, loadPhysics } from "../../../ecs/space/physics/physics.ts";
import { note, print } from "../../node/output.ts";

/** Has agents empty each of the mods' buildings, with the fires that its file draws, and a drill of each preset. New trees are tried in every building. */
export async function playMods(content: GameContent): Promise<boolean> {
  const isModded = (item: object): boolean => content.sources.get(item)?.modded === true;
  const hasTrees = [...content.trees.values()].some(isModded);
  const buildings = [...content.buildings.values()].filter((building) => hasTrees || isModded(building));
  const choices = [
    ...buildings.map(({ id }) => ({ rooms: [id], seed: 1 })),
    ...[...content.presets.values()].filter(isModded).map(({ id }) => ({ preset: id, seed: 1 })),
  ];
  if (choices.length > 0) await loadPhysics();
  return choices.map((choice) => play(content, choice)).every(Boolean);
}

function play(content: GameContent, choice: PlayedLevel): boolean {
  const problems: Problem[] = [];
  const id = choice.rooms?.[0] ?? `preset ${choice.preset}`;
  const result = collecting(problems, () => {
    const { level, world } = content.game.levels.open(content, choice, { measured: [] });
    freeWorld(world);
    return simulateLevel<DrillFigures>(content, { level }).result;
  });
  for (const problem of problems) note(`${id}: ${formatProblem(problem)}`);
  if (!result) return false;
  print(
    `${id}: agents rescued ${result.rescued} of ${result.occupants} in ${result.completionTime.toFixed(0)} s`,
  );
  for (const agent of result.stuck ?? []) note(describeStuckAgent(agent));
  return result.completed;
}
