import { CHASER_PHASES } from "../../ecs/components/actors.ts";
import { KEPT } from "../../ecs/components/objects.ts";
import { type Entity, NONE } from "../../ecs/components/store.ts";
import type { Pose } from "../../ecs/math.ts";
import { keepItem, loosenItem } from "../../ecs/physics/items.ts";
import { placeSolid, setBlocking } from "../../ecs/physics/solids.ts";
import { freeRoom } from "../../ecs/rooms/spawn-room.ts";
import { roomAt } from "../../ecs/rooms/track.ts";
import { moveHandsOf } from "../../ecs/systems/move-hands.ts";
import { streamRooms } from "../../ecs/systems/stream-rooms.ts";
import type { World } from "../../ecs/world.ts";
import { MalformedPacket } from "./bytes.ts";
import { type Cursor, ListReader, ListWriter } from "./cursor.ts";
import { entityOf, MAX_SHARED_ID, sharedIdOf } from "./entity-ids.ts";
import { syncIntent, syncPoint } from "./intent-state.ts";

// All that changes in a world, as a list of whole numbers. Everything else follows from its level and seed.

const MILLIMETRE = 0.001;
const FURTHEST = 100_000;
const FASTEST = 200;
const LARGEST = 2 ** 31;

interface Sync {
  world: World;
  cursor: Cursor;
  /** Whether physics has to be told about what the cursor changes. */
  reading: boolean;
}

export function captureState(world: World): number[] {
  const cursor = new ListWriter();
  syncWorld({ world, cursor, reading: false });
  return cursor.values;
}

/** Makes a world match a state, or a moment between two. */
export function applyState(world: World, state: readonly number[], later = state, blend = 0): void {
  syncWorld({ world, cursor: new ListReader(state, later, blend), reading: true });
  for (const actor of world.components.Holder.entities) moveHandsOf(world, actor);
}

function syncWorld(sync: Sync): void {
  const { world, cursor } = sync;
  const rooms = syncLayout(sync);
  const sameRooms = !(cursor instanceof ListReader) || cursor.agrees;
  world.tick = cursor.whole(world.tick, LARGEST);
  for (const player of world.players) syncPlayer(sync, player);
  if (!sameRooms) cursor.blend = 0;
  for (const room of rooms) syncRoom(sync, room);
}

/** Says which rooms exist. It has the same length whatever they are, so players always line up after it. */
function syncLayout({ world, cursor }: Sync): Entity[] {
  const { Player, Character, Placement, Room } = world.components;
  world.stage = cursor.whole(world.stage, world.track.length);
  for (const entity of world.players) {
    const player = Player.get(entity);
    player.stage = cursor.whole(player.stage, world.track.length);
    Character.get(entity).room = roomAt(world, player.stage);
    for (let index = player.stage - 1; index <= player.stage + 1; index++) {
      const room = world.track[index];
      const placement = Placement.find(room);
      const attempt = cursor.whole(placement?.attempt ?? 0, LARGEST);
      if (!placement) continue;
      if (attempt !== placement.attempt && Room.has(room)) freeRoom(world, room);
      placement.attempt = attempt;
    }
  }
  streamRooms(world);
  return Room.entities.toSorted((a, b) => Placement.get(a).index - Placement.get(b).index);
}

function syncPlayer(sync: Sync, entity: Entity): void {
  const { world, cursor } = sync;
  const player = world.components.Player.get(entity);
  player.entered = cursor.whole(player.entered + 1, world.track.length + 1) - 1;
  player.safeTicks = cursor.whole(player.safeTicks, LARGEST);
  syncCharacter(sync, entity);
}

function syncCharacter(sync: Sync, entity: Entity): void {
  const { world, cursor } = sync;
  const { Character, Holder, Intent, Pose, Climbable, Grabbable, Carriable } = world.components;
  const character = Character.get(entity);
  const holder = Holder.get(entity);
  const intent = Intent.get(entity);
  syncPose(cursor, Pose.get(entity));
  syncIntent(cursor, intent);
  syncPoint(cursor, character.velocity, 0.05, FASTEST);
  character.grounded = cursor.flag(character.grounded);
  character.ladder = syncEntity(sync, character.ladder, Climbable);
  character.forcedTicks = cursor.whole(character.forcedTicks, LARGEST);
  character.forced.x = cursor.real(character.forced.x, 0.01, FASTEST);
  character.forced.z = cursor.real(character.forced.z, 0.01, FASTEST);
  holder.held = syncEntity(sync, holder.held, Grabbable, Carriable);
  holder.heldIn = cursor.whole(holder.heldIn, 1);
  holder.offset.x = cursor.real(holder.offset.x, MILLIMETRE, 100);
  holder.offset.z = cursor.real(holder.offset.z, MILLIMETRE, 100);
  for (const hand of holder.hands) hand.spent = cursor.flag(hand.spent);
  if (sync.reading) intent.jump = intent.reset = false;
}

