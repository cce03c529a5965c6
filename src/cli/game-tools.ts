import { Option } from "commander";
import type { SourceFile } from "../../ecs/content/problems.ts";
import type { GameContent, PlayedLevel } from "../../ecs/definitions/game.ts";
import type { Measured, Summary } from "../../ecs/definitions/trials.ts";
import type { LevelResult } from "../../ecs/measurement/play-out.ts";
import type { GameReport } from "../analysis/game-report.ts";
import type { ContentSource } from "../node/load-content.ts";

/** A game in the list of those that the commands can load. */
export interface ToolsEntry {
  id: string;
  load(): Promise<GameTools>;
}

/** What the shared commands and the server need of a game, besides its definition. */
export interface GameTools extends ContentSource {
  /** Throws an `InputError` for a file with mistakes. `seed` is the run's. */
  readLevel(content: GameContent, file: SourceFile, seed: number): LevelFile;
  /** The metrics in the order of the terminal's columns. By default, as the game lists them. */
  columns?: readonly string[];
  /** A table of what trials gave, and what there is to say about it. */
  describeRun(summaries: readonly Summary[]): { table: string; notes: string[] };
  report: GameReport;
  /** For a game whose synthesizer works from the results of trials. */
  figures?: {
    /** Whose figures a page gets. */
    servedPacks: readonly string[];
    /** Those that come with the game, and are still true. */
    shipped(content: GameContent, wanted: { packs?: readonly string[] }): Measured[];
    /** With those that have been measured on this machine. */
    known(content: GameContent, wanted: { packs?: readonly string[] }): Measured[];
    /** The same, after measuring what is new or has changed. */
    measure(
      content: GameContent,
      wanted: { packs?: readonly string[]; inBackground?: boolean },
    ): Promise<Measured[]>;
  };
  /** The order in which a page offers presets. */
  comparePresets?(a: { id: string }, b: { id: string }): number;
  /** Has agents play what the mods bring, and prints how it went. True if they finish it all. */
  playMods?(content: GameContent): Promise<boolean>;
}

export interface LevelFile {
  level: PlayedLevel;
  /** What to print below the table of a run that was finished. */
  remarksOn?(result: LevelResult): string;
}

/** For a command with no file to name its game. It is shown once there is a choice. */
export function gameOption(games: readonly ToolsEntry[], description = "the game"): Option {
  return new Option("--game <id>", description)
    .choices(games.map(({ id }) => id))
    .default(games[0].id)
    .hideHelp(games.length === 1);
}
