import { neighbourTable } from "../lattice.ts";
import { BLOCK, halvesOf, type Kitchen, TASKS, type Task } from "./kitchen.ts";

/** What can be done from one half of a kitchen. */
interface Half {
  /** The resources that are beside its floor. */
  tasks: Task[];
  /** Those, and the ones that a long arm might reach across a corner. */
  withinArms: Task[];
}

export interface Access {
  halves: Half[];
  /** Some counter has both halves beside it. */
  canPass: boolean;
}

export function accessOf(kitchen: Kitchen): Access {
  const { width, tiles } = kitchen;
  const neighbours = neighbourTable(width, tiles.length);
  const floors = halvesOf(kitchen);
  const borders = floors.map((floor) => new Set(floor.flatMap((at) => neighbours[at])));
  const tasksAt = (places: readonly number[]): Task[] => {
    const blocks = places.map((at) => (tiles[at] === BLOCK.tomatoes ? BLOCK.onions : tiles[at]));
    return TASKS.filter((task) => blocks.includes(task));
  };
  // A doorway lies on the border, where a corner would wrap round to the other side.
  const cornersOf = (at: number): number[] =>
    neighbours[at]
      .filter((next) => Math.abs(next - at) === 1)
      .flatMap((next) => [next - width, next + width]);
  return {
    halves: floors.map((floor, index) => ({
      tasks: tasksAt([...borders[index]]),
      withinArms: tasksAt([...borders[index], ...floor.flatMap(cornersOf)]),
    })),
    canPass: [...borders[0]].some((at) => tiles[at] === BLOCK.counter && borders[1]?.has(at)),
  };
}

export function canCookAlone({ tasks }: Half): boolean {
  return tasks.length === TASKS.length;
}

const NAMES: Record<Task, string> = { O: "onions (O)", P: "a pot (P)", D: "dishes (D)", S: "an outlet (S)" };

/** Why no soup can be served, if none can. */
export function whyUnsolvable({ halves, canPass }: Access): string | undefined {
  const missing = TASKS.find((task) => !halves.some(({ tasks }) => tasks.includes(task)));
  if (missing) return `no player can reach ${NAMES[missing]}`;
  if (canPass || halves.some(canCookAlone)) return undefined;
  return "neither player can cook alone, and no counter (X) lies between them to pass things over";
}
