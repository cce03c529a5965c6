import { randomInt } from "node:crypto";
import { extname } from "node:path";
import { InputError } from "../../ecs/content/problems.ts";
import { MAX_SEED } from "../../ecs/core/random.ts";
import { checkWritable } from "../node/files.ts";

// For the commands that synthesize.

export const MOST_LEVELS = 10_000;

/** A seed that we pick stays short enough to type. */
const PICKED_SEEDS = 1_000_000;

export function consecutiveSeeds(count: number, first: number = randomInt(PICKED_SEEDS)): number[] {
  if (first + count - 1 > MAX_SEED)
    throw new InputError(`--count ${count} would run past the last seed, ${MAX_SEED}`);
  return Array.from({ length: count }, (_, i) => first + i);
}

/** A file for each level, so that every one can be used alone. Call it before the work, which a refusal would lose. */
export function claimOutputPaths(
  flag: string,
  out: string | undefined,
  seeds: number[],
  force?: boolean,
): string[] {
  if (out === undefined) return [];
  if (out === "" || /[\\/]$/.test(out))
    throw new InputError(`${flag}: give a file name, such as level.${flag === "--svg" ? "svg" : "json"}`);
  const extension = extname(out);
  const stem = out.slice(0, out.length - extension.length);
  const paths = seeds.length === 1 ? [out] : seeds.map((seed) => `${stem}-${seed}${extension}`);
  for (const path of paths) checkWritable(path, force);
  return paths;
}

/** `layouts` has what makes each level what it is. */
export function duplicateWarnings(layouts: readonly unknown[]): string[] {
  const repeats = layouts.length - new Set(layouts.map((layout) => JSON.stringify(layout))).size;
  return repeats === 0 ? [] : [`${repeats} of the ${layouts.length} levels are the same as an earlier one.`];
}
