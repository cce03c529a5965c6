import type { Collider } from "@dimforge/rapier3d-compat";
import { addEntity, commitRemovals, removeComponent, removeEntity } from "bitecs";
import type { ChunkDefinition, EntityDefinition } from "../../content/chunk-schema.ts";
import { settingsIn } from "../../content/component-schema.ts";
import { WALL } from "../../content/tile-map.ts";
import type { Point, Pose } from "../../core/math.ts";
import type { Random } from "../../core/random.ts";
import { createRandom } from "../../core/random.ts";
import type { Entity } from "../../core/store.ts";
import type { World } from "../../core/world.ts";
import { storeOf } from "../component.ts";
import { groundBelow } from "../physics/ground.ts";
import { addBox } from "../physics/physics.ts";
import { SolidIndex } from "../physics/solid-index.ts";
import { layerOfSolid } from "../physics/solids.ts";
import type { Placement } from "./components.ts";
import { type Block, endsOf, terrainBlocks } from "./terrain.ts";

const YAW_OF_FACING = { north: 0, west: Math.PI / 2, south: Math.PI, east: -Math.PI / 2 } as const;
const PINPOINT = { halfX: 0.01, halfZ: 0.01 };

/** Gives an entity the next place among the world's rooms. It is empty until it is spawned. */
export function placeRoom(world: World, room: Entity, chunk: ChunkDefinition, { x, z }: Point): void {
  world.components.Placement.add(room, {
    x,
    z,
    index: world.rooms.length,
    chunk,
    solved: false,
    attempt: 0,
    groundwork: undefined,
  });
  world.rooms.push(room);
}

/** Starts the stores that the placed rooms will need, which would otherwise slow the tick that spawns each. */
export function prepareRooms(world: World): void {
  const chunks = new Set(world.rooms.map((room) => world.components.Placement.get(room).chunk));
  for (const { entities } of chunks) {
    for (const definition of entities)
      for (const component of world.componentSet.of(definition)) storeOf(world, component).start();
  }
}

/** Lays up to this many more boxes of a room's terrain, and gives all that are laid. Spawning it then has less to do. */
export function layTerrain(world: World, room: Entity, most: number): Collider[] {
  const placement = world.components.Placement.get(room);
  placement.groundwork ??= {
    blocks: terrainBlocks(placement.chunk.tiles, endsOf(placement.index, world.rooms.length)),
    colliders: [],
  };
  const { blocks, colliders } = placement.groundwork;
  const last = Math.min(blocks.length, colliders.length + most);
  while (colliders.length < last) colliders.push(addBlock(world, placement, blocks[colliders.length]));
  return colliders;
}

export function spawnRoom(world: World, room: Entity): void {
  const { Placement, Room } = world.components;
  const placement = Placement.get(room);
  const { chunk, index, attempt } = placement;
  const terrain = layTerrain(world, room, Number.POSITIVE_INFINITY);
  placement.groundwork = undefined;
  const { members } = Room.add(room, {
    members: [],
    solids: new SolidIndex(placement, chunk.tiles),
    enemies: [],
    platforms: [],
    selections: new Map(),
    terrain,
    layoutVersion: 0,
  });
  // Every member exists before any gets its mechanics, because those refer to other members.
  for (const definition of chunk.entities) members.push(addMember(world, room, definition));
  // A stream of its own, so that a room is the same whenever and wherever it is spawned.
  const random = createRandom(world.seed, index, attempt);
  for (const member of members) addComponents(world, member, random);
}

export function freeRoom(world: World, room: Entity): void {
  const { Room } = world.components;
  const { members, terrain } = Room.get(room);
  for (const collider of terrain) world.physics.space.removeCollider(collider, false);
  // Each goes out of any hand that holds it, and its stores free its bodies.
  for (const member of members) removeEntity(world, member);
  removeComponent(world, room, Room);
  commitRemovals(world);
}

function addBlock(world: World, origin: Placement, block: Block): Collider {
  const x = origin.x + block.column + (block.columns - 1) / 2;
  const z = origin.z + block.row + (block.rows - 1) / 2;
  const extent = { halfX: block.columns / 2, halfZ: block.rows / 2, height: block.top - block.bottom };
  return addBox(world.physics, { x, y: block.bottom, z }, extent, "wall");
}

function addMember(world: World, room: Entity, definition: EntityDefinition): Entity {
  const { Member, Pose, Extent, Room } = world.components;
  const member = addEntity(world);
  const home = homeOf(world, room, definition);
  const [width, height, depth] = definition.size;
  const sideways = definition.facing === "east" || definition.facing === "west";
  const { members, platforms } = Room.get(room);
  const traits = world.componentSet.traitsOf(definition);
  const tree = world.componentSet.treeOf(definition);
  Member.add(member, { room, index: members.length, definition, traits, tree, home });
  if (traits.platform) platforms.push(member);
  Pose.add(member, { x: home.x, y: home.y, z: home.z, yaw: home.yaw });
  Extent.add(member, {
    halfX: (sideways ? depth : width) / 2,
    halfZ: (sideways ? width : depth) / 2,
    height,
  });
  if (definition.solid) addSolid(world, member);
  return member;
}

function addSolid(world: World, entity: Entity): void {
  const { Solid, Collider, Pose, Extent, Member, Room } = world.components;
  const solid = Solid.add(entity, { blocking: true, fallSpeed: 0 });
  Collider.add(
    entity,
    addBox(world.physics, Pose.get(entity), Extent.get(entity), layerOfSolid(world, entity)),
  );
  const { room, traits } = Member.get(entity);
  const box = {
    entity,
    pose: Pose.get(entity),
    extent: Extent.get(entity),
    solid,
    fenced: traits.worktop === true,
  };
  Room.get(room).solids.add(box, (traits.heavy ?? traits.roams) === true);
}

function addComponents(world: World, member: Entity, random: Random): void {
  const { Member, Signal } = world.components;
  const { definition, traits } = Member.get(member);
  if (traits.signal) Signal.add(member, { on: false, count: 0, needed: 1 });
  for (const component of world.componentSet.of(definition)) {
    storeOf(world, component).add(
      member,
      component.spawn(settingsIn(definition, component), world, member, random),
    );
    component.spawned?.(world, member);
  }
}

function homeOf(world: World, room: Entity, { at, lift, facing }: EntityDefinition): Pose {
  const placement = world.components.Placement.get(room);
  const home = { x: placement.x + at[0], y: 0, z: placement.z + at[1], yaw: YAW_OF_FACING[facing] };
  const tile = placement.chunk.tiles.heightAt(Math.round(at[0]), Math.round(at[1]));
  const floor = tile === WALL ? 0 : Math.max(0, tile);
  home.y =
    lift === undefined ? Math.max(floor, groundBelow(world, room, home, PINPOINT, WALL - 1)) : floor + lift;
  return home;
}
