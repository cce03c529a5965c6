import type { Random } from "../core/random.ts";
import { type Annealable, anneal } from "./annealer.ts";

/** A temperature that falls to 0 in equal steps. */
export interface SteppedCooling {
  from: number;
  fall: number;
  /** Moves at each temperature. */
  steps: number;
  /** Once cold, it stops when the energy has changed by no more than this share over this many moves. */
  settled: { share: number; steps: number };
}

/** The schedule of two of the papers. Their stop rule is applied only once cold, since heat can meet it by chance. */
export function annealInSteps(subject: Annealable, cooling: SteppedCooling, random: Random): void {
  const { from, fall, steps, settled } = cooling;
  for (let left = Math.round(from / fall); left > 0; left--)
    anneal(subject, { temperature: left * fall, cooling: 1, isDone: (step) => step >= steps }, random);
  const history: number[] = [];
  const isDone = (step: number, _temperature: number, energy: number): boolean => {
    history.push(energy);
    const before = history[step - settled.steps];
    return before !== undefined && Math.abs(before - energy) <= settled.share * before;
  };
  anneal(subject, { temperature: Number.MIN_VALUE, cooling: 1, isDone }, random);
}
