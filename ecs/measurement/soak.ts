import { randomizeIntent } from "../agents/random-input.ts";
import { seatAgent, seatPerson } from "../agents/seats.ts";
import type { Seat } from "../core/actors.ts";
import { createRandom, type Random, randomBetween, randomIndex } from "../core/random.ts";
import { toTicks } from "../core/rules.ts";
import { stepWorld } from "../core/schedule.ts";
import type { World } from "../core/world.ts";
import type { GameContent, OpenOptions } from "../definitions/game.ts";
import { freeWorld } from "../space/physics/physics.ts";
import { findViolation } from "./invariants.ts";
import type { StuckAgent } from "./play-out.ts";
import { describeAgents } from "./play-out.ts";

export interface SoakedLevel {
  seed: number;
  rooms: string[];
  ticks: number;
  spells: number;
  /** Stages that agents could not finish from where random input had left them. */
  resets: number;
  failure?: string;
  stuck?: StuckAgent[];
}

export interface SoakInput extends Omit<OpenOptions, "stage"> {
  seed: number;
}

/** Seconds: the longest play before a spell of random input, and the longest spell. */
const LONGEST_CALM = 12;
const LONGEST_SPELL = 5;
const MOST_SPELLS_A_STAGE = 3;

/** Has agents play a level of a random preset, with spells of random input. It depends only on its arguments. */
export function soakLevel(content: GameContent, { seed, ...options }: SoakInput): SoakedLevel {
  const random = createRandom(seed);
  const presets = [...content.presets.keys()];
  const preset = presets[randomIndex(random, presets.length)];
  const { world } = content.game.levels.open(content, { preset, seed }, options);
  const rooms = world.stages;
  const level: SoakedLevel = { seed, rooms, ticks: 0, spells: 0, resets: 0 };
  try {
    while (!world.game.isOver(world)) soakStage(world, random, level);
  } catch (error) {
    level.failure = `in room ${world.stage + 1}, ${rooms[world.stage]}, at tick ${world.tick}: ${(error as Error).message}`;
  } finally {
    level.ticks = world.tick;
    freeWorld(world);
  }
  return level;
}

function soakStage(world: World, random: Random, level: SoakedLevel): void {
  const { Intent } = world.components;
  const { stage, game } = world;
  const timeLimit = game.measures.timeLimitOf(world);
  const isDone = (): boolean => world.stage > stage || game.isOver(world);
  /** True once the stage is done. */
  const play = (seconds: number, mashing: readonly Seat[] = []): boolean => {
    for (const seat of world.players.keys()) {
      if (mashing.includes(seat)) seatPerson(world, seat);
      else seatAgent(world, seat, "together");
    }
    for (let tick = 0; tick < toTicks(seconds) && !isDone(); tick++) {
      for (const seat of mashing) {
        const intent = Intent.get(world.players[seat]);
        randomizeIntent(intent, random);
        game.randomizeIntent?.(intent, random);
      }
      stepWorld(world);
      const violation = findViolation(world);
      if (violation) throw new Error(violation);
    }
    return isDone();
  };
  for (let spell = 0; spell < MOST_SPELLS_A_STAGE; spell++) {
    if (play(randomBetween(random, 0, LONGEST_CALM))) return;
    level.spells++;
    if (play(randomBetween(random, 0, LONGEST_SPELL), someSeats(random, game.seats))) return;
  }
  if (play(timeLimit)) return;
  level.resets++;
  Intent.get(world.players[0]).reset = true;
  if (play(timeLimit)) return;
  level.stuck = describeAgents(world);
  throw new Error("a reset did not mend it");
}

/** Any of them but none, each choice as likely as the others. */
function someSeats(random: Random, seats: number): Seat[] {
  const bits = 1 + randomIndex(random, 2 ** seats - 1);
  return Array.from({ length: seats }, (_, seat) => seat).filter((seat) => bits & (1 << seat));
}
