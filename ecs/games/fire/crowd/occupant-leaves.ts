import { type Leaf, plainAction, plainCondition } from "../../../agents/leaf.ts";
import type { Thinker } from "../../../agents/tree.ts";
import { distance, type Point } from "../../../core/math.ts";
import { SECONDS_PER_TICK, toTicks } from "../../../core/rules.ts";
import type { DistanceField } from "../../../space/plans/distance-field.ts";
import { COMMANDS, type Command } from "../commands.ts";
import type { Evacuation } from "../evacuation.ts";
import { dangerOf, flamesAt } from "../flames/flames.ts";
import { slowedBy } from "../smoke.ts";
import { type Crowd, NO_LEADER, ORDER, PACE, TURNS } from "./crowd.ts";

/** What an occupant's leaf works with. */
export interface Occupant extends Thinker {
  readonly evacuation: Evacuation;
  readonly crowd: Crowd;
  index: number;
}

/** m/s, by pace. Walking is at the speed of RiMEA's first test. */
const SPEEDS = [1.33, 2.6, 1.25];

/** Metres along the floor: from an exit at which they make for it, and from a leader at which they stop. */
const NEAR_EXIT = 4;
const BESIDE_LEADER = 1.4;

/** Metres from flames within which nobody cares to stand. */
const HEAT = 0.6;

const ANSWER_TICKS = toTicks(2);

/** Added to the rank of all but those who are leaving, who go first. */
const AFTER_LEAVERS = 1e6;

const condition = (summary: string, run: (occupant: Occupant) => boolean): Leaf<Occupant> =>
  plainCondition("occupant", summary, run);

/** Each sets what they do until their tree is next stepped, and fails if it cannot. */
const action = (summary: string, act: (occupant: Occupant) => boolean): Leaf<Occupant> =>
  plainAction("occupant", summary, (occupant: Occupant) => (act(occupant) ? "done" : "failed"));

/** What each command changes. "Run" and "crawl" also end a wait. */
const EFFECTS: Record<Command, { order?: number; pace?: number }> = {
  "follow me": { order: ORDER.follow },
  "come here": { order: ORDER.come },
  run: { pace: PACE.run },
  crawl: { pace: PACE.crawl },
  wait: { order: ORDER.wait },
  stop: { order: ORDER.stay, pace: PACE.walk },
};

function obey({ crowd, index }: Occupant): boolean {
  const command = crowd.heard[index];
  if (!command) return false;
  const resumed = crowd.order[index] === ORDER.wait ? ORDER.follow : undefined;
  const { order = resumed, pace = crowd.pace[index] } = EFFECTS[COMMANDS[command - 1]];
  if (order !== undefined) {
    crowd.order[index] = order;
    crowd.leader[index] = order === ORDER.stay ? NO_LEADER : crowd.heardFrom[index];
  }
  crowd.pace[index] = pace;
  crowd.answer[index] = command;
  crowd.answerTicks[index] = ANSWER_TICKS;
  crowd.heard[index] = 0;
  return true;
}

function face({ crowd, index }: Occupant, to: Point): void {
  const metres = distance(crowd.placeOf(index), to);
  if (metres === 0) return;
  crowd.headingX[index] = (to.x - crowd.x[index]) / metres;
  crowd.headingZ[index] = (to.z - crowd.z[index]) / metres;
}

function setOff({ crowd, index }: Occupant): void {
  const pace = crowd.pace[index];
  const speed = SPEEDS[pace] * crowd.vigour[index];
  crowd.wantedSpeed[index] = pace === PACE.crawl ? speed : slowedBy(crowd.choking[index], speed);
}

/** Metres to go by a way that passes through no fire, or else endless. */
function metresLeft({ evacuation, crowd, index }: Occupant, field: DistanceField): number {
  const cell = evacuation.ways.cellOf(crowd.placeOf(index));
  return field.reaches(cell) && field.entriesTo(cell) === 0 ? field.metresTo(cell) : Number.POSITIVE_INFINITY;
}

function walkAlong(occupant: Occupant, field: DistanceField): void {
  const { ways } = occupant.evacuation;
  const at = occupant.crowd.placeOf(occupant.index);
  const waypoint = ways.waypoint(field, at, ways.cellOf(at));
  const { wantedSpeed } = occupant.crowd;
  face(occupant, waypoint);
  setOff(occupant);
  // Or a runner would overshoot a close one, and come back, for ever.
  wantedSpeed[occupant.index] = Math.min(
    wantedSpeed[occupant.index],
    distance(at, waypoint) / (TURNS * SECONDS_PER_TICK),
  );
}

function walkOut(occupant: Occupant): boolean {
  const { evacuation, crowd, index } = occupant;
  const metres = metresLeft(occupant, evacuation.ways.toExits);
  if (!Number.isFinite(metres)) return false;
  walkAlong(occupant, evacuation.ways.toExits);
  crowd.rank[index] = metres;
  crowd.leaving[index] = 1;
  return true;
}

function goToLeader(occupant: Occupant): boolean {
  const { world, evacuation, crowd, index } = occupant;
  const seat = crowd.leader[index];
  if (seat === NO_LEADER) return false;
  const leader = world.components.Pose.get(world.players[seat]);
  const field = evacuation.ways.toLeader(seat, leader, crowd, world.tick);
  const metres = metresLeft(occupant, field);
  if (!Number.isFinite(metres)) return false;
  crowd.rank[index] = AFTER_LEAVERS + metres;
  if (metres > BESIDE_LEADER) walkAlong(occupant, field);
  else {
    face(occupant, leader);
    if (crowd.order[index] === ORDER.come) crowd.order[index] = ORDER.wait;
  }
  return true;
}

function backAway(occupant: Occupant): boolean {
  const { evacuation, crowd, index } = occupant;
  const at = crowd.placeOf(index);
  const flames = flamesAt(evacuation.flames, at, dangerOf, -HEAT);
  if (!flames || !evacuation.plan.isInSight(at, flames)) return false;
  face(occupant, { x: 2 * at.x - flames.x, z: 2 * at.z - flames.z });
  setOff(occupant);
  return true;
}

function standStill(occupant: Occupant): boolean {
  const { world, crowd, index } = occupant;
  if (crowd.answer[index]) face(occupant, world.components.Pose.get(world.players[crowd.heardFrom[index]]));
  return true;
}

export const OCCUPANT_LEAVES: Record<string, Leaf<Occupant>> = {
  IsCalled: condition('Was told "follow me" or "come here", and has not stopped since.', ({ crowd, index }) =>
    crowd.isCalled(index),
  ),
  IsNearExit: condition(
    `Is within ${NEAR_EXIT} m of an exit, with no fire between.`,
    (occupant) => metresLeft(occupant, occupant.evacuation.ways.toExits) <= NEAR_EXIT,
  ),
  Obey: action("Takes in a command, and shows that it has. Fails if there is none.", obey),
  GoToLeader: action(
    "Goes to the player who called it. Fails if they are far off, or beyond a fire.",
    goToLeader,
  ),
  WalkOut: action("Goes to the nearest exit. Fails if every way is through a fire.", walkOut),
  BackAway: action("Steps back from flames. Fails if none are close.", backAway),
  StandStill: action("Stays, and turns to whoever has just spoken.", standStill),
};
