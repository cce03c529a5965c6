import { addEntity } from "bitecs";
import { emit } from "../../core/events.ts";
import { length } from "../../core/math.ts";
import { mixSeed } from "../../core/random.ts";
import { SECONDS_PER_TICK, toTicks } from "../../core/rules.ts";
import { isFinished, type World } from "../../core/world.ts";
import { WARMING_SECONDS } from "../../measurement/warming.ts";
import { nextIntensity } from "./adapt.ts";
import { currentTally, gymOf } from "./gym.ts";
import { widthOf } from "./shot.ts";
import { MEANS } from "./synthesis/cost.ts";
import { appraise, synthesize } from "./synthesis/synthesize.ts";
import { measure } from "./tally.ts";

/** Seconds before a drill's first ball, at least. */
export const LEAD_IN = 3;

const ANY = { distance: 0, speed: 0, frequency: 0, side: "any" } as const;

/** Emits the shots of a drill that has just begun. The first drill's are those that `tandem racket` gives for the level's seed. */
export function synthesizeShots(world: World): void {
  const gym = gymOf(world);
  const { level, court, intensity } = gym;
  const { stage } = world;
  if (isFinished(world) || gym.drills[stage]) return;
  const { targets = ANY, shots: given, rest } = level.drills[stage];
  const adapted = level.goal && stage > 0 && { distance: intensity, speed: intensity, frequency: intensity };
  const seed = stage === 0 ? level.seed : mixSeed(level.seed, stage);
  const shots = given ?? synthesize({ court, targets: { ...targets, ...adapted }, seed });
  const { measured } = appraise(court, ANY, shots);
  gym.drills[stage] = shots;
  gym.waiting = shots.map(() => addEntity(world));
  for (const [index, entity] of gym.waiting.entries())
    world.components.Shot.add(entity, shots[shots.length - 1 - index]);
  gym.dueTick = world.tick + toTicks(Math.max(LEAD_IN, rest));
  gym.width = shots.reduce((most, shot) => Math.max(most, widthOf(court, shot)), 0);
  gym.pulse = { sum: 0, ticks: 0 };
  gym.intensity = MEANS.reduce((sum, mean) => sum + measured[mean], 0) / MEANS.length;
  currentTally(world).intensity = gym.intensity;
}

/** Adds this tick to the drill's tally, whoever is playing. */
export function measureDrill(world: World): void {
  if (isFinished(world)) return;
  const { Character, Intent, Brain } = world.components;
  const [player] = world.players;
  const [tally, { pulse }] = [currentTally(world), gymOf(world)];
  const [{ velocity }, { heartRate }] = [Character.get(player), Intent.get(player)];
  tally.ticks++;
  tally.walked += length(velocity.x, velocity.z) * SECONDS_PER_TICK;
  if (Brain.has(player)) tally.agentTicks++;
  if (!heartRate || tally.shots === 0 || world.tick < toTicks(WARMING_SECONDS)) return;
  pulse.sum += heartRate;
  pulse.ticks++;
}

/** A drill is over when its last ball has gone. */
export function advanceDrills(world: World): void {
  const gym = gymOf(world);
  if (isFinished(world) || gym.waiting.length > 0 || world.components.Served.entities.length > 0) return;
  const { shots, returned } = measure([currentTally(world)]);
  const { sum, ticks } = gym.pulse;
  const outcome = { returns: returned / Math.max(1, shots), heartRate: ticks > 0 ? sum / ticks : undefined };
  world.stage++;
  if (gym.level.goal) gym.intensity = nextIntensity(gym.level.goal, gym.intensity, outcome, world.stage);
  emit(world, "solved", world.components.Gym.entities[0]);
}
