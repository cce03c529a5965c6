import { createWorld as createEcsWorld } from "bitecs";
import { prepareQueries } from "../core/query.ts";
import { createRandom } from "../core/random.ts";
import { Relation } from "../core/relation.ts";
import type { StoreName } from "../core/stores.ts";
import { createStores } from "../core/stores.ts";
import type { World } from "../core/world.ts";
import { storeOf } from "../space/component.ts";
import { createPhysics } from "../space/physics/physics.ts";
import type { GameContent } from "./game.ts";

const ENGINE_STORES: readonly StoreName[] = [
  "Intent",
  "Character",
  "Player",
  "Holder",
  "Brain",
  "Pose",
  "Extent",
  "Collider",
  "Solid",
  "Signal",
  "Placement",
  "Room",
  "Member",
];

/** An empty world of the content's game. Await `loadPhysics` once before, and call `freeWorld` when done. */
export function createWorld(content: GameContent, seed: number): World {
  const { game } = content;
  const { components: componentSet, hooks, reflexes, stores } = game.mechanics;
  const names = [...ENGINE_STORES, ...game.stores, ...stores];
  const ecs = createEcsWorld();
  const world: World = Object.assign(ecs, {
    game,
    content,
    components: createStores(ecs, names, { Holding: new Relation(ecs) }),
    componentSet,
    hooks,
    reflexes,
    schedule: game.schedule,
    queries: [],
    physics: createPhysics(game.physics),
    seed,
    random: createRandom(seed),
    tick: 0,
    rooms: [],
    floorPlan: undefined,
    players: [],
    stages: [],
    stage: 0,
    events: [],
  });
  prepareQueries(world, names);
  world.components.Collider.freeWith((collider) => world.physics.space.removeCollider(collider, false));
  for (const component of componentSet.all)
    if (component.free) storeOf(world, component).freeWith((record) => component.free?.(record, world));
  return world;
}
