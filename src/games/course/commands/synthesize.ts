import { existsSync } from "node:fs";
import { basename } from "node:path";
import { addEntity, createWorld } from "bitecs";
import { Command, Option } from "commander";
import type { Curve } from "../../../../ecs/content/curve.ts";
import { LIMITS } from "../../../../ecs/content/limits.ts";
import { InputError, unknownName } from "../../../../ecs/content/problems.ts";
import { FIRST_GAME } from "../../../../ecs/definitions/game-id.ts";
import {
  applySettings,
  blamingSettings,
  type Setting,
} from "../../../../ecs/games/course/synthesis/blame.ts";
import { createLevelComponents } from "../../../../ecs/games/course/synthesis/components.ts";
import type { Weights } from "../../../../ecs/games/course/synthesis/definitions.ts";
import { rangeWarnings } from "../../../../ecs/games/course/synthesis/feasible-ranges.ts";
import type { SynthesizedLevel } from "../../../../ecs/games/course/synthesis/level.ts";
import { MEASURES, type Measure, measureWarnings } from "../../../../ecs/games/course/synthesis/measures.ts";
import {
  type Candidate,
  DEFAULT_TOLERANCE,
  DEFAULT_WEIGHTS,
  type LevelRequest,
  type Pin,
  requestFromPreset,
  STRATEGIES,
  type Strategy,
} from "../../../../ecs/games/course/synthesis/request.ts";
import { type Overrides, settingsOf } from "../../../../ecs/games/course/synthesis/settings.ts";
import { synthesizeLevel } from "../../../../ecs/games/course/synthesis/synthesize-level.ts";
import {
  claimOutputPaths,
  consecutiveSeeds,
  duplicateWarnings,
  MOST_LEVELS,
} from "../../../cli/level-files.ts";
import { fraction, weightList } from "../../../cli/number-flags.ts";
import {
  contentOption,
  forceOption,
  jsonOption,
  packOption,
  profileOption,
  seedOption,
  wholeNumber,
} from "../../../cli/options.ts";
import { readSourceFile, writeOutputFile } from "../../../node/files.ts";
import { note, print, printJson, toJsonText } from "../../../node/output.ts";
import { levelLink } from "../../../page/level-link.ts";
import { DEFAULT_PORT } from "../../../server/listen.ts";
import { openCatalogue } from "../node/catalogue.ts";
import { formatLevel } from "./level-table.ts";
import { idList, pinList } from "./synthesize-flags.ts";

const OVERRIDING_FLAGS = [
  "measure",
  "mean",
  "variance",
  "size",
  "weights",
  "tolerance",
  "strategy",
  "include",
  "exclude",
  "maxUses",
] as const;

interface Flags {
  preset: string;
  profile: string;
  measure?: Measure;
  mean?: number;
  variance?: number;
  size?: number;
  curve?: string;
  weights?: Partial<Weights>;
  tolerance?: number;
  strategy?: Strategy;
  include?: string[];
  exclude?: string[];
  maxUses?: number;
  pin?: Pin[];
  degrees?: string;
  pack?: string[];
  content?: string[];
  count: number;
  seed?: number;
  out?: string;
  force?: boolean;
  json?: boolean;
}

export function synthesizeCommand(): Command {
  return new Command("synthesize")
    .option(
      "--preset <name>",
      "relaxed, together or inseparable; or the paper's low, medium or high. Other flags override it",
      "medium",
    )
    .addOption(
      new Option("--measure <name>", "what the targets refer to (default: the preset's, or degree)").choices(
        MEASURES,
      ),
    )
    .option("--mean <x>", "target mean of the rooms' figures, 0 to 1", fraction)
    .option("--variance <x>", "target variance of the rooms' figures", fraction)
    .option("--size <n>", "number of rooms", wholeNumber(1, LIMITS.roomsPerLevel))
    .option("--curve <name|file>", "how teamwork rises and falls: bell, rising, flat…, or a file of numbers")
    .option(
      "--weights <list>",
      "weights of the cost terms, such as mean=1,progress=0.5",
      weightList(DEFAULT_WEIGHTS),
    )
    .option(
      "--tolerance <x>",
      `how far the mean may lie from its target (default: ${DEFAULT_TOLERANCE})`,
      fraction,
    )
    .addOption(new Option("--strategy <name>", "how to search (default: varied)").choices(STRATEGIES))
    .option("--include <ids>", "use only these chunks (commas between them)", idList)
    .option("--exclude <ids>", "never use these chunks", idList)
    .option("--max-uses <n>", "use no chunk more often than this", wholeNumber(1, LIMITS.roomsPerLevel))
    .option("--pin <position=id>", "fix the room at a position, counted from 1 (repeatable)", pinList)
    .option("--degrees <file>", "take chunks from characterize's JSON, or a CSV with id and the measure")
    .addOption(packOption().conflicts("degrees"))
    .addOption(profileOption())
    .addOption(contentOption())
    .option("--count <n>", "make this many levels, from consecutive seeds", wholeNumber(1, MOST_LEVELS), 1)
    .addOption(seedOption("the first seed (default: a random one, which is shown)"))
    .option("--out <file>", "write a level file; with --count, one for each seed, as NAME-SEED.json")
    .addOption(forceOption())
    .addOption(jsonOption())
    .action(run);
}

