import { Command, InvalidArgumentError } from "commander";
import { chunksInPack, findChunk } from "../../ecs/content/load-content.ts";
import { type Characterization, DEFAULT_TRIALS } from "../../ecs/measurement/characterize.ts";
import { toDegreesFile } from "../../ecs/measurement/degrees.ts";
import { checkWritable, writeOutputFile } from "./files.ts";
import { loadContentFolders } from "./load-content.ts";
import { MEASUREMENT_COLUMNS } from "./measurement-columns.ts";
import { contentOption, forceOption, jsonOption, profileOption, seedOption, wholeNumber } from "./options.ts";
import { EXIT, formatFigure, formatTable, note, print, printJson, toJsonText } from "./output.ts";
import { findProfile } from "./profiles.ts";
import { describeTimeouts } from "./timeouts.ts";

interface Shard {
  index: number;
  count: number;
}

interface Options {
  trials: number;
  seed: number;
  profile: string;
  jobs?: number;
  shard?: Shard;
  content?: string[];
  out?: string;
  force?: boolean;
  json?: boolean;
}

export function characterizeCommand(): Command {
  return new Command("characterize")
    .description("have agents play rooms, and measure how much teamwork each takes")
    .argument("[id...]", "the chunks to measure (default: the main pack)")
    .option(
      "--trials <n>",
      "trials together, and as many unaided",
      wholeNumber(1, 100_000),
      DEFAULT_TRIALS.trials,
    )
    .addOption(seedOption("the same seed gives the same figures").default(DEFAULT_TRIALS.seed))
    .addOption(profileOption())
    .option("--jobs <n>", "worker threads (default: up to one for each core)", wholeNumber(1, 256))
    .option("--shard <i/n>", "measure only the i-th of n shares of the chunks, counted from 1", parseShard)
    .option("--out <file>", "write the results, for synthesize --degrees")
    .addOption(forceOption())
    .addOption(contentOption())
    .addOption(jsonOption())
    .action(characterize);
}

function parseShard(text: string): Shard {
  const [index, count] = (text.match(/^(\d{1,6})\/(\d{1,6})$/) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("Write it as I/N, with I from 1 to N, such as 2/8.");
}

async function characterize(named: string[], options: Options): Promise<void> {
  const content = loadContentFolders(options.content);
  const { index, count } = options.shard ?? { index: 1, count: 1 };
  const all =
    named.length > 0 ? new Set(named.map((id) => findChunk(content, id).id)) : chunksInPack(content);
  const ids = [...all].filter((_, position) => position % count === index - 1);
  if (ids.length === 0) note(`Shard ${index} of ${count} is empty: there are fewer chunks than shards.`);
  if (options.out) checkWritable(options.out, options.force);

  const settings = { ...options, profile: findProfile(content, options.profile) };
  const { characterizeChunks } = await import("./run-trials.ts");
  let done = 0;
  const onChunk = ({ id }: Characterization): void => note(`Measured ${id} (${++done} of ${ids.length})`);
  const results = await characterizeChunks(content, ids, { ...settings, onChunk });

  const document = toDegreesFile(results, settings);
  if (options.json) printJson(document);
  else print(formatResults(results));
  if (options.out) writeOutputFile(options.out, toJsonText(document), options.force);
  for (const result of results.filter(({ timeouts }) => timeouts.length > 0)) {
    note(describeTimeouts(result));
    process.exitCode = EXIT.failedCheck;
  }
}

function formatResults(results: readonly Characterization[]): string {
  const heading = MEASUREMENT_COLUMNS.map((column) => column.heading);
  const rows = results.map((result) => [
    result.id,
    `${result.completed}/${result.trials}`,
    ...MEASUREMENT_COLUMNS.map(({ name, digits }) => {
      const spread = result[`${name}Sd`];
      return formatFigure(result[name], digits) + (spread === null ? "" : ` ±${spread.toFixed(digits)}`);
    }),
    `${Math.round(result.zoneShare * 100)}%`,
    formatFigure(result.speedup, 2),
    result.category ?? "-",
  ]);
  return formatTable([["chunk", "done", ...heading, "zone", "speed-up", "category"], ...rows]);
}
