import type { Content } from "../../ecs/content/content.ts";
import type { Seat } from "../../ecs/core/actors.ts";
import type { Game, StageTally } from "../../ecs/definitions/game.ts";
import type { PlayedRoom, RoomSample, Run } from "./run.ts";
import { scoreMeasuresOf } from "./subscales.ts";
import type { Trait } from "./traits.ts";

/** What a report needs of a game, besides the metrics in its definition. */
export interface GameReport<R extends Run = Run, Tally extends StageTally = StageTally> {
  game: Game;
  /** The measures that the terminal's summary gives, besides a study's score. */
  headline: readonly string[];
  /** How its runs can be unlike, in the order in which that divides a condition: the plainest difference first. */
  traits: readonly Trait<R>[];
  /** Names the condition of a run that has neither a study nor a preset. */
  nameOf(run: R, runs: readonly R[]): string;
  /** Anything else that a reader should know about how runs were pooled. */
  doubtsAbout?(runs: readonly R[]): string[];
  /** Tells apart versions of a stage with one name. */
  hashOf?(content: Content, stage: string): string | undefined;
  /** More columns: for a level, from its finished stages; for a stage; and for one seat in a stage. */
  levelFigures?: Record<string, { unit: string; of(stages: readonly PlayedRoom[]): number | null }>;
  stageFigures?: Record<string, { of(tally: Tally): number }>;
  playerFigures?: Record<string, { of(tally: Tally, seat: Seat): number }>;
  agents?: AgentComparison;
}

/** Sets optimal agents' figures for a stage beside the recorded ones. */
export interface AgentComparison {
  /** For each sample, its figures if they can be had. */
  measure(samples: readonly RoomSample[]): Promise<(object | undefined)[]>;
  /** The metrics that are correlated over the stages. */
  correlated: readonly string[];
  /** Figures that only agents have. */
  unrecorded: readonly string[];
}

/** Every measure of these runs' levels, with its unit. */
export function levelMeasuresOf(
  { game, levelFigures }: GameReport,
  runs: readonly Run[],
): Record<string, { unit: string }> {
  const scores = scoreMeasuresOf(runs).map((name) => [name, { unit: "points on the scale" }]);
  return { ...game.measures.metrics, ...levelFigures, ...Object.fromEntries(scores) };
}
