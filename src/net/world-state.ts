import { type Cursor, syncPoint } from "../../ecs/core/cursor.ts";
import { type Entity, NONE } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { moveHandsOf } from "../../ecs/space/bodies/move-hands.ts";
import { syncComponents } from "../../ecs/space/entity-state.ts";
import type { EntityKind, Sync } from "../../ecs/space/state.ts";
import { FASTEST, LARGEST, MILLIMETRE, syncPose } from "../../ecs/space/state.ts";
import { MalformedPacket } from "./bytes.ts";
import { ListReader, ListWriter } from "./cursor.ts";
import { entityOf, MAX_SHARED_ID, sharedIdOf } from "./entity-ids.ts";
import { syncIntent } from "./intent-state.ts";

// All that changes in a world, as a list of whole numbers. Everything else follows from its level and seed.

export function captureState(world: World): number[] {
  const cursor = new ListWriter();
  syncWorld(createSync(world, cursor));
  return cursor.values;
}

/** Makes a world match a state, or a moment between two. */
export function applyState(world: World, state: readonly number[], later = state, blend = 0): void {
  syncWorld(createSync(world, new ListReader(state, later, blend)));
  for (const actor of world.components.Holder.entities) moveHandsOf(world, actor);
}

/** The start of a world's state, which says what rooms exist. */
export function captureLayout(world: World): number[] {
  const cursor = new ListWriter();
  syncLayout(createSync(world, cursor));
  return cursor.values;
}

/** Only spawns and frees rooms to match a state. Apply a whole one before the world is stepped. */
export function applyLayout(world: World, state: readonly number[]): void {
  syncLayout(createSync(world, new ListReader(state, state, 0)));
}

function syncLayout(sync: Sync): void {
  const { world, cursor } = sync;
  world.stage = cursor.whole(world.stage, world.stages.length);
  world.game.snapshots.syncLayout?.(sync);
}

function syncWorld(sync: Sync): void {
  const { world, cursor } = sync;
  const { Room, Placement } = world.components;
  syncLayout(sync);
  const rooms = [...Room.entities].sort((a, b) => Placement.get(a).index - Placement.get(b).index);
  const sameRooms = !(cursor instanceof ListReader) || cursor.agrees;
  world.tick = cursor.whole(world.tick, LARGEST);
  for (const player of world.players) syncPlayer(sync, player);
  if (!sameRooms) cursor.blend = 0;
  for (const room of rooms) syncRoom(sync, room);
  world.game.snapshots.syncState?.(sync);
}

function syncPlayer(sync: Sync, entity: Entity): void {
  const { world, cursor } = sync;
  const player = world.components.Player.get(entity);
  player.safeTicks = cursor.whole(player.safeTicks, LARGEST);
  if (world.components.Character.has(entity)) syncCharacter(sync, entity);
  else syncActor(sync, entity);
}

function syncActor({ world, cursor, reading }: Sync, entity: Entity): void {
  const intent = world.components.Intent.get(entity);
  syncPose(cursor, world.components.Pose.get(entity));
  syncIntent(cursor, intent);
  if (reading) intent.jump = intent.reset = false;
}

function syncCharacter(sync: Sync, entity: Entity): void {
  const { world, cursor } = sync;
  const { Character, Holder, Holding } = world.components;
  const character = Character.get(entity);
  const holder = Holder.get(entity);
  syncActor(sync, entity);
  syncPoint(cursor, character.velocity, 0.05, FASTEST);
  character.grounded = cursor.flag(character.grounded);
  character.ladder = sync.entity(character.ladder, "climbable");
  character.forcedTicks = cursor.whole(character.forcedTicks, LARGEST);
  character.forced.x = cursor.real(character.forced.x, 0.01, FASTEST);
  character.forced.z = cursor.real(character.forced.z, 0.01, FASTEST);
  Holding.set(entity, sync.entity(Holding.targetOf(entity), "grabbable", "carriable", "handle"));
  holder.heldIn = cursor.whole(holder.heldIn, 1);
  holder.offset.x = cursor.real(holder.offset.x, MILLIMETRE, 100);
  holder.offset.z = cursor.real(holder.offset.z, MILLIMETRE, 100);
  for (const hand of holder.hands) hand.spent = cursor.flag(hand.spent);
}

function syncRoom(sync: Sync, room: Entity): void {
  const { world, cursor } = sync;
  const { Placement, Room, Character, Signal } = world.components;
  const placement = Placement.get(room);
  placement.solved = cursor.flag(placement.solved);
  for (const member of Room.get(room).members) {
    if (Character.has(member)) syncCharacter(sync, member);
    const signal = Signal.find(member);
    if (signal) {
      signal.on = cursor.flag(signal.on);
      signal.count = cursor.whole(signal.count, LARGEST);
    }
    syncComponents(sync, member);
  }
}

function createSync(world: World, cursor: Cursor): Sync {
  const { Player, Character, Member } = world.components;
  const isOfKind = (entity: Entity, kind: EntityKind): boolean => {
    if (kind === "player") return Player.has(entity);
    if (kind === "handle") return Member.find(entity)?.traits.handle === true;
    return kind === "character" ? Character.has(entity) : Member.find(entity)?.definition[kind] !== undefined;
  };
  const refuse = (): never => {
    throw new MalformedPacket();
  };
  const entity: Sync["entity"] = (value, ...kinds) => {
    const found = entityOf(world, cursor.whole(sharedIdOf(world, value), MAX_SHARED_ID));
    return found === NONE || kinds.some((kind) => isOfKind(found, kind)) ? found : refuse();
  };
  return { world, cursor, reading: cursor instanceof ListReader, entity, refuse };
}
