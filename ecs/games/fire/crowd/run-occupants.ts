import { SECONDS_PER_TICK } from "../../../core/rules.ts";
import type { World } from "../../../core/world.ts";
import { type Evacuation, evacuationOf } from "../evacuation.ts";
import { afterBreathing, smokeAt } from "../smoke.ts";
import { IDLE, PACE, TURNS } from "./crowd.ts";
import { Minds } from "./minds.ts";

/** Only a host has them. */
const minds = new WeakMap<Evacuation, Minds>();

/** Has a share of the occupants breathe, and step their trees. */
export function runOccupants(world: World): void {
  const evacuation = evacuationOf(world);
  const { crowd, tally } = evacuation;
  const all = mindsOf(world);
  for (let index = world.tick % TURNS; index < crowd.count; index += TURNS) {
    if (crowd.safe[index]) continue;
    const smoke = crowd.pace[index] === PACE.crawl ? 0 : smokeAt(world, crowd.placeOf(index));
    crowd.choking[index] = afterBreathing(crowd.choking[index], smoke, TURNS * SECONDS_PER_TICK);
    if (crowd.isCalled(index)) tally.ledInSmoke += smoke * TURNS * SECONDS_PER_TICK;
    crowd.answerTicks[index] = Math.max(0, crowd.answerTicks[index] - TURNS);
    if (crowd.answerTicks[index] === 0) crowd.answer[index] = 0;

    crowd.wantedSpeed[index] = crowd.leaving[index] = 0;
    crowd.rank[index] = IDLE;
    all.step(index, crowd.group[index]);
  }
}

/** Call before play, since a tree is slow to build. */
export function mindsOf(world: World): Minds {
  const evacuation = evacuationOf(world);
  const known = minds.get(evacuation) ?? new Minds(world);
  minds.set(evacuation, known);
  return known;
}
