import { type Command, Option } from "commander";
import { InputError } from "../../ecs/content/problems.ts";
import { writeOutputFile } from "../node/files.ts";
import { note, print, printJson, toJsonText } from "../node/output.ts";
import { claimOutputPaths, consecutiveSeeds, duplicateWarnings, MOST_LEVELS } from "./level-files.ts";
import { weightList } from "./number-flags.ts";
import { contentOption, forceOption, jsonOption, seedOption, wholeNumber } from "./options.ts";

// What the commands that make a game's levels, with a picture of each, have in common.

export interface SynthesisFlags<Weights> {
  weights?: Partial<Weights>;
  strategy: "varied" | "paper";
  content?: string[];
  count: number;
  seed?: number;
  out?: string;
  svg?: string;
  force?: boolean;
  json?: boolean;
}

/** `example` is a list of weights. */
export function addSynthesisOptions(command: Command, weights: object, example: string): Command {
  return command
    .option("--weights <list>", `weights of the cost terms, such as ${example}`, weightList(weights))
    .addOption(
      new Option("--strategy <name>", "how to search").choices(["varied", "paper"]).default("varied"),
    )
    .addOption(contentOption())
    .option("--count <n>", "make this many levels, from consecutive seeds", wholeNumber(1, MOST_LEVELS), 1)
    .addOption(seedOption("the first seed (default: a random one, which is shown)"))
    .option("--out <file>", "write a level file; with --count, one for each seed, as NAME-SEED.json")
    .option("--svg <file>", "write a picture of the plan, in the same way")
    .addOption(forceOption())
    .addOption(jsonOption());
}

export interface Synthesizer<Level> {
  make(seed: number): Level;
  /** What makes a level what it is, whatever its seed. */
  essenceOf(level: Level): unknown;
  /** An SVG file. */
  draw(level: Level): string;
  /** For the terminal. */
  format(level: Level): string;
}

/** `prepare` is called once the files are known to be writable, so that a refusal loses no work. */
export function writeLevels<Level>(flags: SynthesisFlags<object>, prepare: () => Synthesizer<Level>): void {
  const seeds = consecutiveSeeds(flags.count, flags.seed);
  if (flags.out !== undefined && flags.out === flags.svg)
    throw new InputError("Give --out and --svg different files.");
  const levelPaths = claimOutputPaths("--out", flags.out, seeds, flags.force);
  const picturePaths = claimOutputPaths("--svg", flags.svg, seeds, flags.force);
  const { make, essenceOf, draw, format } = prepare();
  const levels = seeds.map((seed) => make(seed));
  for (const warning of duplicateWarnings(levels.map(essenceOf))) note(`warning: ${warning}`);
  const write = (path: string, text: string): void => {
    writeOutputFile(path, text, flags.force);
    note(`Wrote ${path}`);
  };
  for (const [index, path] of levelPaths.entries()) write(path, toJsonText(levels[index]));
  for (const [index, path] of picturePaths.entries()) write(path, draw(levels[index]));
  if (flags.json) printJson({ levels });
  else print(levels.map(format).join("\n\n"));
}
