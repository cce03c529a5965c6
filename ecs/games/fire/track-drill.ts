import { emit } from "../../core/events.ts";
import { distance, length } from "../../core/math.ts";
import { SECONDS_PER_TICK } from "../../core/rules.ts";
import type { Entity } from "../../core/store.ts";
import { isFinished, type World } from "../../core/world.ts";
import { evacuationOf } from "./evacuation.ts";
import { smokeBreathedBy } from "./smoke.ts";
import { type DrillTally, MOST_PATH_POINTS } from "./tally.ts";

/** Metres along the floor from an exit within which a player is out. */
const OUT = 2;

export function isAtExit(world: World, player: Entity): boolean {
  const { ways } = evacuationOf(world);
  const cell = ways.cellOf(world.components.Pose.get(player));
  return ways.toExits.entriesTo(cell) === 0 && ways.toExits.metresTo(cell) <= OUT;
}

/** Adds this tick to the tally, whoever is playing. */
export function measureDrill(world: World): void {
  if (isFinished(world)) return;
  const { Character, Pose, Brain } = world.components;
  const { tally } = evacuationOf(world);
  if (tally.ticks++ % tally.pathTicks === 0) extendPaths(world, tally);
  tally.separation += distance(Pose.get(world.players[0]), Pose.get(world.players[1]));
  for (const [seat, player] of world.players.entries()) {
    const own = tally.players[seat];
    const { velocity } = Character.get(player);
    own.walked += length(velocity.x, velocity.z) * SECONDS_PER_TICK;
    own.inSmoke += smokeBreathedBy(world, player) * SECONDS_PER_TICK;
    if (Brain.has(player)) own.agentTicks++;
    if (!isAtExit(world, player)) own.insideUntil = tally.ticks;
  }
}

function extendPaths(world: World, tally: DrillTally): void {
  const isFull = tally.players[0].path.length >= MOST_PATH_POINTS;
  if (isFull) tally.pathTicks *= 2;
  for (const [seat, own] of tally.players.entries()) {
    const { x, z } = world.components.Pose.get(world.players[seat]);
    if (isFull) own.path = own.path.filter((_, index) => index % 2 === 0);
    own.path.push([Math.round(10 * x), Math.round(10 * z)]);
  }
}

/** A drill ends when every occupant is out, and both players are at an exit. */
export function finishDrill(world: World): void {
  const { tally } = evacuationOf(world);
  if (isFinished(world) || tally.rescues.length < tally.occupants) return;
  if (!world.players.every((player) => isAtExit(world, player))) return;
  world.stage++;
  emit(world, "solved", world.players[0]);
}

/** A host who has reloaded gets its tally back, and with it the people who were out and the fires that were. */
export function catchUpWithTally(world: World): void {
  const { tally, crowd, flames, ways } = evacuationOf(world);
  for (const { occupant } of tally.rescues) crowd.safe[occupant] = 1;
  for (const [index, each] of flames.entries()) if (tally.putOutAt[index]) each.strength = 0;
  ways.noteFireOut();
}
