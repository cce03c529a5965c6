import { emit } from "../../../core/events.ts";
import { distance, length } from "../../../core/math.ts";
import { toTicks } from "../../../core/rules.ts";
import type { World } from "../../../core/world.ts";
import { evacuationOf } from "../evacuation.ts";
import { flamesAt, reachOf } from "./flames.ts";

/** The cosine of the angle within which someone is walking into flames, and not past them. */
const HEAD_ON = 0.8;

/** m/s, and for how long. */
const RECOIL = { speed: 3, ticks: toTicks(0.25) };

/** Sends a player who walks into flames staggering back. */
export function driveBack(world: World): void {
  const { Character, Pose, Intent } = world.components;
  const { flames, plan } = evacuationOf(world);
  for (const player of world.players) {
    const character = Character.get(player);
    const pose = Pose.get(player);
    const touched = character.forcedTicks === 0 && flamesAt(flames, pose, reachOf, -0.02);
    if (!touched) continue;
    const { moveX, moveZ } = Intent.get(player);
    const metres = distance(pose, touched) || 1;
    const [awayX, awayZ] = [(pose.x - touched.x) / metres, (pose.z - touched.z) / metres];
    const isHeadOn = -(moveX * awayX + moveZ * awayZ) > HEAD_ON * length(moveX, moveZ);
    if (!isHeadOn || !plan.isInSight(pose, { x: pose.x - 0.4 * awayX, z: pose.z - 0.4 * awayZ })) continue;
    character.forced.x = awayX * RECOIL.speed;
    character.forced.z = awayZ * RECOIL.speed;
    character.forcedTicks = RECOIL.ticks;
    emit(world, "scorched", player, player);
  }
}
