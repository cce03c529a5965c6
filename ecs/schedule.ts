import { advanceSequences } from "./systems/advance-sequences.ts";
import { breakLadders } from "./systems/break-ladders.ts";
import { carryItems } from "./systems/carry-items.ts";
import { carryLoads } from "./systems/carry-loads.ts";
import { castRoles } from "./systems/cast-roles.ts";
import { climbLadders } from "./systems/climb-ladders.ts";
import { cookInPots } from "./systems/cook-in-pots.ts";
import { creditPlayers } from "./systems/credit-players.ts";
import { dropSolids } from "./systems/drop-solids.ts";
import { fillContainers } from "./systems/fill-containers.ts";
import { fillSockets } from "./systems/fill-sockets.ts";
import { grabObjects } from "./systems/grab-objects.ts";
import { lungeAtPlayers } from "./systems/lunge-at-players.ts";
import { measurePlayers } from "./systems/measure-players.ts";
import { moveCharacters } from "./systems/move-characters.ts";
import { moveHands } from "./systems/move-hands.ts";
import { noticePlayers } from "./systems/notice-players.ts";
import { placeChunks } from "./systems/place-chunks.ts";
import { pushObjects } from "./systems/push-objects.ts";
import { recoverStrays } from "./systems/recover-strays.ts";
import { resetRoom } from "./systems/reset-room.ts";
import { runTrees } from "./systems/run-trees.ts";
import { senseTriggers } from "./systems/sense-triggers.ts";
import { serveAtOutlets } from "./systems/serve-at-outlets.ts";
import { spawnPlayers } from "./systems/spawn-players.ts";
import { stepPhysics } from "./systems/step-physics.ts";
import { streamRooms } from "./systems/stream-rooms.ts";
import { synthesizeLevel } from "./systems/synthesize-level.ts";
import { touchObjects } from "./systems/touch-objects.ts";
import { trackProgress } from "./systems/track-progress.ts";
import { workElevators } from "./systems/work-elevators.ts";
import { workGates } from "./systems/work-gates.ts";
import { workRelays } from "./systems/work-relays.ts";
import type { World } from "./world.ts";

type System = (world: World) => void;

/** A request becomes chunks on a track, and the chunks near the players become rooms. */
const BUILD: readonly System[] = [synthesizeLevel, placeChunks, spawnPlayers, resetRoom, streamRooms];

const SCHEDULE: readonly System[] = [
  ...BUILD,
  // Before anything moves, because Rapier's queries see a new collider only after a step.
  stepPhysics,

  // Agents and enemies write their intents. People's were written before the tick.
  noticePlayers,
  castRoles,
  runTrees,
  lungeAtPlayers,

  // Bodies, then the hands on them, then what the hands hold.
  climbLadders,
  moveCharacters,
  moveHands,
  carryItems,
  grabObjects,
  carryLoads,
  pushObjects,
  dropSolids,

  // What came of it, as signals, and the gates that those open.
  touchObjects,
  advanceSequences,
  fillContainers,
  fillSockets,
  cookInPots,
  serveAtOutlets,
  breakLadders,
  senseTriggers,
  workRelays,
  workGates,
  workElevators,

  // The tick on which the second player leaves a room still belongs to that room.
  recoverStrays,
  measurePlayers,
  creditPlayers,
  trackProgress,
];

/** What only the authority decides. */
const UNPREDICTED = [...BUILD, noticePlayers, castRoles, runTrees, measurePlayers, creditPlayers];
const PREDICTION = SCHEDULE.filter((system) => !UNPREDICTED.includes(system));

/** Guesses the next tick of a copy of someone else's world, taking every intent to stay as it is. */
export function predictWorld(world: World): void {
  world.events.length = 0;
  for (const system of PREDICTION) system(world);
  world.tick++;
}

/** Advances the world by one sixtieth of a second. */
export function stepWorld(world: World): void {
  world.events.length = 0;
  for (const system of SCHEDULE) system(world);
  world.tick++;
}

/** Builds the level without letting time pass, so that seats can be taken before the first tick. */
export function buildLevel(world: World): void {
  for (const system of BUILD) system(world);
}
