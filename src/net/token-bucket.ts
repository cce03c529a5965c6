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

  /** Whether a token is there, without taking it. */
  allows(now: number): boolean {
    this.#tokens = Math.min(this.#burst, this.#tokens + (now - (this.#time ?? now)) * this.#rate);
    this.#time = now;
    return this.#tokens >= 1;
  }

  take(now: number): boolean {
    if (!this.allows(now)) return false;
    this.#tokens--;
    return true;
  }
}
