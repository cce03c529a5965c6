import type { Entity, Store } from "../../../core/store.ts";
import type { World } from "../../../core/world.ts";
import { partnerOf } from "../../../core/world.ts";
import { defineMechanic } from "../../../definitions/mechanic.ts";
import { Leave, WaitInPorch } from "./leaves.ts";
import { placeChunks } from "./place-chunks.ts";
import { recoverPlayers } from "./recover-players.ts";
import { resetRoom } from "./reset-room.ts";
import { spawnPlayers } from "./spawn-players.ts";
import { spawnNearRooms, streamRooms } from "./stream-rooms.ts";
import { trackProgress } from "./track-progress.ts";

/** How far along the track a player is. */
export interface Runner {
  /** The index of the room that it is in; the level's size once it is out of the last. */
  stage: number;
  /** The furthest room whose entrance it has walked through. */
  entered: number;
}

declare module "../../../core/stores.ts" {
  interface Stores {
    Runner: Store<Runner>;
  }
}

/** Rooms in a row, which the two go through together. */
export const track = defineMechanic({
  components: [],
  systems: {
    placeChunks,
    spawnPlayers,
    resetRoom,
    streamRooms,
    spawnNearRooms,
    recoverPlayers,
    trackProgress,
  },
  leaves: { WaitInPorch, Leave },
  hooks: { isExitOpen, mustAwaitPartner: isAheadOfPartner },
});

/** The exit of a room that is behind them stays open only until it has both players on its far side. */
function isExitOpen(world: World, room: Entity): boolean | undefined {
  const { Placement, Pose } = world.components;
  const { index, z } = Placement.get(room);
  return index >= world.stage ? undefined : world.players.some((player) => Pose.get(player).z > z - 0.5);
}

/** An agent starts a room when its partner has left the one before, and lets a person go in first. */
function isAheadOfPartner(world: World, self: Entity): boolean {
  const { Brain, Runner } = world.components;
  const partner = partnerOf(world, self);
  const { stage } = Runner.get(self);
  if (stage >= world.rooms.length) return true;
  const besideAPerson = Brain.has(self) && !Brain.has(partner);
  return stage > (besideAPerson ? Runner.get(partner).entered : Runner.get(partner).stage);
}

export function findSkippedExit(world: World): string | undefined {
  const { Placement, Runner } = world.components;
  for (const [seat, player] of world.players.entries()) {
    const behind = Placement.find(world.rooms[Runner.get(player).stage - 1]);
    if (behind && !behind.solved) return `player ${seat + 1} is past the shut exit of ${behind.chunk.id}`;
  }
  return undefined;
}
