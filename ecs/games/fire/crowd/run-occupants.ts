import type { BehaviourTree } from "mistreevous";
import { createTree } from "../../../agents/tree.ts";
import type { TreeDefinition } from "../../../content/tree-definition.ts";
import { SECONDS_PER_TICK } from "../../../core/rules.ts";
import type { World } from "../../../core/world.ts";
import { type Evacuation, evacuationOf } from "../evacuation.ts";
import { afterBreathing, smokeAt } from "../smoke.ts";
import { TREES } from "../trees.ts";
import { IDLE, PACE } from "./crowd.ts";
import { type Occupant, TURNS } from "./occupant-leaves.ts";

interface Mind {
  occupant: Occupant;
  tree: BehaviourTree;
}

/** Only a host has them. */
const minds = new WeakMap<Evacuation, Mind[]>();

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
    all[index].tree.step();
    all[index].occupant.thoughtTick = world.tick;
  }
}

/** Call before play, since a tree is slow to build. */
export function mindsOf(world: World): Mind[] {
  const evacuation = evacuationOf(world);
  const known = minds.get(evacuation);
  if (known) return known;
  const { crowd, site } = evacuation;
  const made = Array.from(crowd.group, (group, index): Mind => {
    const id = site.building.file.groups[group].tree ?? TREES.occupant;
    const occupant = {
      world,
      evacuation,
      crowd,
      index,
      thoughtTick: world.tick,
      doing: { name: "", selectors: [] },
    };
    return { occupant, tree: createTree(world.content.trees.get(id) as TreeDefinition, occupant) };
  });
  minds.set(evacuation, made);
  return made;
}
