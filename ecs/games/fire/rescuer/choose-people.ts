import { type Agent, agentMemory } from "../../../agents/agent.ts";
import { cheapest, distance, type Point } from "../../../core/math.ts";
import { toTicks } from "../../../core/rules.ts";
import { partnerOf } from "../../../core/world.ts";
import { DistanceField } from "../../../space/plans/distance-field.ts";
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

interface Errands {
  errand: Errand | undefined;
  chosenTick: number;
  /** When it last reconsidered. */
  tick: number;
  /** Set while it measures the ways to them, in `field`. */
  choices: Errand[] | undefined;
  field: DistanceField | undefined;
}

export const errandsOf = agentMemory(
  (): Errands => ({
    errand: undefined,
    chosenTick: 0,
    tick: Number.NEGATIVE_INFINITY,
    choices: undefined,
    field: undefined,
  }),
);

export function seatOf({ world, self }: Agent): number {
  return world.components.Player.get(self).seat;
}

/** Chooses the nearest whom its partner is not seeing to, which can take some ticks. False if there is nobody. */
export function chooseErrand(agent: Agent): boolean {
  const { world } = agent;
  const memory = errandsOf(agent);
  memory.field ??= new DistanceField(evacuationOf(world).plan.grid);
  if (!memory.choices && world.tick - memory.tick >= RECONSIDER) reconsider(agent, memory.field);
  if (memory.choices && memory.field.carryOn()) choose(agent, memory.choices, memory.field);
  return memory.errand !== undefined || memory.choices !== undefined;
}

export function endErrand(agent: Agent): void {
  Object.assign(errandsOf(agent), { errand: undefined, choices: undefined, tick: Number.NEGATIVE_INFINITY });
}

function reconsider(agent: Agent, field: DistanceField): void {
  const { crowd, ways } = evacuationOf(agent.world);
  const memory = errandsOf(agent);
  const { errand } = memory;
  memory.tick = agent.world.tick;
  if (errand && isFree(agent, errand.occupant) && distance(errand.at, crowd.placeOf(errand.occupant)) < MOVED)
    return;
  const choices = crowd
    .inside((index) => isFree(agent, index))
    .map((occupant): Errand => {
      const at = crowd.placeOf(occupant);
      return { occupant, at, cell: ways.cellOf(at) };
    });
  if (choices.length === 0) memory.errand = undefined;
  else {
    field.begin([[cellOf(agent), 0]], { zones: ways.burning, targets: choices.map(({ cell }) => cell) });
    memory.choices = choices;
  }
}

function choose(agent: Agent, choices: Errand[], field: DistanceField): void {
  const { crowd } = evacuationOf(agent.world);
  const memory = errandsOf(agent);
  const before = memory.errand;
  // Its partner may have chosen meanwhile.
  const free = choices.filter(({ occupant }) => isFree(agent, occupant));
  memory.choices = undefined;
  memory.errand = cheapest(free, ({ cell }) =>
    field.reaches(cell) ? field.metresTo(cell) + A_FIRE * field.entriesTo(cell) : Number.POSITIVE_INFINITY,
  );
  if (!before || crowd.group[before.occupant] !== crowd.group[memory.errand?.occupant ?? before.occupant])
    memory.chosenTick = agent.world.tick;
}

function isFree(agent: Agent, index: number): boolean {
  const { crowd } = evacuationOf(agent.world);
  return !crowd.safe[index] && !crowd.leaving[index] && !isLeftToPartner(agent, index);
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
