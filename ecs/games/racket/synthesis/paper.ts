import { type Random, randomBetween } from "../../../core/random.ts";
import { annealInSteps } from "../../../search/stepped-cooling.ts";
import { type Brief, chooseMove, type Move, ShotChain } from "./chain.ts";
import { Row } from "./cost.ts";
import type { Draft, Envelope } from "./envelope.ts";

const COOLING = { from: 1, fall: 0.1, steps: 200, settled: { share: 0.05, steps: 50 } };

const ALL: Move = { place: true, speed: true, rate: true };

/** The annealing of Liu et al. (2020), from random shots. Returns the best row seen; promises only that it can be served. */
export function searchByPaper(brief: Brief, random: Random): Draft[] {
  const { envelope, targets, count } = brief;
  const blank = { x: 0, depth: 0, speed: 0, rate: 0 };
  const shots = Array.from({ length: count }, () => redraw(envelope, blank, ALL, random));
  const chain = new PaperChain(brief, new Row(envelope.court, targets, shots));
  annealInSteps(chain, COOLING, random);
  return chain.best();
}

/** With new values from anywhere in their ranges. */
function redraw(envelope: Envelope, shot: Draft, move: Move, random: Random): Draft {
  const { ranges } = envelope.court;
  const speed = move.speed ? randomBetween(random, ranges.speed[0], ranges.speed[1]) : shot.speed;
  const rate = move.rate ? randomBetween(random, ranges.frequency[0], ranges.frequency[1]) : shot.rate;
  const x = move.place ? randomBetween(random, -envelope.widest, envelope.widest) : shot.x;
  const depth = move.place
    ? randomBetween(random, envelope.shortestAt(speed), envelope.deepestAt(speed, x))
    : shot.depth;
  return envelope.settle({ x, depth, speed, rate }, "any");
}

class PaperChain extends ShotChain {
  energy(): number {
    return this.row.cost(this.brief.weights).total;
  }

  protected propose(index: number, random: Random): Draft {
    return redraw(this.brief.envelope, this.row.shots[index], chooseMove(random), random);
  }
}
