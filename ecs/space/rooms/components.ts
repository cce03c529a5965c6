import type { Collider } from "@dimforge/rapier3d-compat";
import type { ChunkDefinition, EntityDefinition } from "../../content/chunk-schema.ts";
import type { Point, Pose } from "../../core/math.ts";
import type { Traits } from "../../core/registry.ts";
import type { Entity, Store } from "../../core/store.ts";
import type { SolidIndex } from "../physics/solid-index.ts";
import type { Block } from "./terrain.ts";

/** A chunk's place in the world: the centre of its top left tile. It lasts as long as the level. */
export interface Placement extends Point {
  index: number;
  chunk: ChunkDefinition;
  /** Its exit condition has held. */
  solved: boolean;
  /** How often it has been reset. */
  attempt: number;
  /** Its terrain, as far as that has been laid ahead of spawning it. */
  groundwork: { blocks: Block[]; colliders: Collider[] } | undefined;
}

/** A chunk's contents, which a game may spawn and free as players come and go. */
export interface Room {
  /** In the order of the chunk's entities, so an index names one across machines. */
  members: Entity[];
  solids: SolidIndex;
  enemies: Entity[];
  platforms: Entity[];
  selections: Map<string, Entity[]>;
  terrain: Collider[];
  /** Rises whenever a solid moves or stops blocking. */
  layoutVersion: number;
}

export interface Member {
  room: Entity;
  index: number;
  definition: EntityDefinition;
  traits: Traits;
  /** The id of the tree that it runs, if it runs one. */
  tree: string | undefined;
  home: Pose;
}

declare module "../../core/stores.ts" {
  interface Stores {
    Placement: Store<Placement>;
    Room: Store<Room>;
    Member: Store<Member>;
  }
}

declare module "../../core/world.ts" {
  interface World {
    /** The entities that have a placement, by its index. */
    readonly rooms: Entity[];
  }
}
