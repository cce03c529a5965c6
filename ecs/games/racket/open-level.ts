import { addEntity } from "bitecs";
import type { Content } from "../../content/content.ts";
import type { Curve } from "../../content/curve.ts";
import { findContent } from "../../content/left-out.ts";
import { InputError } from "../../content/problems.ts";
import { NONE } from "../../core/store.ts";
import type { World } from "../../core/world.ts";
import { createWorld } from "../../definitions/create-world.ts";
import type { GameContent, OpenedLevel, OpenOptions, PlayedLevel } from "../../definitions/game.ts";
import { sampleCurve } from "../../search/curves.ts";
import { addPlayer } from "../../space/bodies/characters.ts";
import { faultOfCourt } from "./content.ts";
import { synthesizeShots } from "./drills.ts";
import { courtOf, type Drill, type RacketLevel, type RacketPreset, stagesOf } from "./level.ts";
import { faultOf } from "./shot.ts";
import { fromShare } from "./synthesis/cost.ts";
import { createTally } from "./tally.ts";

/** What is played on a court that is named with no preset, as for a study's practice. */
const PRACTICE: Drill = {
  kind: "warm-up",
  rest: 0,
  targets: { distance: 0.15, speed: 0.15, frequency: 0.15, side: "any", shots: 15 },
};

/** Of a workout's lowest intensity. */
const EASY = 0.5;

/** A choice is a whole level, or a preset, with the id of a court in `rooms` if not the preset's own. */
export function openLevel(
  content: GameContent,
  choice: PlayedLevel | RacketLevel,
  { stage = 0 }: OpenOptions,
): OpenedLevel<RacketLevel> {
  const level = "drills" in choice ? choice : levelOfPreset(content, choice);
  return { level, world: buildLevel(content, level, stage) };
}

export function findPreset(content: Content, id: string): RacketPreset {
  return findContent<RacketPreset>(content, "presets", id);
}

function levelOfPreset(content: Content, { preset: id, rooms = [], seed }: PlayedLevel): RacketLevel {
  if (rooms.length > 1) throw new InputError("A level is played on one court. Name only one.");
  if (!id && rooms.length > 0) return { seed, court: rooms[0], drills: [PRACTICE] };
  const { court, targets, adapt, workout } = findPreset(content, id ?? "medium");
  const drills = workout
    ? drillsOf(workout, content.curves.get(workout.curve) as Curve)
    : Array.from(
        { length: adapt?.drills ?? 1 },
        (_, index): Drill => ({ kind: "drill", rest: index > 0 ? (adapt?.rest ?? 0) : 0, targets }),
      );
  return {
    preset: id ?? "medium",
    seed,
    court: rooms[0] ?? court,
    drills,
    ...(adapt && { goal: adapt.goal }),
  };
}

function drillsOf(
  { warmUp, intervals, work, rest, coolDown, intensity }: NonNullable<RacketPreset["workout"]>,
  curve: Curve,
): Drill[] {
  const drill = (kind: Drill["kind"], mean: number, duration: number): Drill => ({
    kind,
    rest: kind === "warm-up" ? 0 : rest,
    targets: { distance: mean, speed: mean, frequency: mean, side: "any", duration },
  });
  const easy = EASY * Math.min(...intensity);
  return [
    drill("warm-up", easy, warmUp),
    ...sampleCurve(curve, intervals).map((height) => drill("interval", fromShare(intensity, height), work)),
    ...(coolDown ? [drill("cool-down", easy, coolDown)] : []),
  ];
}

export function buildLevel(content: GameContent, level: RacketLevel, stage = 0): World {
  const court = courtOf(content, level.court);
  const shots = level.drills.flatMap((drill) => drill.shots ?? []);
  const unfit = shots.find((shot) => faultOf(court, shot));
  const fault = faultOfCourt(court)?.[1] ?? (unfit && `a shot ${faultOf(court, unfit)}`);
  if (fault) throw new InputError(`This level cannot be played: ${fault}.`);
  const world = createWorld(content, level.seed);
  world.stages.push(...stagesOf(level));
  world.stage = stage;
  addPlayer(world, NONE, { x: 0, y: 0, z: court.stance, yaw: 0 });
  world.components.Gym.add(addEntity(world), {
    level,
    court,
    tallies: world.stages.map(createTally),
    drills: [],
    waiting: [],
    dueTick: 0,
    width: 0,
    intensity: level.drills[0].targets?.speed ?? 0,
    pulse: { sum: 0, ticks: 0 },
    streak: 0,
  });
  // So that there is a drill to show before the first tick.
  synthesizeShots(world);
  return world;
}
