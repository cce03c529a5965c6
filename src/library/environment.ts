import { z } from "zod";
import { restHands } from "../../ecs/actors/reaching.ts";
import { RIGHT } from "../../ecs/components/intent.ts";
import type { Entity } from "../../ecs/components/store.ts";
import type { Content } from "../../ecs/content/load-content.ts";
import { InputError } from "../../ecs/content/problems.ts";
import { resultOf } from "../../ecs/measurement/play-out.ts";
import { roomAt } from "../../ecs/rooms/track.ts";
import { toTicks } from "../../ecs/rules.ts";
import { stepWorld } from "../../ecs/schedule.ts";
import { seatAgent } from "../../ecs/seats.ts";
import { startLevel } from "../../ecs/start-level.ts";
import { freeWorld, isFinished, type World } from "../../ecs/world.ts";
import { checked, checkOptionNames, seedSchema } from "./arguments.ts";
import type {
  Action,
  AgentId,
  Environment,
  EnvironmentOptions,
  Observation,
  PerAgent,
  Position,
  StepResult,
} from "./types.ts";

const SEATS = ["player_0", "player_1"] as const;

const actionsSchema = z.partialRecord(
  z.enum(SEATS),
  z.strictObject({
    move: z.tuple([z.number(), z.number()]).optional(),
    yaw: z.number().optional(),
    jump: z.boolean().optional(),
    hand: z.tuple([z.number(), z.number(), z.number()]).optional(),
    grip: z.boolean().optional(),
  }),
);

export class ParallelEnvironment implements Environment {
  readonly possibleAgents: readonly AgentId[];
  agents: readonly AgentId[] = [];
  readonly #content: Content;
  readonly #options: EnvironmentOptions;
  #world: World | undefined;

  constructor(content: Content, options: EnvironmentOptions) {
    this.#content = content;
    this.#options = options;
    this.possibleAgents = SEATS.filter((id) => !options.builtIn?.includes(id));
  }

  reset(options: { seed?: number } = {}): Pick<StepResult, "observations" | "infos"> {
    checkOptionNames(options, ["seed"]);
    const { seed = 1 } = options;
    this.close();
    const world = startLevel(this.#content, this.#options.rooms, checked("seed", seedSchema, seed));
    for (const seat of [0, 1] as const)
      if (!this.possibleAgents.includes(SEATS[seat])) seatAgent(world, seat, "together");
    this.#world = world;
    this.agents = this.possibleAgents;
    return this.#observe(world);
  }

  step(actions: PerAgent<Action>): StepResult {
    const world = this.#world;
    if (!world || this.agents.length === 0)
      throw new InputError("Call reset() first: there is no run, or it has ended.");
    const wanted = checked("actions", actionsSchema, actions);
    const { stage } = world;
    for (const id of this.agents) writeIntent(world, world.players[SEATS.indexOf(id)], wanted[id] ?? {});
    for (let tick = 0; tick < (this.#options.ticksPerStep ?? 1) && !isFinished(world); tick++)
      stepWorld(world);

    const { Tally, Placement } = world.components;
    const room = roomAt(world, world.stage);
    const finished = isFinished(world);
    const late = !finished && Tally.get(room).ticks >= toTicks(Placement.get(room).chunk.timeLimit);
    const result = {
      ...this.#observe(world),
      rewards: this.#each(() => world.stage - stage),
      terminations: this.#each(() => finished),
      truncations: this.#each(() => late),
    };
    if (finished || late) this.agents = [];
    return result;
  }

  close(): void {
    if (this.#world) freeWorld(this.#world);
    this.#world = undefined;
    this.agents = [];
  }

  #each<T>(valueFor: (seat: number) => T): PerAgent<T> {
    return Object.fromEntries(this.agents.map((id) => [id, valueFor(SEATS.indexOf(id))]));
  }

  #observe(world: World): Pick<StepResult, "observations" | "infos"> {
    const { rooms: _, completed: __, ticks: ___, ...measurements } = resultOf(world);
    return {
      observations: this.#each((seat) => observe(world, seat)),
      infos: this.#each(() => measurements),
    };
  }
}

function writeIntent(
  world: World,
  player: Entity,
  { move = [0, 0], yaw, jump = false, hand, grip = false }: Action,
): void {
  const intent = world.components.Intent.get(player);
  Object.assign(intent, { moveX: move[0], moveZ: move[1], yaw: yaw ?? intent.yaw, jump });
  restHands(intent);
  Object.assign(intent.hands[RIGHT], hand && { x: hand[0], y: hand[1], z: hand[2] }, { grip });
}

function observe(world: World, seat: number): Observation {
  const { Character, Placement, Room, Pose, Member, Holder, Signal } = world.components;
  const { room } = Character.get(world.players[seat]);
  const { chunk, index, solved, x, z } = Placement.get(room);
  const positionOf = (entity: Entity): Position => ({
    x: Pose.get(entity).x - x,
    y: Pose.get(entity).y,
    z: Pose.get(entity).z - z,
  });
  const describe = (player: Entity): Observation["self"] => ({
    ...positionOf(player),
    yaw: Pose.get(player).yaw,
    holding: Member.find(Holder.get(player).held)?.index ?? null,
  });
  return {
    self: describe(world.players[seat]),
    partner: describe(world.players[1 - seat]),
    room: { id: chunk.id, index, map: [...chunk.map], exitIsOpen: solved },
    things: Room.get(room).members.map((member) => {
      const { name = null, prefab = null } = Member.get(member).definition;
      return { ...positionOf(member), name, prefab, on: Signal.find(member)?.on ?? null };
    }),
  };
}
