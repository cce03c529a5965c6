import { seatAgent, seatAgents, seatPerson } from "../../../../ecs/agents/seats.ts";
import type { ChunkDefinition } from "../../../../ecs/content/chunk-schema.ts";
import type { Seat } from "../../../../ecs/core/actors.ts";
import { predictWorld, stepWorld } from "../../../../ecs/core/schedule.ts";
import type { World } from "../../../../ecs/core/world.ts";
import type { GameContent } from "../../../../ecs/definitions/game.ts";
import { buildWorld } from "../../../../ecs/games/course/build-world.ts";
import { streamRooms } from "../../../../ecs/games/course/track/stream-rooms.ts";
import { resultOf } from "../../../../ecs/measurement/play-out.ts";
import { placeCharacter } from "../../../../ecs/space/bodies/characters.ts";
import { freeWorld } from "../../../../ecs/space/physics/physics.ts";
import type { Placement } from "../../../../ecs/space/rooms/components.ts";
import { GUEST_SEAT } from "../../../net/guest-seat.ts";
import { applyState, captureState } from "../../../net/world-state.ts";
import { dailyLevel } from "./choices.ts";
import { bestMoment, favoursOf, scoreOf } from "./highlights.ts";

/** Different rooms, which bounds the wait before a long level. */
const MOST_ROOMS = 20;

/** In each room: enough for the agents to plan, and for every kind of work to have had its turn. */
const TICKS = 24;

/** After those, for the leaves that come later in a tree. */
const UNSEEN_TICKS = 150;

/** After those, since an agent shares out the work only with a person. */
const TICKS_BESIDE_A_PERSON = 60;

/** In the first porch, against its walls and corners. Rapier compiles each kind of contact when it first meets it. */
const ROMP_TICKS = 120;

/** More times round, only spawning and freeing, so that the browser optimizes the code for that. */
const LAPS = 2;

const rehearsed = new WeakSet<ChunkDefinition>();

/** Hurries through the rooms that this page has not yet played, in a world of its own. */
export function* rehearse({ content, components, rooms, seed }: World, seat: Seat): Generator<World> {
  const chunks = [...new Set(rooms.map((room) => components.Placement.get(room).chunk))]
    .filter((chunk) => !rehearsed.has(chunk))
    .slice(0, MOST_ROOMS);
  if (rooms.length < 2 || chunks.length === 0) return;
  const ids = chunks.map(({ id }) => id);
  // The first world to be freed changes Rapier's objects, and V8 then drops what it had optimized. So that is not the copy.
  freeWorld(buildWorld(content as GameContent, ids, seed));
  const copy = buildWorld(content as GameContent, ids, seed);
  const isGuest = seat === GUEST_SEAT;
  const step = isGuest ? guess : stepWorld;
  try {
    for (let tick = 0; tick < ROMP_TICKS; tick++) {
      romp(copy);
      step(copy);
      yield copy;
    }
    if (!isGuest) seatAgents(copy);
    for (const [stage, chunk] of chunks.entries()) {
      rehearsed.add(chunk);
      carryInto(copy, stage);
      for (let tick = 0; tick < TICKS; tick++) {
        step(copy);
        if (tick % 8 === 0) captureState(copy);
        yield copy;
      }
      const placement = copy.components.Placement.get(copy.rooms[stage]);
      if (!isGuest) playOn(copy, seat, placement);
      placement.solved = true;
    }
    tellResults(copy, seat);
    for (let change = 0; change < chunks.length * LAPS; change++) carryInto(copy, change % chunks.length);
  } finally {
    freeWorld(copy);
  }
}

function playOn(world: World, seat: Seat, placement: Placement): void {
  for (let tick = 0; !placement.solved && tick < UNSEEN_TICKS; tick++) stepWorld(world);
  seatPerson(world, seat);
  for (let tick = 0; !placement.solved && tick < TICKS_BESIDE_A_PERSON; tick++) stepWorld(world);
  seatAgent(world, seat, "together");
}

function carryInto(world: World, stage: number): void {
  const { Placement, Runner, Character } = world.components;
  const { x, z, chunk } = Placement.get(world.rooms[stage]);
  const { entrance, rows } = chunk.tiles;
  for (const [seat, player] of world.players.entries()) {
    placeCharacter(world, player, { x: x + entrance.column, y: 0, z: z + rows - 1.2 - 0.7 * seat, yaw: 0 });
    Runner.get(player).stage = stage;
    Character.get(player).room = world.rooms[stage];
  }
  streamRooms(world);
}

function romp({ players, components, tick }: World): void {
  for (const [seat, player] of players.entries()) {
    const yaw = (seat === 0 ? -tick : tick) / 25;
    Object.assign(components.Intent.get(player), {
      yaw,
      moveX: -Math.sin(yaw),
      moveZ: -Math.cos(yaw),
      jump: tick === 80,
    });
  }
}

/** A guest runs no trees. */
function guess(world: World): void {
  predictWorld(world);
  applyState(world, captureState(world));
}

function tellResults(world: World, seat: Seat): void {
  const rooms = world.rooms.map((room) => ({ title: "", tally: world.components.Tally.get(room), par: 1 }));
  resultOf(world);
  scoreOf(rooms);
  bestMoment(rooms);
  favoursOf(rooms, seat);
  dailyLevel();
}
