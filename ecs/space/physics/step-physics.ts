import type { World } from "../../core/world.ts";
import { stepSpace } from "./physics.ts";

/** Moves loose bodies, and lets Rapier's queries see every box that was added or moved. */
export function stepPhysics({ physics }: World): void {
  physics.stepped = physics.stale;
  if (physics.stale) stepSpace(physics);
}

/** Has Rapier sort a new world's boxes now, which would otherwise slow the first frame of play. Nothing moves, since all is asleep. */
export function preparePhysics({ physics }: World): void {
  const { stale } = physics;
  stepSpace(physics);
  physics.stale = stale;
}
