import type { Random } from "../core/random.ts";
import type { Schedule } from "./annealer.ts";

// What the papers' optimizers for lists of varying length have in common.

const CHANCE = { add: 0.4, remove: 0.2 };

/** Steps over which the cost must have settled. */
const SETTLING_STEPS = 50;
/** Ours: the rule would otherwise fire while the chain is still hot. */
const STOP_BELOW_TEMPERATURE = 1e-4;
const MOST_STEPS = 100_000;

export interface Jump {
  kind: "add" | "remove" | "replace";
  /** The factor on its chance of being accepted. */
  ratio: number;
}

/** For a list of this size, which may grow to `limit`. */
export function chooseJump(random: Random, size: number, limit: number): Jump {
  const draw = random();
  if (draw < CHANCE.add)
    return { kind: "add", ratio: ((CHANCE.remove / CHANCE.add) * (limit - size)) / (size + 1) };
  if (draw >= CHANCE.add + CHANCE.remove) return { kind: "replace", ratio: 1 };
  return { kind: "remove", ratio: ((CHANCE.add / CHANCE.remove) * size) / (limit - (size - 1)) };
}

/** Stops once it is cold, and the cost has changed by no more than the share `settled`. */
export function jumpSchedule(settled: number): Schedule {
  const history: number[] = [];
  return {
    temperature: 1,
    cooling: 0.998,
    isDone(step, temperature, energy) {
      history.push(energy);
      if (temperature >= STOP_BELOW_TEMPERATURE) return false;
      const earlier = history[step - SETTLING_STEPS];
      return Math.abs(energy - earlier) <= settled * earlier || step >= MOST_STEPS;
    },
  };
}
