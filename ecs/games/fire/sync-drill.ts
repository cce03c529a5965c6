import { LARGEST, type Sync } from "../../space/state.ts";
import { BUILDING_LIMITS } from "./buildings/limits.ts";
import { COMMANDS } from "./commands.ts";
import { type Crowd, NO_LEADER, ORDER, PACE } from "./crowd/crowd.ts";
import { evacuationOf, JETS } from "./evacuation.ts";

/** What a guest is sent of a drill. The smoke follows from the tick. */
export function syncDrill(sync: Sync): void {
  const { world, cursor, reading } = sync;
  const { flames, crowd, ways } = evacuationOf(world);
  for (const player of world.players) {
    const rescuer = world.components.Rescuer.get(player);
    const { said } = rescuer;
    rescuer.choking = cursor.real(rescuer.choking, 0.001, 1);
    rescuer.jet = JETS[cursor.whole(JETS.indexOf(rescuer.jet), JETS.length - 1)];
    said.command = cursor.whole(said.command, COMMANDS.length);
    said.tick = cursor.whole(said.tick, LARGEST);
    said.heardBy = cursor.whole(said.heardBy, crowd.count);
  }
  for (const each of flames) {
    const wasOut = each.strength === 0;
    const isOut = cursor.flag(wasOut);
    const strength = cursor.real(each.strength, 0.002, 1);
    if (!reading) continue;
    each.strength = isOut ? 0 : Math.max(0.001, strength);
    if (isOut !== wasOut) ways.noteFireOut();
  }
  // No system runs on the world that a guest is shown.
  if (reading) ways.reroute();
  for (let index = 0; index < crowd.count; index++) syncOccupant(sync, crowd, index);
}

function syncOccupant({ world, cursor }: Sync, crowd: Crowd, index: number): void {
  const furthest = BUILDING_LIMITS.side * 1.5;
  crowd.x[index] = cursor.real(crowd.x[index], 0.01, furthest);
  crowd.z[index] = cursor.real(crowd.z[index], 0.01, furthest);
  crowd.yaw[index] = cursor.angle(crowd.yaw[index]);
  crowd.choking[index] = cursor.real(crowd.choking[index], 0.1, 1);
  crowd.safe[index] = cursor.whole(crowd.safe[index], 1);
  crowd.order[index] = cursor.whole(crowd.order[index], ORDER.wait);
  crowd.pace[index] = cursor.whole(crowd.pace[index], PACE.crawl);
  crowd.leader[index] = cursor.whole(crowd.leader[index] - NO_LEADER, world.players.length) + NO_LEADER;
  crowd.lost[index] = cursor.whole(crowd.lost[index], 1);
  crowd.answer[index] = cursor.whole(crowd.answer[index], COMMANDS.length);
}
