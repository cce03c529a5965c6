import { z } from "zod";
import type { Content } from "../content/content.ts";
import { name } from "../content/fields.ts";
import { InputError, unknownName } from "../content/problems.ts";
import type { Profile } from "../content/profile.ts";
import { RULES_VERSION } from "../core/rules.ts";
import type { GameContent } from "../definitions/game.ts";
import type { Inquiry, Summary, TrialSettings, Trials } from "../definitions/trials.ts";
import { freeWorld } from "../space/physics/physics.ts";
import type { LevelResult } from "./play-out.ts";
import { shortHash } from "./short-hash.ts";
import { simulateLevel } from "./simulate-level.ts";
import { type Spread, spreadOf } from "./spread.ts";

interface Trial {
  preset: string;
  seed: number;
  profile?: Profile;
}

export type PresetSummary<Metric extends string> = Summary & Spread<Metric>;

const count = z.int().min(0);
const measuredSchema = z.object({ id: name, hash: z.string(), trials: count, completed: count });

/** For a game whose subjects are its presets. Each trial is a level of its own, and gives these metrics. */
export function presetTrials<Metric extends string>(metrics: readonly Metric[]): Trials<GameContent> {
  function* inquire(
    content: Content,
    preset: string,
    { trials, seed, profile }: TrialSettings,
  ): Inquiry<PresetSummary<Metric>, Trial, LevelResult<Record<Metric, number>>> {
    const hash = hashOf(content, preset, profile);
    const results = yield Array.from({ length: trials }, (_, trial) => ({
      preset,
      seed: seed + trial,
      profile,
    }));
    const finished = results.filter(({ completed }) => completed);
    const ticks = results.reduce((sum, result) => sum + result.ticks, 0);
    return { id: preset, hash, trials, completed: finished.length, ticks, ...spreadOf(metrics, finished) };
  }
  const figures = metrics.flatMap((metric) => [metric, `${metric}Sd`]);
  return {
    subjectsIn: (content) => [...content.presets.keys()],
    hashOf,
    inquire: inquire as Trials<GameContent>["inquire"],
    run: (content, trial) => runTrial(content, trial as Trial),
    summarySchema: measuredSchema.extend({
      ticks: count,
      ...Object.fromEntries(figures.map((figure) => [figure, z.number().nullable()])),
    }),
    measuredSchema,
  };
}

function hashOf(
  { presets, trees, buildings, spaces, courts, sources }: Content,
  id: string,
  profile?: Profile,
): string {
  const preset = presets.get(id);
  if (!preset) throw new InputError(unknownName("preset", id, presets.keys()));
  const texts = [...trees.values(), ...buildings.values(), ...spaces.values(), ...courts.values()].map(
    (each) => sources.get(each)?.text,
  );
  return shortHash([RULES_VERSION, preset, texts, profile]);
}

function runTrial(content: GameContent, { preset, seed, profile }: Trial): LevelResult {
  const { level, world } = content.game.levels.open(content, { preset, seed }, { measured: [] });
  freeWorld(world);
  return simulateLevel(content, { level, profile }).result;
}
