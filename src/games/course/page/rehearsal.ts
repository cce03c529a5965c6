import { seatAgents } from "../../../../ecs/agents/seats.ts";
import type { ChunkDefinition } from "../../../../ecs/content/chunk-schema.ts";
import type { Seat } from "../../../../ecs/core/actors.ts";
import { predictWorld, stepWorld } from "../../../../ecs/core/schedule.ts";
import type { World } from "../../../../ecs/core/world.ts";
import type { GameContent } from "../../../../ecs/definitions/game.ts";
import { buildWorld } from "../../../../ecs/games/course/build-world.ts";
import { streamRooms } from "../../../../ecs/games/course/track/stream-rooms.ts";
import { placeCharacter } from "../../../../ecs/space/bodies/characters.ts";
import { freeWorld } from "../../../../ecs/space/physics/physics.ts";
import { GUEST_SEAT } from "../../../net/guest-seat.ts";
import { applyState, captureState } from "../../../net/world-state.ts";
import { hudOf } from "./hud.ts";

/** Different rooms, which bounds the wait before a long level. */
const MOST_ROOMS = 20;

/** In each room: enough for the agents to plan, and for every kind of work to have had its turn. */
const TICKS = 24;

const rehearsed = new WeakSet<ChunkDefinition>();

/** Hurries through the rooms that this page has not yet played, in a world of its own. */
export function* rehearse({ content, components, rooms, seed }: World, seat: Seat): Generator<World> {
  const chunks = [...new Set(rooms.map((room) => components.Placement.get(room).chunk))]
    .filter((chunk) => !rehearsed.has(chunk))
    .slice(0, MOST_ROOMS);
  if (rooms.length < 2 || chunks.length === 0) return;
  const copy = buildWorld(
    content as GameContent,
    chunks.map(({ id }) => id),
    seed,
  );
  const isGuest = seat === GUEST_SEAT;
  try {
    if (!isGuest) seatAgents(copy);
    for (const [stage, chunk] of chunks.entries()) {
      rehearsed.add(chunk);
      carryInto(copy, stage);
      for (let tick = 0; tick < TICKS; tick++) {
        if (isGuest) guess(copy);
        else stepWorld(copy);
        if (tick % 8 === 0) captureState(copy);
        yield copy;
      }
      hudOf(copy, copy.players[seat]);
      copy.components.Placement.get(copy.rooms[stage]).solved = true;
    }
  } finally {
    freeWorld(copy);
  }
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

/** A guest runs no trees. It walks into the side of the doorway, so that bodies are swept too. */
function guess(world: World): void {
  applyState(world, captureState(world));
  for (const player of world.players) world.components.Intent.get(player).moveX = 1;
  predictWorld(world);
}
