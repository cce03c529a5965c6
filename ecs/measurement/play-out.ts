import { describeActiveLeaves } from "../agents/tree.ts";
import { toTicks } from "../core/rules.ts";
import { stepWorld } from "../core/schedule.ts";
import type { Entity } from "../core/store.ts";
import { currentStage, isFinished, type World } from "../core/world.ts";
import type { StageTally } from "../definitions/game.ts";
import { talliesOf } from "./tallies.ts";

/** Where an agent was when time ran out, and what it was trying to do. */
export interface StuckAgent {
  seat: number;
  chunk: string;
  /** [column, row] in that chunk's map, or [x, z] on a floor plan. */
  at: [number, number];
  exitIsOpen: boolean;
  tree: string;
  running: string[];
}

/** `Figures` are the game's metrics. */
export type LevelResult<Figures = object> = Figures & {
  completed: boolean;
  ticks: number;
  /** The stages that were finished, and the one in which time ran out. */
  rooms: (Figures & { id: string; completed: boolean })[];
  stuck?: StuckAgent[];
};

/** Agents who play like people get this many times a stage's time limit. */
const HUMAN_ALLOWANCE = 3;

/** Ticks that the current stage may take. */
export function timeLimitOf(world: World): number {
  const { Brain } = world.components;
  const allowance = world.players.some((player) => Brain.find(player)?.habits) ? HUMAN_ALLOWANCE : 1;
  return toTicks(allowance * world.game.measures.timeLimitOf(world));
}

function isLate(world: World): boolean {
  return world.game.measures.tallyOf(world, currentStage(world)).ticks >= timeLimitOf(world);
}

/** Steps until the game is over, or until `givesUp`: by default, once a stage has outlasted its time limit. */
export function playOut<Figures = object>(
  world: World,
  afterTick?: (world: World) => void,
  givesUp: (world: World) => boolean = isLate,
): LevelResult<Figures> {
  while (!world.game.isOver(world)) {
    if (givesUp(world)) return { ...resultOf<Figures>(world), stuck: describeAgents(world) };
    stepWorld(world);
    afterTick?.(world);
  }
  return resultOf(world);
}

export function resultOf<Figures = object>(world: World): LevelResult<Figures> {
  const tallies = talliesOf(world);
  const measure = (some: StageTally[]): Figures => world.game.measures.measure(some) as Figures;
  return {
    completed: isFinished(world),
    ticks: tallies.reduce((sum, { ticks }) => sum + ticks, 0),
    ...measure(tallies),
    rooms: tallies.map((tally, stage) => ({
      id: world.stages[stage],
      completed: stage < world.stage,
      ...measure([tally]),
    })),
  };
}

/** Those that have a body. */
export function describeAgents(world: World): StuckAgent[] {
  const embodied = world.players.filter((player) => world.components.Character.has(player));
  return embodied.map((player) => describeAgent(world, player));
}

function describeAgent(world: World, player: Entity): StuckAgent {
  const { Player, Character, Placement, Pose, Brain } = world.components;
  const placement = Placement.find(Character.get(player).room);
  const { x = 0, z = 0 } = placement ?? {};
  const pose = Pose.get(player);
  const running = Brain.find(player)?.running;
  const tenths = (metres: number): number => Math.round(metres * 10) / 10;
  return {
    seat: Player.get(player).seat,
    chunk: placement?.chunk.id ?? world.stages[currentStage(world)],
    at: [tenths(pose.x - x), tenths(pose.z - z)],
    exitIsOpen: placement?.solved ?? true,
    tree: running?.treeId ?? "",
    running: running ? describeActiveLeaves(running.tree) : [],
  };
}

export function describeStuckAgent({ seat, chunk, at, exitIsOpen, tree, running }: StuckAgent): string {
  return `agent ${seat + 1} at [${at.join(", ")}] of ${chunk}, in ${tree}.mdsl: ${running.join(", ")}; the exit is ${exitIsOpen ? "open" : "shut"}`;
}
