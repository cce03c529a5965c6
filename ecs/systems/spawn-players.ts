import { addEntity } from "bitecs";
import { addCharacter } from "../physics/characters.ts";
import { randomBetween } from "../random.ts";
import { porchSpot, roomAt } from "../rooms/track.ts";
import { PLAYER } from "../rules.ts";
import type { World } from "../world.ts";

/** Once there is a track, puts each player at a random spot on its own side of the porch. */
export function spawnPlayers(world: World): void {
  if (world.players.length > 0 || world.track.length === 0) return;
  const { Player, Pose, Extent, Placement } = world.components;
  const room = roomAt(world, world.stage);
  for (const seat of [0, 1] as const) {
    const player = addEntity(world);
    const pose = Pose.add(player, porchSpot(Placement.get(room), seat));
    pose.x += randomBetween(world.random, -0.3, 0.3);
    // At the back, where a room's clock starts in a level.
    pose.z += randomBetween(world.random, 0.2, 1.1);
    Extent.add(player, { halfX: PLAYER.radius, halfZ: PLAYER.radius, height: PLAYER.height });
    Player.add(player, { seat, stage: world.stage, entered: world.stage - 1, safeTicks: 0 });
    addCharacter(world, player, { room, speed: PLAYER.speed, turnRate: Number.POSITIVE_INFINITY });
    world.players.push(player);
  }
}
