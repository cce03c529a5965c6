import type { Random } from "../core/random.ts";
import type { Steps } from "../core/steps.ts";

/** For a term of a cost. */
export const MAX_WEIGHT = 1_000_000;

/** Anything that can be changed a little at a time, and changed back. Lower energy is better. */
export interface Annealable {
  energy(): number;
  /**
   * Makes one random change, and returns the factor on its chance of being accepted: 1 for a
   * symmetric move, the Hastings ratio for another, or 0 when it found nothing to change.
   */
  move(random: Random): number;
  /** Takes back the last move. */
  undo(): void;
  /** Called at the start and after each accepted move, so that the subject can keep its best state. */
  visit(energy: number): void;
}

export interface AnnealingStep {
  step: number;
  temperature: number;
  energy: number;
}

export interface Schedule {
  temperature: number;
  /** The factor on the temperature after each step. */
  cooling: number;
  isDone(step: number, temperature: number, energy: number): boolean;
}

/** Sees every step, for a trace or a progress bar. `step` starts again from 0 at each restart. */
export type Observer = (step: AnnealingStep) => void;

/** Cools geometrically over a fixed number of steps. */
export function coolingSchedule(from: number, to: number, steps: number): Schedule {
  return { temperature: from, cooling: (to / from) ** (1 / steps), isDone: (step) => step >= steps };
}

/** Simulated annealing by the Metropolis–Hastings rule. Leaves the subject in its last state. */
export function anneal(subject: Annealable, schedule: Schedule, random: Random, observe?: Observer): void {
  let temperature = schedule.temperature;
  let energy = subject.energy();
  subject.visit(energy);
  for (let step = 0; !schedule.isDone(step, temperature, energy); step++) {
    const bias = subject.move(random);
    if (bias > 0) {
      const proposed = subject.energy();
      if (accepts(bias, (proposed - energy) / temperature, random)) {
        energy = proposed;
        subject.visit(energy);
      } else {
        subject.undo();
      }
    }
    observe?.({ step, temperature, energy });
    temperature *= schedule.cooling;
  }
}

/** As `anneal` on a `coolingSchedule`, with a stop after every `leg` steps. */
export function* annealInLegs(
  subject: Annealable,
  { from, to, steps, leg }: { from: number; to: number; steps: number; leg: number },
  random: Random,
): Steps<void> {
  const { cooling } = coolingSchedule(from, to, steps);
  for (let done = 0; done < steps; done += leg) {
    const isDone = (step: number): boolean => step >= leg || done + step >= steps;
    anneal(subject, { temperature: from * cooling ** done, cooling, isDone }, random);
    yield;
  }
}

/** A rise of this many times the temperature is less likely than any random number can express. */
const HOPELESS_RISE = 50;

function accepts(bias: number, rise: number, random: Random): boolean {
  if (rise <= 0 && bias >= 1) return true;
  return rise < HOPELESS_RISE && random() < bias * Math.exp(-rise);
}
