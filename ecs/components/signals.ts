import type { Components } from "../content/component-schemas.ts";
import type { Condition } from "../content/fields.ts";
import type { Entity, Store } from "./store.ts";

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
  shownWhen: Condition | undefined;
  lastTouchTick: number;
}

export interface Gate extends NonNullable<Components["gate"]> {
  /** From 0, shut, to 1. */
  openness: number;
}

export interface Relay extends NonNullable<Components["relay"]> {
  ticksLeft: number;
}

export interface Pot extends NonNullable<Components["pot"]> {
  /** Of cooking, once it is full. */
  ticksLeft: number;
}

export interface SignalComponents {
  Relay: Store<Relay>;
  Elevator: Store<NonNullable<Components["elevator"]>>;
  Signal: Store<Signal>;
  Touchable: Store<Touchable>;
  Trigger: Store<NonNullable<Components["trigger"]>>;
  Container: Store<NonNullable<Components["container"]>>;
  Socket: Store<NonNullable<Components["socket"]>>;
  Pot: Store<Pot>;
  Outlet: Store<NonNullable<Components["outlet"]>>;
  Sequence: Store<Sequence>;
  Gate: Store<Gate>;
}
