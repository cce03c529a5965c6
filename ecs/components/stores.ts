import type { World } from "bitecs";
import type { ActorComponents } from "./actors.ts";
import { createLevelComponents, type LevelComponents } from "./level.ts";
import type { ObjectComponents } from "./objects.ts";
import type { RoomComponents } from "./rooms.ts";
import type { SignalComponents } from "./signals.ts";
import { Store } from "./store.ts";

export type Stores = ActorComponents & ObjectComponents & SignalComponents & RoomComponents & LevelComponents;

/** One literal, which gives every world's stores one shape in V8. Joined from parts, they slow every system. */
export function createStores(world: World): Stores {
  return {
    Intent: new Store(world),
    Character: new Store(world),
    Player: new Store(world),
    Holder: new Store(world),
    Chaser: new Store(world),
    Brain: new Store(world),
    Pose: new Store(world),
    Extent: new Store(world),
    Collider: new Store(world),
    Solid: new Store(world),
    Grabbable: new Store(world),
    Carriable: new Store(world),
    Pushable: new Store(world),
    Climbable: new Store(world),
    Breakable: new Store(world),
    Counter: new Store(world),
    Dispenser: new Store(world),
    Relay: new Store(world),
    Elevator: new Store(world),
    Signal: new Store(world),
    Touchable: new Store(world),
    Trigger: new Store(world),
    Container: new Store(world),
    Socket: new Store(world),
    Pot: new Store(world),
    Outlet: new Store(world),
    Sequence: new Store(world),
    Gate: new Store(world),
    Placement: new Store(world),
    Room: new Store(world),
    Member: new Store(world),
    Tally: new Store(world),
    ...createLevelComponents(world),
  };
}
