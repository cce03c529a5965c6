import { availableParallelism } from "node:os";
import { Command } from "commander";
import type { SoakedLevel } from "../../../ecs/measurement/soak.ts";
import { MAX_SEED } from "../../../ecs/random.ts";
import { loadContentFolders } from "../../node/load-content.ts";
import { measuredDegrees } from "../../node/measured-degrees.ts";
import { EXIT, note, print, printJson } from "../../node/output.ts";
import { describeStuckAgent } from "../../text/timeouts.ts";
import { contentOption, jobsOption, jsonOption, packOption, seedOption, wholeNumber } from "../options.ts";

interface Options {
  levels: number;
  seed: number;
  jobs?: number;
  pack?: string[];
  content?: string[];
  json?: boolean;
}

/** Levels between two lines of progress. */
const REPORT_EVERY = 50;

export function soakCommand(): Command {
  return new Command("soak")
    .description("have agents play many levels with spells of random input, and check that nothing breaks")
    .option("--levels <n>", "how many, from consecutive seeds", wholeNumber(1, 1_000_000), 1000)
    .addOption(seedOption("the first level's seed").default(1))
    .addOption(jobsOption())
    .addOption(packOption())
    .addOption(contentOption())
    .addOption(jsonOption())
    .action(soak);
}

async function soak(options: Options): Promise<void> {
  const content = loadContentFolders(options.content);
  const candidates = await measuredDegrees(content, { packs: options.pack });
  const batches = Array.from({ length: options.levels }, (_, index) => [
    { candidates, seed: (options.seed + index) % (MAX_SEED + 1) },
  ]);
  const jobs = Math.min(options.levels, options.jobs ?? availableParallelism());
  const total = { levels: 0, ticks: 0, spells: 0, resets: 0, failures: [] as SoakedLevel[] };
  const { runBatches } = await import("../../node/workers.ts");
  for await (const [level] of runBatches(content, "soak", batches, jobs > 1 ? jobs : 0)) {
    for (const count of ["ticks", "spells", "resets"] as const) total[count] += level[count];
    if (++total.levels % REPORT_EVERY === 0) note(`Played ${total.levels} of ${options.levels}`);
    if (!level.failure) continue;
    total.failures.push(level);
    note(
      [`Seed ${level.seed} failed ${level.failure}`, ...(level.stuck ?? []).map(describeStuckAgent)].join(
        "\n  ",
      ),
    );
    process.exitCode = EXIT.failedCheck;
  }
  const { levels, ticks, spells, resets, failures } = total;
  if (options.json) printJson(total);
  else
    print(
      `Levels: ${levels}. Ticks: ${ticks}. Spells of random input: ${spells}. Resets: ${resets}. Failures: ${failures.length}.`,
    );
}
