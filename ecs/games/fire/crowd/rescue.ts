import { emit } from "../../../core/events.ts";
import { toTicks } from "../../../core/rules.ts";
import { NONE } from "../../../core/store.ts";
import type { World } from "../../../core/world.ts";
import { evacuationOf } from "../evacuation.ts";

/** For which the rescued walk on through the exit. */
export const CLEARING_SECONDS = 1.2;

/** Takes each occupant who has walked to an exit out of the building. */
export function rescueOccupants(world: World): void {
  const { crowd, plan, ways, tally } = evacuationOf(world);
  for (let index = 0; index < crowd.count; index++) {
    if (crowd.safe[index] || !crowd.leaving[index]) continue;
    if (!ways.isExit[plan.cellUnder(crowd.placeOf(index))]) continue;
    const seat = crowd.leader[index];
    crowd.safe[index] = 1;
    crowd.clearingTicks[index] = toTicks(CLEARING_SECONDS);
    crowd.rank[index] = -1;
    crowd.answer[index] = 0;
    tally.rescues.push({ occupant: index, tick: tally.ticks + 1, seat: seat < 0 ? null : seat });
    emit(world, "rescued", NONE, world.players[seat] ?? NONE);
  }
}
