import { castRoles } from "../../agents/cast-roles.ts";
import { runTrees } from "../../agents/run-trees.ts";
import type { ScheduledSystem, System } from "../../core/schedule.ts";
import { everywhere, hostOnly } from "../../core/schedule.ts";
import type { World } from "../../core/world.ts";
import { carrying } from "../../mechanics/carrying/index.ts";
import { chasing } from "../../mechanics/chasing/index.ts";
import { checkpoints } from "../../mechanics/checkpoints/index.ts";
import { climbing } from "../../mechanics/climbing/index.ts";
import { containers } from "../../mechanics/containers/index.ts";
import { cooking } from "../../mechanics/cooking/index.ts";
import { elevator } from "../../mechanics/elevator/index.ts";
import { gates } from "../../mechanics/gates/index.ts";
import { handles } from "../../mechanics/handles/index.ts";
import { hazards } from "../../mechanics/hazards/index.ts";
import { holding } from "../../mechanics/holding/index.ts";
import { platforms } from "../../mechanics/platforms/index.ts";
import { pushing } from "../../mechanics/pushing/index.ts";
import { relays } from "../../mechanics/relays/index.ts";
import { secrets } from "../../mechanics/secrets/index.ts";
import { sequences } from "../../mechanics/sequences/index.ts";
import { sockets } from "../../mechanics/sockets/index.ts";
import { throwing } from "../../mechanics/throwing/index.ts";
import { touching } from "../../mechanics/touching/index.ts";
import { trails } from "../../mechanics/trails/index.ts";
import { triggers } from "../../mechanics/triggers/index.ts";
import { weighing } from "../../mechanics/weighing/index.ts";
import { moveCharacters } from "../../space/bodies/move-characters.ts";
import { moveHands } from "../../space/bodies/move-hands.ts";
import { stepPhysics } from "../../space/physics/step-physics.ts";
import { creditPlayers } from "./measurement/credit-players.ts";
import { measurePlayers } from "./measurement/measure-players.ts";
import { synthesizeLevel } from "./synthesis/synthesize-level.ts";
import { track } from "./track/track.ts";

/** A request becomes chunks on a track, and the chunks near the players become rooms. */
const BUILD: readonly System[] = [
  synthesizeLevel,
  track.systems.placeChunks,
  track.systems.spawnPlayers,
  track.systems.resetRoom,
  track.systems.streamRooms,
];

export const SCHEDULE: readonly ScheduledSystem[] = [
  ...BUILD.map(hostOnly),

  // Before anything moves, because Rapier's queries see a new collider only after a step.
  everywhere(holding.systems.wakePhysics),
  everywhere(stepPhysics),
  everywhere(holding.systems.followBodies),

  // Agents and enemies write their intents. People's were written before the tick.
  hostOnly(chasing.systems.noticePlayers),
  hostOnly(castRoles),
  hostOnly(runTrees),
  hostOnly(secrets.systems.placeMarks),
  everywhere(chasing.systems.lungeAtPlayers),

  // Platforms, then bodies, then the hands on them, then what the hands hold.
  everywhere(platforms.systems.movePlatforms),
  everywhere(climbing.systems.climbLadders),
  everywhere(moveCharacters),
  everywhere(moveHands),
  everywhere(holding.systems.carryItems),
  everywhere(holding.systems.grabObjects),
  everywhere(throwing.systems.catchItems),
  everywhere(handles.systems.turnCranks),
  everywhere(handles.systems.pullLevers),
  everywhere(carrying.systems.carryLoads),
  everywhere(pushing.systems.pushObjects),
  everywhere(pushing.systems.dropPushables),
  everywhere(carrying.systems.dropLoads),

  // What came of it, as signals, and the gates that those open.
  everywhere(touching.systems.touchObjects),
  everywhere(sequences.systems.advanceSequences),
  everywhere(containers.systems.fillContainers),
  everywhere(sockets.systems.fillSockets),
  everywhere(cooking.systems.cookInPots),
  everywhere(cooking.systems.serveAtOutlets),
  everywhere(climbing.systems.breakLadders),
  everywhere(triggers.systems.senseTriggers),
  everywhere(weighing.systems.weighLoads),
  everywhere(relays.systems.workRelays),
  everywhere(gates.systems.workGates),
  everywhere(elevator.systems.workElevators),

  // A guest is not sent back on a guess, which a late snapshot could make wrong.
  everywhere(checkpoints.systems.reachCheckpoints),
  hostOnly(trails.systems.judgeSteps),
  hostOnly(hazards.systems.strikePlayers),

  // Whatever has fallen or left its room comes back, so that no room becomes a dead end.
  everywhere(track.systems.recoverPlayers),
  everywhere(chasing.systems.confineEnemies),
  everywhere(holding.systems.recoverItems),
  everywhere(throwing.systems.burstItems),
  everywhere(pushing.systems.recoverPushables),
  everywhere(carrying.systems.recoverLoads),

  // The tick on which the second player leaves a room still belongs to that room.
  hostOnly(measurePlayers),
  hostOnly(creditPlayers),
  everywhere(track.systems.trackProgress),

  // Now, so that it does not share a frame with freeing the last room and with Rapier's first step among the new boxes.
  hostOnly(track.systems.spawnNearRooms),
];

/** Builds the level without letting time pass, so that seats can be taken before the first tick. */
export function buildLevel(world: World): void {
  for (const system of BUILD) system(world);
}
