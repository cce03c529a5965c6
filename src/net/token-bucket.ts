/** Allows a burst, and then a steady rate. Time is in whatever unit the caller counts. */
export class TokenBucket {
  readonly #burst: number;
  readonly #rate: number;
  #tokens: number;
  #time: number | undefined;

  constructor(burst: number, rate: number) {
    this.#burst = this.#tokens = burst;
    this.#rate = rate;
  }

  /** Whether the tokens are there, without taking them. */
  allows(now: number, count = 1): boolean {
    this.#tokens = Math.min(this.#burst, this.#tokens + (now - (this.#time ?? now)) * this.#rate);
    this.#time = now;
    return this.#tokens >= count;
  }

  take(now: number, count = 1): boolean {
    if (!this.allows(now, count)) return false;
    this.#tokens -= count;
    return true;
  }
}
