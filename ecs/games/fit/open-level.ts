import { addEntity } from "bitecs";
import { findContent } from "../../content/left-out.ts";
import { InputError } from "../../content/problems.ts";
import { yawTowards } from "../../core/math.ts";
import { finish } from "../../core/steps.ts";
import { NONE } from "../../core/store.ts";
import type { World } from "../../core/world.ts";
import { createWorld } from "../../definitions/create-world.ts";
import type { GameContent, OpenedLevel, OpenOptions, PlayedLevel } from "../../definitions/game.ts";
import { addPlayer } from "../../space/bodies/characters.ts";
import { type FitLevel, type FitPreset, siteOf, stagesOf } from "./level.ts";
import { beginRound, layoutFor } from "./rounds.ts";
import { toPlan } from "./spaces/alignment.ts";
import { toPoint } from "./spaces/space-file.ts";
import { layoutOf } from "./synthesis/drawing.ts";
import { createTally } from "./tally.ts";
import { themeOf } from "./theme.ts";

/** A choice is a whole level, or a preset, with the id of a space in `rooms` if not the preset's own. */
export function openLevel(
  content: GameContent,
  choice: PlayedLevel | FitLevel,
  { stage = 0 }: OpenOptions,
): OpenedLevel<FitLevel> {
  const level = "play" in choice ? choice : levelOfPreset(content, choice);
  return { level, world: buildLevel(content, level, stage) };
}

export function levelOfPreset(
  content: GameContent,
  { preset: id = "treasure", rooms = [], seed }: PlayedLevel,
): FitLevel {
  const preset = findContent<FitPreset>(content, "presets", id);
  if (rooms.length > 1) throw new InputError("A level is fitted to one space. Name only one.");
  const { play, rounds, variation, margin, theme } = preset;
  const space = rooms[0] ?? preset.space;
  return { preset: id, seed, play, rounds, targets: { variation, margin }, space, ...(theme && { theme }) };
}

export function buildLevel(content: GameContent, level: FitLevel, stage = 0): World {
  const site = siteOf(content, level);
  const theme = themeOf(content, level);
  const standing = level.standing && toPlan(site.survey.alignment, toPoint(level.standing));
  const layout =
    level.drawing && stage === 0
      ? layoutOf(site.survey, level.drawing)
      : finish(layoutFor(site, level, stage, standing));
  const world = createWorld(content, level.seed);
  const { PlayArea, Laser } = world.components;
  const { x, z } = layout.start;
  world.stages.push(...stagesOf(level));
  world.stage = stage;
  const player = addPlayer(world, NONE, { x, y: 0, z, yaw: yawTowards(layout.start, layout.items[0]) });
  if (level.play === "robots")
    Laser.add(player, { firedTick: Number.NEGATIVE_INFINITY, from: { x, y: 0, z }, to: { x, y: 0, z } });
  const tallies = world.stages.map(createTally);
  PlayArea.add(addEntity(world), {
    level,
    site,
    theme,
    round: beginRound(world, layout),
    tallies,
    nextRoundAt: undefined,
    growing: undefined,
  });
  return world;
}
