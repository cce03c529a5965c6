import { createBrain } from "../agents/brain.ts";
import { type Entity, NONE } from "../components/store.ts";
import { PLAYER_SELECTOR } from "../content/chunk-schema.ts";
import type { Components } from "../content/component-schemas.ts";
import { WALL } from "../content/tile-map.ts";
import { addCharacter } from "../physics/characters.ts";
import { sendItemHome } from "../physics/items.ts";
import { addBox, addItemBody } from "../physics/physics.ts";
import { layerOfSolid, placeSolid } from "../physics/solids.ts";
import { type Random, shuffled } from "../random.ts";
import { loweredHeight } from "../systems/work-elevators.ts";
import type { World } from "../world.ts";
import { select } from "./select.ts";

type Mechanic = Exclude<keyof Components, "size" | "tags" | "look" | "solid">;

type Inflator<Key extends Mechanic> = (
  world: World,
  entity: Entity,
  settings: NonNullable<Components[Key]>,
  random: Random,
) => void;

/** Radians a second: slow enough that a player can get behind an enemy. */
const ENEMY_TURN_RATE = 5;

/** Turns each component as written in a file into its store's record. */
const INFLATORS: { [Key in Mechanic]: Inflator<Key> } = {
  grabbable(world, entity) {
    const { Grabbable, Pose, Extent, Member } = world.components;
    const body = addItemBody(world.physics, Pose.get(entity), Extent.get(entity));
    Grabbable.add(entity, { body, keeper: NONE, kept: "loose", moving: false });
    const { lift, grabbable } = Member.get(entity).definition;
    if (lift || grabbable?.wornBy || grabbable?.stocked) sendItemHome(world, entity);
  },
  carriable(world, entity, settings) {
    world.components.Carriable.add(entity, { carriers: 0, lifted: false, socket: NONE, ...settings });
  },
  pushable(world, entity, settings) {
    world.components.Pushable.add(entity, { pushers: 0, ...settings });
  },
  climbable(world, entity) {
    world.components.Climbable.add(entity, { lastClimber: NONE });
  },
  breakable(world, entity) {
    world.components.Breakable.add(entity, { brokenBy: NONE });
    addSignal(world, entity);
  },
  touchable(world, entity) {
    world.components.Touchable.add(entity, { touching: false, touchedBy: NONE });
    addSignal(world, entity);
  },
  trigger(world, entity, settings) {
    world.components.Trigger.add(entity, settings);
    addSignal(world, entity, countNeeded(world, entity, settings));
  },
  container(world, entity, settings) {
    world.components.Container.add(entity, settings);
    addSignal(world, entity, countNeeded(world, entity, settings));
  },
  socket(world, entity, settings) {
    world.components.Socket.add(entity, settings);
    addSignal(world, entity);
  },
  counter(world, entity, settings) {
    const { Counter, Member, Room, Pose, Extent } = world.components;
    const fence = addBox(world.physics, Pose.get(entity), { ...Extent.get(entity), height: WALL }, "fence");
    Counter.add(entity, settings);
    Room.get(Member.get(entity).room).terrain.push(fence);
  },
  dispenser(world, entity, settings) {
    world.components.Dispenser.add(entity, settings);
  },
  pot(world, entity, settings) {
    world.components.Pot.add(entity, { ticksLeft: 0, ...settings });
    addSignal(world, entity, settings.count);
  },
  outlet(world, entity, settings) {
    world.components.Outlet.add(entity, settings);
    addSignal(world, entity, settings.count);
  },
  sequence(world, entity, settings, random) {
    const { Sequence, Member } = world.components;
    const steps = settings.of.flatMap((step) => select(world, Member.get(entity).room, step));
    Sequence.add(entity, {
      order: settings.shuffled ? shuffled(random, steps) : steps,
      shownWhen: settings.shownWhen,
      lastTouchTick: 0,
    });
    addSignal(world, entity, steps.length);
  },
  gate(world, entity, settings) {
    world.components.Gate.add(entity, { openness: 0, ...settings });
    addSignal(world, entity);
  },
  relay(world, entity, settings) {
    world.components.Relay.add(entity, { ticksLeft: 0, ...settings });
    addSignal(world, entity);
  },
  elevator(world, entity, settings) {
    const { Elevator, Member } = world.components;
    const { x, z } = Member.get(entity).home;
    Elevator.add(entity, settings);
    placeSolid(world, entity, x, loweredHeight(world, entity), z);
    addSignal(world, entity);
  },
  chaser(world, entity, settings) {
    const { Chaser, Brain, Member, Room } = world.components;
    const { room } = Member.get(entity);
    addCharacter(world, entity, { room, speed: settings.speed, turnRate: ENEMY_TURN_RATE });
    Chaser.add(entity, {
      target: NONE,
      lastSeen: { x: 0, z: 0 },
      lastSeenTick: 0,
      waryUntil: 0,
      phase: "ready",
      phaseTicks: 0,
      misses: 0,
      ...settings,
    });
    Brain.add(entity, createBrain("enemy"));
    Room.get(room).enemies.push(entity);
    addSignal(world, entity);
  },
};

export function inflate(world: World, entity: Entity, random: Random): void {
  const { definition } = world.components.Member.get(entity);
  for (const key of Object.keys(INFLATORS) as Mechanic[]) {
    const settings = definition[key];
    if (settings) (INFLATORS[key] as Inflator<Mechanic>)(world, entity, settings, random);
  }
}

export function addSolid(world: World, entity: Entity): void {
  const { Solid, Collider, Pose, Extent, Member, Room } = world.components;
  const solid = Solid.add(entity, { blocking: true, fallSpeed: 0 });
  Collider.add(
    entity,
    addBox(world.physics, Pose.get(entity), Extent.get(entity), layerOfSolid(world, entity)),
  );
  const { room, definition } = Member.get(entity);
  const box = {
    entity,
    pose: Pose.get(entity),
    extent: Extent.get(entity),
    solid,
    fenced: definition.counter !== undefined,
  };
  Room.get(room).solids.add(box, Boolean(definition.pushable || definition.carriable));
}

function addSignal(world: World, entity: Entity, needed = 1): void {
  world.components.Signal.add(entity, { on: false, count: 0, needed });
}

function countNeeded(world: World, entity: Entity, settings: NonNullable<Components["container"]>): number {
  if (settings.count !== "all") return settings.count;
  if (settings.accepts === PLAYER_SELECTOR) return 2;
  return select(world, world.components.Member.get(entity).room, settings.accepts).length;
}