async function run(flags: Flags): Promise<void> {
  const seeds = consecutiveSeeds(flags.count, flags.seed);
  const paths = claimOutputPaths("--out", flags.out, seeds, flags.force);
  const { base, settings } = await readRequest(flags, seeds[0]);
  const request = applySettings(base, settings);
  const source = flags.degrees === undefined ? "" : ` with --degrees ${flags.degrees}`;
  const levels = blamingSettings(base, `--preset ${flags.preset}${source}`, settings, () =>
    seeds.map((seed) => runSynthesizer({ ...request, seed })),
  );
  for (const warning of [
    ...measureWarnings(request, levels),
    ...rangeWarnings(request),
    ...duplicateWarnings(levels.map(({ chunks }) => chunks)),
  ])
    note(`warning: ${warning}`);
  for (const [i, path] of paths.entries()) {
    writeOutputFile(path, toJsonText(levels[i]), flags.force);
    note(`Wrote ${path}`);
  }
  if (flags.json) printJson({ levels });
  else print(levels.map((level) => `${formatLevel(level)}\n\n${playLink(level)}`).join("\n\n"));
}

function playLink({ chunks, seed }: SynthesizedLevel): string {
  return `While "tandem serve" runs with any mods that it uses, play it at http://localhost:${DEFAULT_PORT}/${levelLink(FIRST_GAME, { rooms: chunks, seed })}`;
}

async function readRequest(flags: Flags, seed: number): Promise<{ base: LevelRequest; settings: Setting[] }> {
  const catalogue = await openCatalogue({ mods: flags.content, packs: flags.pack, profile: flags.profile });
  catalogue.refuseIfLeftOut("presets", flags.preset);
  catalogue.refuseIfLeftOut("curves", flags.curve ?? "");
  const named = [...(flags.include ?? []), ...(flags.pin ?? []).map((pin) => pin.id)];
  for (const id of flags.degrees ? [] : named) catalogue.refuseIfLeftOut("chunks", id);
  const preset = catalogue.presets.get(flags.preset);
  if (!preset)
    throw new InputError(`--preset: ${unknownName("preset", flags.preset, catalogue.presets.keys())}`);
  // Found first, so that a mistake in it does not wait for chunks to be measured.
  const curve = flags.curve === undefined ? undefined : await findCurve(flags.curve, catalogue.curves);
  const candidates =
    flags.degrees === undefined
      ? await catalogue.candidates(preset)
      : await readDegrees(flags.degrees, flags.measure ?? preset.measure);
  if (flags.degrees === undefined) await refuseOtherPacks(named, candidates, flags);
  const given = Object.fromEntries(OVERRIDING_FLAGS.map((key) => [key, flags[key]]));
  const overrides: Overrides = { ...given, curve, pins: flags.pin };
  return {
    base: requestFromPreset(preset, catalogue.curvesFor(preset), candidates, seed),
    settings: settingsOf(overrides, (key) => flagOf(key, overrides[key])),
  };
}

/** Names the pack of a room that was asked for, and that the level does not draw on. */
async function refuseOtherPacks(ids: string[], candidates: Candidate[], flags: Flags): Promise<void> {
  const missing = ids.filter((id) => !candidates.some((candidate) => candidate.id === id));
  if (missing.length === 0) return;
  const { chunks } = (await import("../node/content.ts")).loadContentFolders(flags.content);
  const inUse = new Set(candidates.map(({ id }) => chunks.get(id)?.pack));
  for (const id of missing) {
    const pack = chunks.get(id)?.pack;
    if (pack && !inUse.has(pack) && !flags.pack?.includes(pack))
      throw new InputError(
        `"${id}" is in the pack "${pack}", which this level does not draw on. Add --pack ${pack}.`,
      );
  }
}

function flagOf(key: keyof Overrides, value: unknown): string {
  const flag = key === "maxUses" ? "--max-uses" : key === "pins" ? "--pin" : `--${key}`;
  return typeof value === "object" ? flag : `${flag} ${value}`;
}

async function findCurve(name: string, curves: ReadonlyMap<string, Curve>): Promise<Curve> {
  const builtIn = curves.get(name);
  if (builtIn) return builtIn;
  if (existsSync(name) || /[./\\]/.test(name)) {
    const { importCurve } = await import("../../../text/curve-file.ts");
    return importCurve(readSourceFile(name), basename(name));
  }
  throw new InputError(`--curve: ${unknownName("curve or file", name, curves.keys())}`);
}

async function readDegrees(path: string, measure: Measure | undefined): Promise<Candidate[]> {
  const { parseDegreeTable } = await import("../degree-table.ts");
  const { candidates, warnings } = parseDegreeTable(readSourceFile(path), measure);
  for (const warning of warnings) note(`warning: ${warning}`);
  return candidates;
}

/** Runs the same system as the game does, in a world that holds nothing else. */
function runSynthesizer(request: LevelRequest): SynthesizedLevel {
  const bare = createWorld();
  const world = Object.assign(bare, { components: createLevelComponents(bare) });
  const { LevelRequest, Level } = world.components;
  LevelRequest.add(addEntity(world), request);
  synthesizeLevel(world);
  return Level.get(Level.entities[0]);
}
