import { existsSync } from "node:fs";
import { Command, Option } from "commander";
import { parseJson } from "../../../ecs/content/json.ts";
import { refuseIfLeftOut } from "../../../ecs/content/left-out.ts";
import { LIMITS } from "../../../ecs/content/limits.ts";
import { InputError, type SourceFile, unknownName } from "../../../ecs/content/problems.ts";
import { FIT_RULES } from "../../../ecs/games/fit/content.ts";
import { readSpace } from "../../../ecs/games/fit/spaces/space.ts";
import { DEFAULT_WEIGHTS, type Terms } from "../../../ecs/games/fit/synthesis/cost.ts";
import { PLAYS, type Play } from "../../../ecs/games/fit/synthesis/items.ts";
import { USUAL_VARIATION } from "../../../ecs/games/fit/synthesis/lay-out.ts";
import { MARGINS, openSite } from "../../../ecs/games/fit/synthesis/site.ts";
import { type FittedLevel, synthesize } from "../../../ecs/games/fit/synthesis/synthesize.ts";
import { fraction, numberBetween } from "../../cli/number-flags.ts";
import {
  addSynthesisOptions,
  type SynthesisFlags,
  type Synthesizer,
  writeLevels,
} from "../../cli/synthesizing.ts";
import { builtInSource } from "../../node/built-in-content.ts";
import { readSourceFile } from "../../node/files.ts";
import { loadGameContent } from "../../node/load-content.ts";
import { formatTable, note } from "../../node/output.ts";
import { drawLevel } from "./level-picture.tsx";

interface Flags extends SynthesisFlags<Terms> {
  play: Play;
  variation?: number;
  margin: number;
}

/** Virtual obstacles by which a level may fall short. */
const TOLERANCE = 1;

export function fitCommand(): Command {
  const command = new Command("fit")
    .argument("<space-file>", "a real room, or the id of an installed one, such as lounge")
    .addOption(new Option("--play <game>", "the game").choices(PLAYS).default(PLAYS[0]))
    .option(
      "--variation <share>",
      `share of the free cells that get a virtual obstacle (default: ${USUAL_VARIATION}, or as many as fit)`,
      fraction,
    )
    .option(
      "--margin <m>",
      "metres that the ground keeps from real things",
      numberBetween(MARGINS.least, MARGINS.most),
      MARGINS.usual,
    );
  return addSynthesisOptions(command, DEFAULT_WEIGHTS, "mapping=1,variation=0.5").action(
    (name: string, flags: Flags) =>
      writeLevels(flags, () => prepare(findSpaceFile(name, flags.content), flags)),
  );
}

function findSpaceFile(name: string, mods: readonly string[] | undefined): SourceFile {
  if (existsSync(name) || /[./\\]/.test(name)) return readSourceFile(name, LIMITS.contentFileBytes);
  const content = loadGameContent(builtInSource(FIT_RULES), mods);
  refuseIfLeftOut(content, "spaces", name.toLowerCase());
  const source = content.sources.get(content.spaces.get(name.toLowerCase()) ?? {});
  if (!source) throw new InputError(unknownName("space or file", name, content.spaces.keys()));
  return source;
}

function prepare(file: SourceFile, flags: Flags): Synthesizer<FittedLevel> {
  const site = openSite(readSpace(file), flags.margin, (path, message) => {
    throw new InputError([parseJson(file).problem(path, message)]);
  });
  const { play, strategy, variation = USUAL_VARIATION } = flags;
  const weights = { ...DEFAULT_WEIGHTS, ...flags.weights };
  return {
    make: (seed) => checked(synthesize({ site, play, variation, weights, strategy, seed }), flags),
    essenceOf: ({ walkable, items }) => [walkable, items],
    draw: drawLevel,
    format: formatLevel,
  };
}

/** A variation that was asked for is refused if it is out of reach. The default is not, since a cramped room should still be played. */
function checked(level: FittedLevel, flags: Flags): FittedLevel {
  const { seed, measured, targets } = level;
  if (!level.safe)
    note(`warning: seed ${seed} does not keep the margin. It is for comparison, and not to be walked.`);
  const missing =
    Math.round(targets.variation * measured.freeCells) - Math.round(measured.variation * measured.freeCells);
  if (level.strategy === "paper" || missing <= TOLERANCE) return level;
  const most = (Math.floor(100 * measured.variation) / 100).toFixed(2);
  const cause = `More virtual obstacles would close a passage, with --margin ${targets.margin}.`;
  if (flags.variation !== undefined)
    throw new InputError(
      `--variation ${targets.variation} is out of reach with seed ${seed}: this room takes from 0 to about ${most}. ${cause}`,
    );
  note(`warning: seed ${seed} has a variation of ${most}. ${cause}`);
  return level;
}

function formatLevel({ seed, play, measured, cost, items }: FittedLevel): string {
  const { total, ...terms } = cost;
  const table = formatTable([
    ["ground, m²", measured.area.toFixed(2)],
    ["coverage", measured.coverage.toFixed(2)],
    ["nearest real thing, m", measured.clearance.toFixed(2)],
    [`variation, of ${measured.freeCells} free cells`, measured.variation.toFixed(2)],
    ...Object.entries(terms).map(([term, value]) => [`cost of ${term}`, value.toFixed(4)]),
    ["weighted total", total.toFixed(4)],
  ]);
  return `Seed ${seed}: ${play}, with ${items.length} items\n${table}`;
}
