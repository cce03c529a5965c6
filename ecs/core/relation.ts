import {
  addComponent,
  createRelation,
  observe,
  onRemove,
  removeComponent,
  Wildcard,
  type World,
} from "bitecs";
import { type Entity, NONE } from "./store.ts";

/** One exclusive bitECS relation of one world. It ends by itself when either of its entities is removed. */
export class Relation {
  readonly #world: World;
  readonly #pairWith: ReturnType<typeof createRelation>;
  /** By subject. bitECS finds a target by searching the subject's components, which is too slow for every tick. */
  readonly #targets: Entity[] = [];

  constructor(world: World) {
    const forget = (subject: Entity): void => {
      this.#targets[subject] = NONE;
    };
    this.#world = world;
    this.#pairWith = createRelation({
      exclusive: true,
      onTargetRemoved: (_: World, subject: Entity) => forget(subject),
    } as never);
    observe(world, onRemove(this.#pairWith(Wildcard)), forget);
  }

  /** `NONE` if it has none. */
  targetOf(subject: Entity): Entity {
    return this.#targets[subject] ?? NONE;
  }

  /** Replaces the subject's target, or with `NONE` ends the relation. */
  set(subject: Entity, target: Entity): void {
    const before = this.targetOf(subject);
    if (target === before) return;
    if (target === NONE) removeComponent(this.#world, subject, this.#pairWith(before));
    else addComponent(this.#world, subject, this.#pairWith(target));
    // As in a store, a write far past the end would turn the array into a hash table.
    while (this.#targets.length < subject) this.#targets.push(NONE);
    this.#targets[subject] = target;
  }
}
