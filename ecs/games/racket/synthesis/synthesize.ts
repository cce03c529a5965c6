import { InputError } from "../../../content/problems.ts";
import { clamp } from "../../../core/math.ts";
import { createRandom } from "../../../core/random.ts";
import type { Court } from "../court.ts";
import { SHOT_LIMITS, type Shot } from "../shot.ts";
import { type Cost, DEFAULT_WEIGHTS, fromShare, Row, type Targets, type Terms, USUAL_SHOTS } from "./cost.ts";
import { type Draft, envelopeOf } from "./envelope.ts";
import { searchByPaper } from "./paper.ts";
import { furthestOf, searchVaried } from "./varied.ts";

export interface DrillRequest {
  court: Court;
  targets: Targets;
  seed: number;
  weights?: Terms;
  strategy?: "varied" | "paper";
}

export interface Appraisal {
  measured: Terms;
  cost: Cost;
}

export function countOf({ ranges }: Court, { shots = USUAL_SHOTS, duration, frequency }: Targets): number {
  if (duration === undefined) return shots;
  const count = Math.round((duration * fromShare(ranges.frequency, frequency)) / 60);
  return clamp(count, SHOT_LIMITS.least, SHOT_LIMITS.synthesized);
}

/** Throws, in the words of the command line, if a target is out of reach. */
export function checkReach(court: Court, targets: Targets): void {
  const most = furthestOf(envelopeOf(court), targets);
  if (targets.distance <= most) return;
  const limit =
    targets.side === "any"
      ? `--speed ${targets.speed}`
      : `--side ${targets.side}, at --speed ${targets.speed}`;
  const range = `from 0 to ${(Math.floor(100 * most) / 100).toFixed(2)}`;
  throw new InputError(`--distance ${targets.distance} is out of reach: with ${limit}, it can be ${range}.`);
}

/** A distance that is out of reach gives the most that there is. */
export function synthesize({
  court,
  targets,
  seed,
  weights = DEFAULT_WEIGHTS,
  strategy,
}: DrillRequest): Shot[] {
  const envelope = envelopeOf(court);
  const distance =
    strategy === "paper" ? targets.distance : Math.min(targets.distance, furthestOf(envelope, targets));
  const brief = { envelope, targets: { ...targets, distance }, weights, count: countOf(court, targets) };
  return (strategy === "paper" ? searchByPaper : searchVaried)(brief, createRandom(seed)).map(toShot);
}

/** To a millimetre, and a tenth of a millisecond. */
function toShot({ x, depth, speed, rate }: Draft): Shot {
  const round = (value: number, parts = 1000): number => Math.round(value * parts) / parts || 0;
  return { bounce: [round(x), round(-depth)], speed: round(speed), interval: round(60 / rate, 10_000) };
}

export function appraise(
  court: Court,
  targets: Targets,
  shots: readonly Shot[],
  weights: Terms = DEFAULT_WEIGHTS,
): Appraisal {
  const drafts = shots.map(({ bounce: [x, y], speed, interval }) => ({
    x,
    depth: -y,
    speed,
    rate: 60 / interval,
  }));
  const row = new Row(court, targets, drafts);
  return { measured: row.measure(), cost: row.cost(weights) };
}
