import { addComponent, type EntityId, observe, onRemove, query, type World } from "bitecs";

export type Entity = EntityId;

/** bitECS numbers entities from 1, which leaves 0 to mean "none". */
export const NONE: Entity = 0;

export const NOBODY: readonly Entity[] = [];

/** One bitECS component of one world, with a plain record for each entity that has it. */
export class Store<T extends object> {
  /** The live result of a bitECS query, kept because looking one up costs more than most systems. */
  entities: readonly Entity[] = NOBODY;
  /** Told as it starts, which is before the first record is added. */
  onFirstUse: (() => void) | undefined = undefined;
  readonly #world: World;
  readonly #records: (T | undefined)[] = [];
  #free: ((record: T) => void) | undefined;

  constructor(world: World) {
    this.#world = world;
  }

  get isUsed(): boolean {
    return this.entities !== NOBODY;
  }

  /** For records that hold what the garbage collector cannot free. */
  freeWith(free: (record: T) => void): void {
    this.#free = free;
  }

  add(entity: Entity, record: T): T {
    this.start();
    // A write far past an array's end would turn it into a hash table, as a long level's ids do.
    while (this.#records.length < entity) this.#records.push(undefined);
    this.#records[entity] = record;
    addComponent(this.#world, entity, this);
    return record;
  }

  has(entity: Entity): boolean {
    return this.#records[entity] !== undefined;
  }

  find(entity: Entity): T | undefined {
    return this.#records[entity];
  }

  get(entity: Entity): T {
    const record = this.#records[entity];
    if (record === undefined) throw new Error(`Entity ${entity} lacks a component that it should have`);
    return record;
  }

  /** bitECS hears of a component only now or at its first record, so that a mechanic costs nothing in a level that does not use it. */
  start(): void {
    if (!this.isUsed) this.#register();
  }

  #register(): void {
    this.entities = query(this.#world, [this]) as readonly Entity[];
    // Ids are recycled at once, so a record must not outlive its entity.
    observe(this.#world, onRemove(this), (entity: Entity) => {
      this.#free?.(this.get(entity));
      this.#records[entity] = undefined;
    });
    this.onFirstUse?.();
  }
}
