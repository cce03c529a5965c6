import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** Returns numbers in [0, 1). */
export type Random = () => number;

export const MAX_SEED = 0xffffffff;

/** Mixes numbers into one seed, so that neighbouring seeds give unrelated streams. */
export function mixSeed(...parts: number[]): number {
  let mixed = 0x9e3779b9;
  for (const part of parts) {
    mixed = Math.imul(mixed ^ part, 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    mixed ^= mixed >>> 16;
  }
  return mixed >>> 0;
}

export function createRandom(...seed: number[]): Random {
  const generator = xoroshiro128plus(mixSeed(...seed) | 0);
  // The generator's first outputs still resemble its seed.
  for (let i = 0; i < 8; i++) generator.next();
  return () => uniformFloat64(generator);
}

/** A whole number from 0 to `count - 1`. */
export function randomIndex(random: Random, count: number): number {
  return Math.floor(random() * count);
}

export function randomBetween(random: Random, low: number, high: number): number {
  return low + random() * (high - low);
}

/** From the normal distribution, with a mean of 0 and a standard deviation of 1. */
export function randomNormal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

export function shuffled<T>(random: Random, items: readonly T[]): T[] {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = randomIndex(random, i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}
