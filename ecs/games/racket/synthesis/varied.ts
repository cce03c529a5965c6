import { clamp, length } from "../../../core/math.ts";
import { type Random, randomBetween } from "../../../core/random.ts";
import { anneal, coolingSchedule } from "../../../search/annealer.ts";
import { type Brief, chooseMove, ShotChain } from "./chain.ts";
import { fromShare, MEANS, Row, type Targets } from "./cost.ts";
import type { Draft, Envelope } from "./envelope.ts";

/** By which each of the three means may miss its target, and by which it does once the search is content. */
export const TOLERANCE = 0.02;
const CLOSE = 0.0002;

/** By which single shots differ from the mean, where there is room: as shares of the ranges, and for distance of the mean itself. */
const SPREAD = { speed: 0.2, rate: 0.1, distance: 0.35 };

/** Shares of the longest possible step, between which steps have to go more and more from corner to corner. */
const CORNERING = { from: 0.45, to: 1 };

/** Places that are tried for each shot as the row is first laid, and the most moves for each after that. */
const TRIES = 8;
const MOVES_EACH = 300;

/** What one pair of shots that are alike counts for, beside a mean that is `TOLERANCE` out. */
const AN_ALIKE_PAIR = 0.02;

/** The most distance, from 0 to 1, that shots of these targets can keep up. */
export function furthestOf(envelope: Envelope, { speed, side }: Pick<Targets, "speed" | "side">): number {
  const { ranges } = envelope.court;
  const [low, high] = ranges.distance;
  return Math.min(1, (envelope.chordAt(fromShare(ranges.speed, speed), side) - low) / (high - low));
}

/** Lays a row that is nearly right, in one pass, and then anneals it by small moves until it is. */
export function searchVaried(brief: Brief, random: Random): Draft[] {
  const row = new Row(brief.envelope.court, brief.targets, layRow(brief, random));
  const chain = new VariedChain(brief, row);
  const { temperature, cooling, isDone } = coolingSchedule(1e-4, 1e-7, MOVES_EACH * brief.count);
  const isGood = (energy: number): boolean => energy < (CLOSE / TOLERANCE) ** 2;
  anneal(
    chain,
    { temperature, cooling, isDone: (step, heat, energy) => isGood(energy) || isDone(step, heat, energy) },
    random,
  );
  return chain.best();
}

/** Values round a target, with just that mean, and none out of the range. */
function scatter(
  range: readonly number[],
  target: number,
  spread: number,
  count: number,
  random: Random,
): number[] {
  const draws = Array.from({ length: count }, () => randomBetween(random, -1, 1));
  const mean = draws.reduce((sum, draw) => sum + draw, 0) / count;
  const room = Math.min(spread, target, 1 - target) / (1 + Math.abs(mean));
  return draws.map((draw) => fromShare(range, target + room * (draw - mean)));
}

/** Each shot goes about as far from the last as is wanted, and makes up for some of what those before it lack. */
function layRow({ envelope, targets, count }: Brief, random: Random): Draft[] {
  const { ranges } = envelope.court;
  const speeds = scatter(ranges.speed, targets.speed, SPREAD.speed, count, random);
  const rates = scatter(ranges.frequency, targets.frequency, SPREAD.rate, count, random);
  const wanted = fromShare(ranges.distance, targets.distance);
  const [left, right] = envelope.spanOf(targets.side);
  const chord = envelope.chordAt(fromShare(ranges.speed, targets.speed), targets.side);
  const pull = clamp((wanted / chord - CORNERING.from) / (CORNERING.to - CORNERING.from), 0, 1);
  /** Anywhere that this shot can bounce, but drawn towards the corner opposite to the last. */
  const somewhere = (index: number, last?: Draft): Draft => {
    const speed = speeds[index];
    const drawn = (least: number, most: number, from = least): number => {
      const corner = from < (least + most) / 2 ? most : least;
      return corner + (1 - pull) * (randomBetween(random, least, most) - corner);
    };
    const x = drawn(left, right, last?.x);
    return {
      x,
      depth: drawn(envelope.shortestAt(speed), envelope.deepestAt(speed, x), last?.depth),
      speed,
      rate: rates[index],
    };
  };
  const apart = (one: Draft, other: Draft): number => length(one.x - other.x, one.depth - other.depth);
  const shots = [somewhere(0)];
  let owed = 0;
  for (let index = 1; index < count; index++) {
    const last = shots[index - 1];
    const usual = wanted * (1 + (1 - pull) * randomBetween(random, -SPREAD.distance, SPREAD.distance));
    const metres = Math.max(0, index + 1 < count ? usual + owed / 3 : wanted + owed);
    let far = somewhere(index, last);
    for (let tried = 1; tried < TRIES && apart(far, last) < metres; tried++) {
      const other = somewhere(index, last);
      if (apart(other, last) > apart(far, last)) far = other;
    }
    const share = Math.min(1, metres / (apart(far, last) || 1));
    const [x, depth] = [last.x + share * (far.x - last.x), last.depth + share * (far.depth - last.depth)];
    shots.push(envelope.settle({ x, depth, speed: far.speed, rate: far.rate }, targets.side));
    owed += wanted - apart(shots[index], last);
  }
  return shots;
}

/** The paper's cost is flat far from a small target, so the means are steered by their squared misses. */
class VariedChain extends ShotChain {
  energy(): number {
    const { targets, weights, count } = this.brief;
    const measured = this.row.measure();
    let energy = weights.variation > 0 ? AN_ALIKE_PAIR * measured.variation * Math.min(count - 1, 10) : 0;
    for (const mean of MEANS) energy += ((measured[mean] - targets[mean]) / TOLERANCE) ** 2;
    return energy;
  }

  /** Half of the moves are the paper's seven, made small. The rest take a bounce the way that the mean distance needs. */
  protected propose(index: number, random: Random): Draft {
    const { envelope, targets, count } = this.brief;
    const { ranges } = envelope.court;
    const { shots } = this.row;
    const { x, depth, speed, rate } = shots[index];
    const measured = this.row.measure();
    const lacking = (mean: (typeof MEANS)[number]): number =>
      count * (targets[mean] - measured[mean]) * (ranges[mean][1] - ranges[mean][0]);
    if (random() < 0.5) {
      const [before, after] = [shots[index - 1] ?? shots[index + 1], shots[index + 1] ?? shots[index - 1]];
      const [across, along] = [x - (before.x + after.x) / 2, depth - (before.depth + after.depth) / 2];
      const apart = length(across, along) || 1;
      const share = Math.max(-1, (random() * lacking("distance")) / apart);
      return envelope.settle(
        { x: x + share * across, depth: depth + share * along, speed, rate },
        targets.side,
      );
    }
    const move = chooseMove(random);
    const nudge = (mean: (typeof MEANS)[number]): number =>
      randomBetween(random, -1, 1) * random() ** 2 * (ranges[mean][1] - ranges[mean][0]);
    const mend = (mean: "speed" | "frequency"): number =>
      random() < 0.5 ? random() * lacking(mean) : nudge(mean) / 3;
    const shot = {
      x: move.place ? x + nudge("distance") : x,
      depth: move.place ? depth + nudge("distance") : depth,
      speed: move.speed ? speed + mend("speed") : speed,
      rate: move.rate ? rate + mend("frequency") : rate,
    };
    return envelope.settle(shot, targets.side);
  }
}
