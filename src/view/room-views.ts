import type { Scene } from "three";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import type { Placement, Room } from "../../ecs/space/rooms/components.ts";
import type { Frame } from "./member-view.ts";
import { RoomView } from "./room-view.ts";
import { SceneryView } from "./scenery-view.ts";
import { SceneryWorkshop } from "./scenery-workshop.ts";
import { TURNS } from "./turns.ts";

/** Meshes that may be waiting to be disposed of. */
const MOST_LITTER = 200;

/** Keeps a view of each spawned room. A frame builds or disposes of one piece, unless the player's own room lacks any. */
export class RoomViews {
  /** Ticks since a room was spawned or freed, or the player went into another. */
  sinceChange = Number.POSITIVE_INFINITY;
  /** A rehearsal, which nobody sees, needs none. */
  withScenery = true;
  readonly #scene: Scene;
  readonly #workshop = new SceneryWorkshop();
  readonly #views = new Map<Room, RoomView>();
  readonly #litter: { dispose(): void }[] = [];
  #here: Placement | undefined;

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  /** Shows another world's rooms, whole. */
  open(world: World, player: Entity): void {
    this.noteTick(world, player);
    if (world.rooms.length > this.#views.size) this.#workshop.open();
    this.finish();
    this.sinceChange = Number.POSITIVE_INFINITY;
  }

  /** Does at once all that was left for later frames. */
  finish(): void {
    for (const view of this.#views.values()) this.#complete(view);
    for (const piece of this.#litter.splice(0)) piece.dispose();
  }

  noteTick(world: World, player: Entity): void {
    const { Room, Placement, Character } = world.components;
    const here = Placement.get(Character.get(player).room);
    const isSame =
      here === this.#here &&
      Room.entities.length === this.#views.size &&
      Room.entities.every((entity) => this.#views.has(Room.get(entity)));
    this.#here = here;
    this.sinceChange = isSame ? this.sinceChange + 1 : 0;
    if (!isSame) this.#match(world);
    for (const view of this.#views.values()) view.noteTick();
  }

  update(frame: Frame, overSea: boolean): void {
    if (this.sinceChange >= TURNS.meshes) this.#doOnePiece();
    for (const view of this.#views.values()) {
      if (view.placement === this.#here) this.#complete(view);
      view.update(frame, Math.abs(view.placement.index - (this.#here?.index ?? 0)) <= 1, overSea);
    }
  }

  #complete(view: RoomView): void {
    if (this.withScenery) view.scenery.finish();
    while (view.buildOne());
  }

  #doOnePiece(): void {
    for (const view of this.#views.values())
      if ((this.withScenery && view.scenery.order()) || view.buildOne()) return;
    this.#litter.pop()?.dispose();
  }

  #match(world: World): void {
    const { Room, Placement } = world.components;
    const spare = new Map<Placement, SceneryView>();
    for (const [room, view] of this.#views) {
      if (Room.entities.some((entity) => Room.get(entity) === room)) continue;
      this.#views.delete(room);
      this.#litter.push(...view.remove());
      spare.set(view.placement, view.scenery);
    }
    for (const entity of Room.entities) {
      if (this.#views.has(Room.get(entity))) continue;
      const view = new RoomView(
        world,
        entity,
        spare.get(Placement.get(entity)) ?? new SceneryView(world, entity, this.#workshop),
      );
      spare.delete(view.placement);
      this.#views.set(Room.get(entity), view);
      this.#scene.add(view.root);
    }
    this.#litter.push(...spare.values());
    // A hidden page ticks on without frames, and must not hoard a level's worth.
    for (const piece of this.#litter.splice(0, this.#litter.length - MOST_LITTER)) piece.dispose();
  }
}
