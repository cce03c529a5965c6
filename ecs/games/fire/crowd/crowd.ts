import type { Point } from "../../../core/math.ts";

/** What an occupant has been told to do. One who waits still has a leader, and one who stays has none. */
export const ORDER = { stay: 0, follow: 1, come: 2, wait: 3 } as const;

export const PACE = { walk: 0, run: 1, crawl: 2 } as const;

export const NO_LEADER = -1;

/** The rank of someone who is going nowhere. */
export const IDLE = Number.POSITIVE_INFINITY;

/** Metres. */
export const OCCUPANT_RADIUS = 0.21;

/** Ticks between two of an occupant's decisions. They take turns, so that no tick has them all. */
export const TURNS = 6;

/** The occupants. They are many and all move on every tick, so each of their fields is an array. */
export class Crowd {
  readonly count: number;
  readonly x: Float64Array;
  readonly z: Float64Array;
  readonly yaw: Float64Array;
  /** An index into the building's groups. */
  readonly group: Uint8Array;
  /** Their own speed, as a share of the usual. */
  readonly vigour: Float64Array;
  /** From 0 to 1. */
  readonly choking: Float64Array;
  /** 1 once they are out of the building. */
  readonly safe: Uint8Array;
  /** Ticks for which they still walk on beyond the exit. Those behind must wait for them, or a door would let too many through. */
  readonly clearingTicks: Uint8Array;

  readonly order: Uint8Array;
  readonly pace: Uint8Array;
  /** A seat. */
  readonly leader: Int8Array;
  /** 1 while their leader is too far off, or beyond flames. */
  readonly lost: Uint8Array;
  /** A command that they have yet to take in, or 0, and the seat that gave it. */
  readonly heard: Uint8Array;
  readonly heardFrom: Int8Array;
  /** The last command that they obeyed, for as long as they show it, or 0, and the ticks for which they will. */
  readonly answer: Uint8Array;
  readonly answerTicks: Uint8Array;

  // What their trees ask for.
  /** A unit vector. */
  readonly headingX: Float64Array;
  readonly headingZ: Float64Array;
  /** m/s. */
  readonly wantedSpeed: Float64Array;
  /** The lower goes first. It grows with the metres that they have left to go. */
  readonly rank: Float64Array;
  /** 1 while they are making for an exit. */
  readonly leaving: Uint8Array;

  // What the people round them make of that.
  /** m/s. */
  readonly speed: Float64Array;
  /** Metres to the right for each metre ahead, from -1 to 1. */
  readonly veer: Float64Array;
  /** m/s. */
  readonly shoveX: Float64Array;
  readonly shoveZ: Float64Array;

  constructor(count: number) {
    const reals = (): Float64Array => new Float64Array(count);
    const bytes = (): Uint8Array => new Uint8Array(count);
    this.count = count;
    this.x = reals();
    this.z = reals();
    this.yaw = reals();
    this.group = bytes();
    this.vigour = reals();
    this.choking = reals();
    this.safe = bytes();
    this.clearingTicks = bytes();
    this.order = bytes();
    this.pace = bytes();
    this.leader = new Int8Array(count).fill(NO_LEADER);
    this.lost = bytes();
    this.heard = bytes();
    this.heardFrom = new Int8Array(count);
    this.answer = bytes();
    this.answerTicks = bytes();
    this.headingX = reals();
    this.headingZ = reals();
    this.wantedSpeed = reals();
    this.rank = reals().fill(IDLE);
    this.leaving = bytes();
    this.speed = reals();
    this.veer = reals();
    this.shoveX = reals();
    this.shoveZ = reals();
  }

  get rescued(): number {
    let count = 0;
    for (const safe of this.safe) count += safe;
    return count;
  }

  placeOf(index: number): Point {
    return { x: this.x[index], z: this.z[index] };
  }

  /** Of those who are still inside, the ones that match. */
  inside(matches: (index: number) => boolean = () => true): number[] {
    const found: number[] = [];
    for (let index = 0; index < this.count; index++)
      if (!this.safe[index] && matches(index)) found.push(index);
    return found;
  }

  /** Whether they have been told to go to their leader. */
  isCalled(index: number): boolean {
    return this.order[index] === ORDER.follow || this.order[index] === ORDER.come;
  }

  /** Those who are keeping up with a player. */
  followersOf(seat: number): number[] {
    return this.inside(
      (index) => this.leader[index] === seat && this.order[index] === ORDER.follow && !this.lost[index],
    );
  }
}
