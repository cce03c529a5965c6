import type { World } from "../../../core/world.ts";
import { evacuationOf } from "../evacuation.ts";

/** Works on the ways to the exits, after a fire has gone out. */
export function reroute(world: World): void {
  evacuationOf(world).ways.reroute();
}
