import { Command, Option } from "commander";
import { InputError } from "../../../ecs/content/problems.ts";
import { RACKET_RULES } from "../../../ecs/games/racket/content.ts";
import { courtOf } from "../../../ecs/games/racket/level.ts";
import { findPreset } from "../../../ecs/games/racket/open-level.ts";
import type { DrillFile } from "../../../ecs/games/racket/read-level.ts";
import { SHOT_LIMITS } from "../../../ecs/games/racket/shot.ts";
import { readStrokes } from "../../../ecs/games/racket/strokes.ts";
import {
  DEFAULT_WEIGHTS,
  DURATIONS,
  fromShare,
  MEANS,
  type Targets,
  type Terms,
  USUAL_SHOTS,
} from "../../../ecs/games/racket/synthesis/cost.ts";
import { SIDES } from "../../../ecs/games/racket/synthesis/envelope.ts";
import { appraise } from "../../../ecs/games/racket/synthesis/synthesize.ts";
import { fraction, numberBetween } from "../../cli/number-flags.ts";
import { wholeNumber } from "../../cli/options.ts";
import {
  addSynthesisOptions,
  type SynthesisFlags,
  type Synthesizer,
  writeLevels,
} from "../../cli/synthesizing.ts";
import { builtInSource } from "../../node/built-in-content.ts";
import { readSourceFile } from "../../node/files.ts";
import { loadGameContent } from "../../node/load-content.ts";
import { formatTable } from "../../node/output.ts";
import { drawDrill, makeDrillFile } from "./drill-file.tsx";

interface Flags extends SynthesisFlags<Terms>, Partial<Targets> {
  preset: string;
  court?: string;
  balls?: string;
}

export function racketCommand(): Command {
  const command = new Command("racket")
    .option("--preset <name>", "low, medium or high, or another that is one drill", "medium")
    .option("--court <name>", "table-tennis, mini-tennis or a mod's (default: the preset's)")
    .addOption(
      new Option("--shots <n>", `how many (default: ${USUAL_SHOTS})`)
        .argParser(wholeNumber(SHOT_LIMITS.least, SHOT_LIMITS.synthesized))
        .conflicts("duration"),
    )
    .option(
      "--duration <s>",
      "seconds, which chooses the number of shots",
      numberBetween(DURATIONS.least, DURATIONS.most),
    )
    .option("--distance <x>", "between one bounce and the next, from 0 to 1", fraction)
    .option("--speed <x>", "of the balls, from 0 to 1", fraction)
    .option("--frequency <x>", "of the balls, from 0 to 1", fraction)
    .addOption(
      new Option("--side <side>", "of the table, as the player sees it (default: any)").choices(SIDES),
    )
    .addOption(
      new Option("--balls <file>", "serve all the recorded strokes in this file").conflicts([
        "shots",
        "duration",
        "distance",
        "speed",
        "side",
      ]),
    );
  return addSynthesisOptions(command, DEFAULT_WEIGHTS, "speed=2,variation=0").action((flags: Flags) =>
    writeLevels(flags, () => prepare(flags)),
  );
}

function prepare(flags: Flags): Synthesizer<DrillFile> {
  const content = loadGameContent(builtInSource(RACKET_RULES), flags.content);
  const preset = findPreset(content, flags.preset.toLowerCase());
  if (!preset.targets || preset.adapt)
    throw new InputError(
      `--preset ${preset.id} is several drills. Play it in the game, or have agents play it with "tandem characterize ${preset.id} --game racket".`,
    );
  const court = courtOf(content, flags.court?.toLowerCase() ?? preset.court);
  const usual = preset.targets;
  const {
    distance = usual.distance,
    speed = usual.speed,
    frequency = usual.frequency,
    side = usual.side,
  } = flags;
  const { shots = USUAL_SHOTS, duration } = flags.shots || flags.duration ? flags : usual;
  let targets: Targets = { distance, speed, frequency, side, ...(duration ? { duration } : { shots }) };
  const interval = Math.round(600_000 / fromShare(court.ranges.frequency, frequency)) / 10_000;
  const recorded =
    flags.balls === undefined ? undefined : readStrokes(court, readSourceFile(flags.balls), interval);
  if (recorded) {
    // Nothing was aimed at, so they are what the strokes come to.
    const { measured } = appraise(court, targets, recorded);
    targets = {
      distance: measured.distance,
      speed: measured.speed,
      frequency,
      side: "any",
      shots: recorded.length,
    };
  }
  const weights = { ...DEFAULT_WEIGHTS, ...flags.weights };
  return {
    make: (seed) =>
      makeDrillFile(content, { court, targets, seed, weights, strategy: flags.strategy }, recorded),
    essenceOf: (level) => level.shots,
    draw: (level) => drawDrill(court, level),
    format: formatDrill,
  };
}

function formatDrill({ seed, targets, measured, cost, shots }: DrillFile): string {
  const row = (term: keyof Terms, target: string): string[] => [
    term,
    target,
    measured[term].toFixed(term === "duration" ? 1 : 3),
    cost[term].toFixed(4),
  ];
  const table = formatTable([
    ["term", "target", "measured", "cost"],
    ...MEANS.map((mean) => row(mean, targets[mean].toFixed(3))),
    row("duration", `${targets.duration ?? ""}`),
    row("variation", "0"),
    row("side", targets.side),
    ["weighted total", "", "", cost.total.toFixed(4)],
  ]);
  return `Seed ${seed}: ${shots.length} shots\n${table}`;
}
