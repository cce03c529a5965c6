import { clamp, length, type Point } from "../../../core/math.ts";
import { PLAYER, SECONDS_PER_TICK } from "../../../core/rules.ts";
import type { World } from "../../../core/world.ts";
import { type Evacuation, evacuationOf } from "../evacuation.ts";
import { type Crowd, IDLE, OCCUPANT_RADIUS, TURNS } from "./crowd.ts";
import { Neighbours } from "./neighbours.ts";

// Speed follows from the gap ahead, as in Tordeux, Chraibi and Seyfried's collision-free speed model (2016). Ours adds
// ranks: people wait only for those who rank before them, so the first always moves, and no jam can last.

/** Metres between the centres of two who touch. */
const TOUCHING = 2 * OCCUPANT_RADIUS;

/** Seconds that people keep behind the one ahead, and the metres to either side within which someone is ahead. */
const TIME_GAP = 0.85;
const LANE = 0.75;

/** How sharply they veer from someone whom they touch, in a queue and out of one, and the metres over which that fades. */
const VEER = { queueing: 0.35, passing: 1.4, fade: 0.35 };

/** m/s at which those who overlap are eased apart. */
const SHOVE_SPEED = 0.7;

/** Metres of overlap that nobody minds. */
const SLACK = 0.005;

const neighbours = new Neighbours();
const body: Point = { x: 0, z: 0 };
const beside: Point = { x: 0, z: 0 };
/** What the others make of one person's wish: a speed, a turn to the side, and a shove. */
const sway = { speed: 0, veer: 0, shoveX: 0, shoveZ: 0 };

/** Has those whose trees have just been stepped look round, and settle how they will walk until their next turn. */
export function heedOthers(world: World): void {
  const evacuation = evacuationOf(world);
  const { crowd } = evacuation;
  neighbours.sort(crowd);
  for (let index = world.tick % TURNS; index < crowd.count; index += TURNS) {
    if (crowd.safe[index]) continue;
    body.x = crowd.x[index];
    body.z = crowd.z[index];
    sway.speed = crowd.wantedSpeed[index];
    sway.veer = sway.shoveX = sway.shoveZ = 0;
    for (const other of neighbours.around(crowd, index)) heed(evacuation, index, other);
    for (const player of world.players) makeWay(evacuation, index, world.components.Pose.get(player));
    settle(crowd, index);
  }
}

function settle(crowd: Crowd, index: number): void {
  const overlap = length(sway.shoveX, sway.shoveZ);
  const perSecond = overlap > SLACK ? Math.min(1 / (TURNS * SECONDS_PER_TICK), SHOVE_SPEED / overlap) : 0;
  crowd.speed[index] = sway.speed;
  crowd.veer[index] = clamp(sway.veer, -1, 1);
  crowd.shoveX[index] = sway.shoveX * perSecond;
  crowd.shoveZ[index] = sway.shoveZ * perSecond;
}

function heed({ crowd, plan }: Evacuation, index: number, other: number): void {
  const { rank, headingX, headingZ, wantedSpeed } = crowd;
  beside.x = crowd.x[other];
  beside.z = crowd.z[other];
  const toX = beside.x - body.x;
  const toZ = beside.z - body.z;
  const metres = length(toX, toZ);
  const aside = toZ * headingX[index] - toX * headingZ[index];
  const isAhead =
    wantedSpeed[index] > 0 && toX * headingX[index] + toZ * headingZ[index] > 0 && Math.abs(aside) < LANE;
  const yields = rank[other] < rank[index] || (rank[other] === rank[index] && other < index);
  const isShoved = yields && metres < TOUCHING;
  if ((!isAhead && !isShoved) || !(crowd.safe[other] || plan.isInSight(body, beside))) return;
  if (isShoved) shove(toX, toZ, metres, TOUCHING, index);
  if (!isAhead) return;
  const goesTheSameWay =
    wantedSpeed[other] > 0
      ? crowd.leaving[index] + crowd.leaving[other] === 2 ||
        headingX[index] * headingX[other] + headingZ[index] * headingZ[other] > -0.5
      : crowd.leader[other] === crowd.leader[index];
  const queues = yields && goesTheSameWay && rank[other] !== IDLE;
  if (queues) sway.speed = Math.min(sway.speed, Math.max(0, metres - TOUCHING) / TIME_GAP);
  if (yields || rank[other] === IDLE) veerFrom(aside, metres, queues ? VEER.queueing : VEER.passing);
}

/** Nobody stops a player, so those who stand get out of the way and those who walk go round. */
function makeWay({ crowd, plan }: Evacuation, index: number, player: Point): void {
  const toX = player.x - body.x;
  const toZ = player.z - body.z;
  const metres = length(toX, toZ);
  const touching = OCCUPANT_RADIUS + PLAYER.radius;
  if (metres > 2 * touching || !plan.isInSight(body, player)) return;
  const { headingX, headingZ, wantedSpeed } = crowd;
  if (wantedSpeed[index] === 0) {
    if (metres < 1.4 * touching) shove(toX, toZ, metres, 1.4 * touching, index);
  } else if (toX * headingX[index] + toZ * headingZ[index] > 0)
    veerFrom(toZ * headingX[index] - toX * headingZ[index], metres, VEER.passing);
}

function veerFrom(aside: number, metres: number, sharpness: number): void {
  sway.veer -= (aside < 0 ? -1 : 1) * sharpness * Math.exp(Math.min(0, TOUCHING - metres) / VEER.fade);
}

/** Two in the very same place part in a direction that follows from the index. */
function shove(toX: number, toZ: number, metres: number, touching: number, index: number): void {
  const depth = touching - metres;
  sway.shoveX -= depth * (metres > 0 ? toX / metres : Math.cos(index));
  sway.shoveZ -= depth * (metres > 0 ? toZ / metres : Math.sin(index));
}
