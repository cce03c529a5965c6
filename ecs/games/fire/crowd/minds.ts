import type { BehaviourTree } from "mistreevous";
import { createTree } from "../../../agents/tree.ts";
import type { TreeDefinition } from "../../../content/tree-definition.ts";
import type { World } from "../../../core/world.ts";
import { evacuationOf } from "../evacuation.ts";
import { TREES } from "../trees.ts";
import { TURNS } from "./crowd.ts";
import type { Occupant } from "./occupant-leaves.ts";

interface Mind {
  occupant: Occupant;
  tree: BehaviourTree;
}

/**
 * The occupants' trees. One that has run to its end holds nothing of its occupant, so the next borrows it, and a whole
 * crowd thinks with one that stays in the processor's cache. An occupant keeps a tree only while it is running.
 */
export class Minds {
  readonly #world: World;
  /** By group. */
  readonly #spare: Mind[][];
  /** By occupant. */
  readonly #kept: (Mind | undefined)[];

  constructor(world: World) {
    const { crowd, site } = evacuationOf(world);
    this.#world = world;
    this.#spare = site.building.file.groups.map((_, group) => [this.#create(group)]);
    this.#kept = Array.from({ length: crowd.count });
  }

  step(index: number, group: number): void {
    const mind = this.#kept[index] ?? this.#spare[group].pop() ?? this.#create(group);
    mind.occupant.index = index;
    mind.occupant.thoughtTick = this.#world.tick - TURNS;
    mind.tree.step();
    this.#kept[index] = mind.tree.isRunning() ? mind : undefined;
    if (!this.#kept[index]) this.#spare[group].push(mind);
  }

  #create(group: number): Mind {
    const world = this.#world;
    const evacuation = evacuationOf(world);
    const { crowd, site } = evacuation;
    const id = site.building.file.groups[group].tree ?? TREES.occupant;
    const occupant = {
      world,
      evacuation,
      crowd,
      index: 0,
      thoughtTick: 0,
      doing: { name: "", selectors: [] },
    };
    return { occupant, tree: createTree(world.content.trees.get(id) as TreeDefinition, occupant) };
  }
}
