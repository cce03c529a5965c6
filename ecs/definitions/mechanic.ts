import type { Reflex } from "../agents/agent.ts";
import type { Leaf } from "../agents/leaf.ts";
import { COMMON_LEAVES } from "../agents/leaves/index.ts";
import { ComponentSet } from "../content/component-set.ts";
import type { LeafSignature } from "../content/tree-definition.ts";
import type { HookLists, Hooks } from "../core/hooks.ts";
import { gatherHooks } from "../core/hooks.ts";
import type { System } from "../core/schedule.ts";
import type { StoreName } from "../core/stores.ts";
import type { World } from "../core/world.ts";
import type { AnyComponent } from "../space/component.ts";
import { storeNameOf } from "../space/component.ts";

/** What one folder of `mechanics/` brings to a game. */
export interface Mechanic<Systems extends string = string> {
  components: readonly AnyComponent[];
  /** The game's schedule says when each runs. */
  systems: Record<Systems, System>;
  leaves?: Record<string, Leaf>;
  reflex?: Reflex;
  hooks?: Partial<Hooks<World>>;
}

export function defineMechanic<Systems extends string>(mechanic: Mechanic<Systems>): Mechanic<Systems> {
  return mechanic;
}

/** What a game's mechanics bring together. */
export interface MechanicSet {
  all: readonly Mechanic[];
  components: ComponentSet<AnyComponent>;
  /** Everything that a tree can call, by name. */
  leaves: ReadonlyMap<string, LeafSignature>;
  reflexes: readonly Reflex[];
  hooks: HookLists<World>;
  stores: readonly StoreName[];
}

/** The components of `others` get stores too, which stay empty, so that shared code can always look in one. */
export function combineMechanics(all: readonly Mechanic[], others: readonly Mechanic[] = []): MechanicSet {
  const componentsOf = (mechanics: readonly Mechanic[]): AnyComponent[] =>
    mechanics.flatMap(({ components }) => components);
  return {
    all,
    components: new ComponentSet(componentsOf(all)),
    leaves: new Map([COMMON_LEAVES, ...all.map(({ leaves }) => leaves ?? {})].flatMap(Object.entries)),
    reflexes: all.flatMap(({ reflex }) => reflex ?? []),
    hooks: gatherHooks(all.map(({ hooks }) => hooks ?? {})),
    stores: [...new Set(componentsOf([...all, ...others]).map(storeNameOf))],
  };
}
