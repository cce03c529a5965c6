import { type Agent, agentMemory } from "../../../agents/agent.ts";
import { cheapest, distance, type Point } from "../../../core/math.ts";
import { toTicks } from "../../../core/rules.ts";
import { partnerOf } from "../../../core/world.ts";
import { evacuationOf } from "../evacuation.ts";
import { cellOf } from "./find-way.ts";

/** Metres of walking that a fire on the way is worth. */
const A_FIRE = 15;

/** Metres from a person within which occupants are left to them, and from the one whom an agent is fetching. */
const WITH_PERSON = 12;
const ONE_GROUP = 6;

/** A person who has been near the same occupants for this long without a word is not seeing to them. */
const PATIENCE = toTicks(30);

/** Metres that someone may move before the way to them is worked out again. */
const MOVED = 2;

/** Ticks between looks at whether its choice still holds, or for someone to choose. */
const RECONSIDER = 30;

interface Errand {
  occupant: number;
  at: Point;
  cell: number;
}

export const errandsOf = agentMemory(
  (): { errand: Errand | undefined; tick: number; chosenTick: number } => ({
    errand: undefined,
    chosenTick: 0,
    tick: Number.NEGATIVE_INFINITY,
  }),
);

export function seatOf({ world, self }: Agent): number {
  return world.components.Player.get(self).seat;
}

/** Whom it is fetching: the nearest whom its partner is not seeing to. */
export function chooseErrand(agent: Agent): Errand | undefined {
  const { world } = agent;
  const { crowd, site, ways } = evacuationOf(world);
  const memory = errandsOf(agent);
  if (world.tick - memory.tick < RECONSIDER) return memory.errand;
  memory.tick = world.tick;
  const free = crowd.inside((index) => !crowd.leaving[index] && !isLeftToPartner(agent, index));
  const { errand } = memory;
  if (errand && free.includes(errand.occupant) && distance(errand.at, crowd.placeOf(errand.occupant)) < MOVED)
    return errand;
  memory.errand = undefined;
  if (free.length === 0) return undefined;
  const errands = free.map((occupant): Errand => {
    const at = crowd.placeOf(occupant);
    return { occupant, at, cell: ways.cellOf(at) };
  });
  const targets = errands.map(({ cell }) => cell);
  const field = site.field.fill([[cellOf(agent), 0]], { zones: ways.burning, targets });
  memory.errand = cheapest(errands, ({ cell }) =>
    field.reaches(cell) ? field.metresTo(cell) + A_FIRE * field.entriesTo(cell) : Number.POSITIVE_INFINITY,
  );
  if (!errand || crowd.group[errand.occupant] !== crowd.group[memory.errand?.occupant ?? errand.occupant])
    memory.chosenTick = world.tick;
  return memory.errand;
}

export function endErrand(agent: Agent): void {
  Object.assign(errandsOf(agent), { errand: undefined, tick: Number.NEGATIVE_INFINITY });
}

/** An agent says aloud whom it is fetching. A person is judged by where they are. */
function isLeftToPartner(agent: Agent, index: number): boolean {
  const { world, self } = agent;
  const { Brain, Pose, Player, Rescuer } = world.components;
  const { crowd } = evacuationOf(world);
  const partner = partnerOf(world, self);
  const at = crowd.placeOf(index);
  const hasLeader = crowd.leader[index] === Player.get(partner).seat && !crowd.lost[index];
  const brain = Brain.find(partner);
  if (brain) {
    const errand = brain.running && errandsOf(brain.running.agent).errand;
    const isFetched =
      errand && crowd.group[errand.occupant] === crowd.group[index] && distance(errand.at, at) < ONE_GROUP;
    return Boolean(isFetched) || (hasLeader && crowd.isCalled(index));
  }
  if (hasLeader && crowd.isCalled(index)) return true;
  const isBusy = world.tick - Rescuer.get(partner).said.tick < PATIENCE;
  const { x, z } = world.components.Character.get(partner).velocity;
  return (isBusy || x !== 0 || z !== 0) && distance(Pose.get(partner), at) < WITH_PERSON;
}
