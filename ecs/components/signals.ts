import type { World } from "bitecs";
import type { Components } from "../content/component-schemas.ts";
import { type Entity, Store } from "./store.ts";

/** What an entity tells conditions, and how far along it is. */
export interface Signal {
  on: boolean;
  count: number;
  needed: number;
}

export interface Touchable {
  touching: boolean;
  /** The player whose touch began on this tick. */
  touchedBy: Entity;
}

export interface Sequence {
  order: Entity[];
  lastTouchTick: number;
}

export interface Gate extends NonNullable<Components["gate"]> {
  /** From 0, shut, to 1. */
  openness: number;
}

export interface SignalComponents {
  Signal: Store<Signal>;
  Touchable: Store<Touchable>;
  Trigger: Store<NonNullable<Components["trigger"]>>;
  Container: Store<NonNullable<Components["container"]>>;
  Socket: Store<NonNullable<Components["socket"]>>;
  Sequence: Store<Sequence>;
  Gate: Store<Gate>;
}

export function createSignalComponents(world: World): SignalComponents {
  return {
    Signal: new Store(world),
    Touchable: new Store(world),
    Trigger: new Store(world),
    Container: new Store(world),
    Socket: new Store(world),
    Sequence: new Store(world),
    Gate: new Store(world),
  };
}
