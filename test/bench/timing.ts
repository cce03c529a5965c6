import { median } from "simple-statistics";

export function secondsOf(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/**
 * The median of `first`'s figure over `second`'s. They take turns, after one turn to warm up, so that a busy
 * machine slows both alike.
 */
export async function ratioOf(first, second, rounds = 5) {
  const ratios = [];
  for (let round = 0; round <= rounds; round++) ratios.push((await first(round)) / (await second(round)));
  return median(ratios.slice(1));
}
