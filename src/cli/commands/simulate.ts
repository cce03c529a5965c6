import { Command } from "commander";
import { InputError } from "../../../ecs/content/problems.ts";
import { gameOfFile } from "../../../ecs/definitions/game-id.ts";
import type { LevelResult } from "../../../ecs/measurement/play-out.ts";
import { describeStuckAgent } from "../../../ecs/measurement/play-out.ts";
import { simulateLevel } from "../../../ecs/measurement/simulate-level.ts";
import { loadPhysics } from "../../../ecs/space/physics/physics.ts";
import { checkWritable, readSourceFile, writeOutputFile } from "../../node/files.ts";
import { loadGameContent } from "../../node/load-content.ts";
import { EXIT, formatTable, note, print, printJson } from "../../node/output.ts";
import { findProfile, simulatedHeader } from "../../node/profiles.ts";
import { guessKind } from "../../node/strays.ts";
import type { GameTools, ToolsEntry } from "../game-tools.ts";
import { contentOption, forceOption, jsonOption, profileOption, seedOption } from "../options.ts";

interface Options {
  seed: number;
  profile: string;
  record?: string;
  force?: boolean;
  content?: string[];
  json?: boolean;
}

export function simulateCommand(games: readonly ToolsEntry[]): Command {
  return new Command("simulate")
    .argument("<level-file>", "written by the --out of synthesize, fire, fit or racket")
    .addOption(profileOption())
    .addOption(seedOption("the same seed gives the same run").default(1))
    .option("--record <file>", "write a recording of the run")
    .addOption(forceOption())
    .addOption(contentOption())
    .addOption(jsonOption())
    .action((operand, options) => simulate(games, operand, options));
}

async function simulate(games: readonly ToolsEntry[], path: string, options: Options): Promise<void> {
  const file = readSourceFile(path);
  const kind = guessKind(path, file.text);
  if (kind === "spaces") {
    const message = 'is a space, not a level. Make a level for it with "tandem fit" and --out.';
    throw new InputError([{ file: path, message }]);
  }
  if (kind === "buildings" || kind === "chunks") {
    const message =
      'is a room or a building, not a level. "tandem validate" has agents play it as it is drawn.';
    throw new InputError([{ file: path, message }]);
  }
  const tools = await gameOfFile(games, file).load();
  const content = loadGameContent(tools, options.content);
  const { level, remarksOn } = tools.readLevel(content, file, options.seed);
  const profile = findProfile(content, options.profile);
  if (options.record) checkWritable(options.record, options.force);
  await loadPhysics();
  const header = options.record ? simulatedHeader(level, profile) : undefined;
  const { result, recording } = simulateLevel(content, { level, profile, header });
  if (options.record) writeOutputFile(options.record, `${JSON.stringify(recording)}\n`, options.force);

  if (options.json) printJson(result);
  else {
    const remarks = result.completed ? remarksOn?.(result) : undefined;
    print(formatResult(tools, result, level.rooms ? "chunk" : "stage") + (remarks ? `\n\n${remarks}` : ""));
  }
  if (!result.stuck) return;
  note(
    [`Time ran out in room ${result.rooms.length}:`, ...result.stuck.map(describeStuckAgent)].join("\n  "),
  );
  process.exitCode = EXIT.failedCheck;
}

function formatResult({ game, columns }: GameTools, result: LevelResult, stageHeading: string): string {
  const { metrics } = game.measures;
  const names = columns ?? Object.keys(metrics);
  const cells = (row: object): string[] =>
    names.map((name) => (row as Record<string, number>)[name].toFixed(metrics[name].digits));
  return formatTable([
    ["#", stageHeading, ...names.map((name) => metrics[name].heading)],
    ...result.rooms.map((room, i) => [
      `${i + 1}`,
      room.completed ? room.id : `${room.id} (unfinished)`,
      ...cells(room),
    ]),
    ["", "whole level", ...cells(result)],
  ]);
}
