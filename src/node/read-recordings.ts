import { statSync } from "node:fs";
import { basename, dirname, relative } from "node:path";
import { collecting, InputError, type Problem } from "../../ecs/content/problems.ts";
import { gameOfFile } from "../../ecs/definitions/game-id.ts";
import { parseRecording } from "../../ecs/measurement/recording.ts";
import type { NamedRecording } from "../analysis/named-recording.ts";
import type { GameTools, ToolsEntry } from "../cli/game-tools.ts";
import { explainingFileErrors, fileProblem, readSourceFile } from "./files.ts";
import { note } from "./output.ts";
import { hasOurExtension, isNotOurs } from "./strays.ts";
import { walkFolder } from "./walk-folder.ts";

/**
 * Reads recordings, and all of those in or below any folder given. They have to be of one of these games, and all
 * of the same. One that cannot be read stops everything.
 */
export async function readRecordings(
  games: readonly ToolsEntry[],
  paths: readonly string[],
): Promise<{ tools: GameTools; recordings: NamedRecording[] }> {
  const problems: Problem[] = [];
  const recordings: NamedRecording[] = [];
  let first: { path: string; tools: GameTools } | undefined;
  for (const path of paths.flatMap((each) => collecting(problems, () => expand(each, problems)) ?? [])) {
    const file = collecting(problems, () => readSourceFile(path));
    const entry = file && collecting(problems, () => gameOfFile(games, file));
    if (!file || !entry) continue;
    const tools = await entry.load();
    const recording = collecting(problems, () => parseRecording(tools.game, file));
    if (!recording) continue;
    first ??= { path, tools };
    if (tools === first.tools) recordings.push({ file: path, recording });
    else {
      const message = `is of the game ${entry.id}, but ${first.path} is of ${first.tools.game.id}. Give one game's recordings at a time.`;
      problems.push({ file: path, message });
    }
  }
  if (problems.length > 0 || !first) throw new InputError(problems);
  return { tools: first.tools, recordings };
}

function expand(path: string, problems: Problem[]): string[] {
  if (/\.zip$/i.test(path)) throw fileProblem(path, "is a zip file. Unzip it, and give the folder.");
  if (!explainingFileErrors(path, "read", () => statSync(path).isDirectory())) return [path];
  const recordings: string[] = [];
  for (const file of walkFolder(path, problems).filter((each) => !isNotOurs(each))) {
    const reason = whyPassOver(file, relative(path, dirname(file)) !== "");
    if (reason) note(`warning: ${file}: is passed over. ${reason}`);
    else if (/\.json$/i.test(file)) recordings.push(file);
  }
  if (recordings.length === 0) throw fileProblem(path, "has no recordings (.json) in it");
  return recordings;
}

function whyPassOver(file: string, isInSubfolder: boolean): string | undefined {
  if (/\.zip$/i.test(file)) return "If it holds recordings, unzip it.";
  if (!/\.json$/i.test(file))
    return hasOurExtension(file) && !/\.mdsl/i.test(basename(file))
      ? "A recording ends in .json."
      : undefined;
  return isInSubfolder && isAnotherDocument(file) ? "It is not a recording." : undefined;
}

/** A study's folder may hold its mod and its results too. A damaged file is not taken for one of those. */
function isAnotherDocument(file: string): boolean {
  const text = collecting([], () => readSourceFile(file).text) ?? "";
  return /[}\]]\s*$/.test(text) && !/"(files|frames|tallies)"\s*:/.test(text);
}
