import { collecting, formatProblem, type Problem } from "../../../ecs/content/problems.ts";
import type { GameContent } from "../../../ecs/definitions/game.ts";
import { drawnLevel } from "../../../ecs/games/fire/open-drill.ts";
import type { DrillFigures } from "../../../ecs/games/fire/tally.ts";
import { describeStuckAgent } from "../../../ecs/measurement/play-out.ts";
import { simulateLevel } from "../../../ecs/measurement/simulate-level.ts";
import { loadPhysics } from "../../../ecs/space/physics/physics.ts";
import { note, print } from "../../node/output.ts";

/** Has agents empty each of the mods' buildings, with the fires that its file draws. New trees are tried in every building. */
export async function playMods(content: GameContent): Promise<boolean> {
  const isModded = (item: object): boolean => content.sources.get(item)?.modded === true;
  const hasTrees = [...content.trees.values()].some(isModded);
  const buildings = [...content.buildings.values()].filter((building) => hasTrees || isModded(building));
  if (buildings.length > 0) await loadPhysics();
  return buildings.map(({ id }) => play(content, id)).every(Boolean);
}

function play(content: GameContent, id: string): boolean {
  const problems: Problem[] = [];
  const level = drawnLevel(content, { rooms: [id], seed: 1 });
  const result = collecting(problems, () => simulateLevel<DrillFigures>(content, { level }).result);
  for (const problem of problems) note(`${id}: ${formatProblem(problem)}`);
  if (!result) return false;
  print(
    `${id}: agents rescued ${result.rescued} of ${result.occupants} in ${result.completionTime.toFixed(0)} s`,
  );
  for (const agent of result.stuck ?? []) note(describeStuckAgent(agent));
  return result.completed;
}
