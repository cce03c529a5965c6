import type { World } from "bitecs";
import type { SynthesizedLevel } from "../synthesis/level.ts";
import type { LevelRequest } from "../synthesis/request.ts";
import { Store } from "./store.ts";

export interface LevelComponents {
  /** Asks for a level. The entity is removed once it has been answered. */
  LevelRequest: Store<LevelRequest>;
  /** What the synthesizer made, and from what. */
  Level: Store<SynthesizedLevel>;
  /** One room of the track. `index` counts from 0 at the start. */
  Chunk: Store<{ index: number; id: string }>;
}

export function createLevelComponents(world: World): LevelComponents {
  return { LevelRequest: new Store(world), Level: new Store(world), Chunk: new Store(world) };
}
