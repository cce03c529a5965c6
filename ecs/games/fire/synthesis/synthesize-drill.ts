import { addEntity, commitRemovals, removeEntity, type World } from "bitecs";
import { Store } from "../../../core/store.ts";
import type { PlacedFire } from "../buildings/building-file.ts";
import { type Drill, type DrillRequest, synthesize } from "./synthesize.ts";

export interface DrillComponents {
  /** Asks for a drill. The entity is removed once it has been answered. */
  DrillRequest: Store<DrillRequest>;
  Drill: Store<Drill>;
  Fire: Store<PlacedFire>;
}

declare module "../../../core/stores.ts" {
  interface Stores extends DrillComponents {}
}

/** For a world that only synthesizes. */
export function createDrillComponents(world: World): DrillComponents {
  return { DrillRequest: new Store(world), Drill: new Store(world), Fire: new Store(world) };
}

/** Answers each request with a drill and its fire entities. Throws an `InputError` to refuse one. */
export function synthesizeDrill(world: World<{ components: DrillComponents }>): void {
  const { DrillRequest, Drill, Fire } = world.components;
  for (const entity of [...DrillRequest.entities]) {
    const request = DrillRequest.get(entity);
    // First, or a refused request would be refused again on every tick.
    removeEntity(world, entity);
    commitRemovals(world);
    const { fires } = Drill.add(addEntity(world), synthesize(request));
    for (const fire of fires) Fire.add(addEntity(world), { ...fire });
  }
}