function syncRoom(sync: Sync, room: Entity): void {
  const { Placement, Room, Solid, Grabbable, Chaser, Signal } = sync.world.components;
  const placement = Placement.get(room);
  placement.solved = sync.cursor.flag(placement.solved);
  for (const member of Room.get(room).members) {
    if (Solid.has(member)) syncSolid(sync, member);
    if (Grabbable.has(member)) syncItem(sync, member);
    if (Chaser.has(member)) syncEnemy(sync, member);
    if (Signal.has(member)) syncSignal(sync, member);
  }
}

function syncSolid(sync: Sync, entity: Entity): void {
  const { world, cursor } = sync;
  const { Solid, Pose, Carriable, Pushable, Climbable, Breakable, Gate, Socket, Player } = world.components;
  const solid = Solid.get(entity);
  const load = Carriable.find(entity);
  const pushable = Pushable.find(entity);
  const climbable = Climbable.find(entity);
  const breakable = Breakable.find(entity);
  const gate = Gate.find(entity);
  if (load || breakable || gate) setBlocking(world, entity, cursor.flag(solid.blocking));
  if (load || pushable || world.components.Elevator.has(entity)) {
    const at = { ...Pose.get(entity) };
    syncPoint(cursor, at, MILLIMETRE, FURTHEST);
    placeSolid(world, entity, at.x, at.y, at.z);
    solid.fallSpeed = cursor.real(solid.fallSpeed, 0.05, FASTEST);
  }
  if (load) {
    load.carriers = cursor.whole(load.carriers, 2);
    load.lifted = cursor.flag(load.lifted);
    load.socket = syncEntity(sync, load.socket, Socket);
  }
  if (pushable) pushable.pushers = cursor.whole(pushable.pushers, 2);
  if (climbable) climbable.lastClimber = syncEntity(sync, climbable.lastClimber, Player);
  if (breakable) breakable.brokenBy = syncEntity(sync, breakable.brokenBy, Player);
  if (gate) gate.openness = cursor.real(gate.openness, 0.01, 1);
}

function syncItem(sync: Sync, entity: Entity): void {
  const { world, cursor } = sync;
  const { Grabbable, Pose, Holder, Container, Chaser } = world.components;
  const item = Grabbable.get(entity);
  const kept = KEPT[cursor.whole(KEPT.indexOf(item.kept), KEPT.length - 1)];
  const keeper = syncEntity(
    sync,
    item.keeper,
    kept === "stowed" ? Container : kept === "worn" ? Chaser : Holder,
  );
  const velocity = item.moving ? item.body.linvel() : { x: 0, y: 0, z: 0 };
  const moving = cursor.flag(item.moving);
  syncPose(cursor, Pose.get(entity));
  syncPoint(cursor, velocity, 0.05, FASTEST);
  if (!sync.reading || (kept === item.kept && keeper === item.keeper && !moving && !item.moving)) return;
  if (kept === "loose" || (keeper === NONE && kept !== "stocked")) loosenItem(world, entity, velocity);
  else keepItem(world, entity, kept, keeper);
  item.moving = moving;
  if (!moving) item.body.sleep();
}

function syncEnemy(sync: Sync, entity: Entity): void {
  const { world, cursor } = sync;
  const chaser = world.components.Chaser.get(entity);
  syncCharacter(sync, entity);
  chaser.target = syncEntity(sync, chaser.target, world.components.Player);
  chaser.phase = CHASER_PHASES[cursor.whole(CHASER_PHASES.indexOf(chaser.phase), CHASER_PHASES.length - 1)];
  chaser.phaseTicks = cursor.whole(chaser.phaseTicks, LARGEST);
  chaser.misses = cursor.whole(chaser.misses, chaser.lunges);
}

function syncSignal({ world, cursor }: Sync, entity: Entity): void {
  const { Signal, Touchable, Sequence } = world.components;
  const signal = Signal.get(entity);
  const touchable = Touchable.find(entity);
  const sequence = Sequence.find(entity);
  signal.on = cursor.flag(signal.on);
  signal.count = cursor.whole(signal.count, sequence ? signal.needed - (signal.on ? 0 : 1) : LARGEST);
  const relay = world.components.Relay.find(entity);
  if (relay) relay.ticksLeft = cursor.whole(relay.ticksLeft, LARGEST);
  const pot = world.components.Pot.find(entity);
  if (pot) pot.ticksLeft = cursor.whole(pot.ticksLeft, LARGEST);
  if (touchable) touchable.touching = cursor.flag(touchable.touching);
  if (sequence) sequence.lastTouchTick = cursor.whole(sequence.lastTouchTick, LARGEST);
}

function syncPose(cursor: Cursor, pose: Pose): void {
  syncPoint(cursor, pose, MILLIMETRE, FURTHEST);
  pose.yaw = cursor.angle(pose.yaw);
}

/** A reference to an entity that has one of the components given, or to none. */
function syncEntity(
  { world, cursor }: Sync,
  entity: Entity,
  ...kinds: { has(entity: Entity): boolean }[]
): Entity {
  const found = entityOf(world, cursor.whole(sharedIdOf(world, entity), MAX_SHARED_ID));
  if (found !== NONE && !kinds.some((kind) => kind.has(found))) throw new MalformedPacket();
  return found;
}
