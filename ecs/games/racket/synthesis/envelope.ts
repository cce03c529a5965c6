import { clamp } from "../../../core/math.ts";
import type { Court } from "../court.ts";
import { arcOf } from "../physics/flight.ts";
import { ELEVATIONS, launchAt, lowestElevation } from "../shot.ts";

export const SIDES = ["any", "left", "right"] as const;
export type Side = (typeof SIDES)[number];

/** Speeds across a court's range at which the machine's reach is worked out. */
const SPEEDS = 17;

/** As shares of the ball's diameter: how far a bounce keeps from the table's edges, and from its middle line if a side is asked for, and a ball from the net. */
const SPARE = { edge: 1.25, line: 0.5, net: 0.4 };

/** A shot while it is searched for. `depth` is metres past the net, and `rate` is in balls a minute. */
export interface Draft {
  x: number;
  depth: number;
  speed: number;
  rate: number;
}

/** Where the machine can make a ball bounce at each speed. It errs on the safe side between the speeds that it has tried. */
export class Envelope {
  readonly court: Court;
  /** Metres from the middle line. */
  readonly widest: number;
  /** By speed: the least depth that clears the net, and the most metres from the machine. */
  readonly #shortest: number[] = [];
  readonly #longest: number[] = [];

  constructor(court: Court) {
    const { table, ball, machine, nearest, ranges } = court;
    this.court = court;
    this.widest = table.width / 2 - SPARE.edge * ball.diameter;
    const bearings = [0, Math.atan2(this.widest, machine.behind + nearest)];
    for (let index = 0; index < SPEEDS; index++) {
      const speed = ranges.speed[0] + ((ranges.speed[1] - ranges.speed[0]) * index) / (SPEEDS - 1);
      const depths = bearings.map((bearing) => {
        const arcAt = (elevation: number): ReturnType<typeof arcOf> =>
          arcOf(court, launchAt(court, speed, bearing, elevation));
        const { landing, clearance } = arcAt(
          lowestElevation((each) => arcAt(each).clearance > SPARE.net * ball.diameter),
        );
        return clearance > 0 ? landing.z : Number.POSITIVE_INFINITY;
      });
      this.#shortest.push(Math.max(nearest, ...depths));
      this.#longest.push(
        machine.behind + arcOf(court, launchAt(court, speed, 0, ELEVATIONS.most)).landing.z - 0.005,
      );
    }
  }

  /** The first speed of the range at which some part of the table's width cannot be served, if any. */
  findGap(): number | undefined {
    const [low, high] = this.court.ranges.speed;
    const speeds = this.#shortest.map(
      (_, index) => low + ((high - low) * Math.min(index + 0.5, SPEEDS - 1)) / (SPEEDS - 1),
    );
    return speeds.find((speed) => !(this.shortestAt(speed) <= this.deepestAt(speed, this.widest)));
  }

  shortestAt(speed: number): number {
    const index = this.#indexOf(speed);
    return Math.max(this.#shortest[Math.floor(index)], this.#shortest[Math.ceil(index)]);
  }

  deepestAt(speed: number, x: number): number {
    const { table, ball, machine } = this.court;
    const carried = Math.sqrt(this.#longest[Math.floor(this.#indexOf(speed))] ** 2 - x * x) - machine.behind;
    return Math.min(table.length / 2 - SPARE.edge * ball.diameter, carried);
  }

  /** The least and the most x. */
  spanOf(side: Side): [number, number] {
    const line = SPARE.line * this.court.ball.diameter;
    return [side === "right" ? line : -this.widest, side === "left" ? -line : this.widest];
  }

  /** The nearest shot that can be served. */
  settle({ x, depth, speed, rate }: Draft, side: Side): Draft {
    const { ranges } = this.court;
    const [left, right] = this.spanOf(side);
    const [across, launch] = [clamp(x, left, right), clamp(speed, ranges.speed[0], ranges.speed[1])];
    return {
      x: across,
      depth: clamp(depth, this.shortestAt(launch), this.deepestAt(launch, across)),
      speed: launch,
      rate: clamp(rate, ranges.frequency[0], ranges.frequency[1]),
    };
  }

  /** Metres from corner to corner at one speed, along the shorter diagonal. */
  chordAt(speed: number, side: Side): number {
    const [left, right] = this.spanOf(side);
    const deepest = Math.min(this.deepestAt(speed, left), this.deepestAt(speed, right));
    return Math.hypot(right - left, deepest - this.shortestAt(speed));
  }

  #indexOf(speed: number): number {
    const [low, high] = this.court.ranges.speed;
    return clamp((speed - low) / (high - low), 0, 1) * (SPEEDS - 1);
  }
}

const envelopes = new WeakMap<Court, Envelope>();

export function envelopeOf(court: Court): Envelope {
  const envelope = envelopes.get(court) ?? new Envelope(court);
  envelopes.set(court, envelope);
  return envelope;
}
