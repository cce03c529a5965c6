import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { isFixedToPlatform } from "../../ecs/mechanics/platforms/place-platform.ts";
import { endsOf } from "../../ecs/space/rooms/terrain.ts";
import { hourIn } from "./daylight.ts";
import { dressingOf, type Prop } from "./dressing.ts";
import type { SceneryPlan } from "./scenery.ts";

/** Whether a thing moves or changes, and so cannot be part of the scenery. */
export function isLively(world: World, member: Entity): boolean {
  const { definition, traits } = world.components.Member.get(member);
  return Boolean(traits.moves || traits.signal || definition.secret || isFixedToPlatform(world, member));
}

/** For a room that is spawned. */
export function planScenery(world: World, room: Entity): SceneryPlan {
  const { Placement, Room, Member } = world.components;
  const { chunk, index, x, z } = Placement.get(room);
  const [still, glowing]: Prop[][] = [[], []];
  for (const member of Room.get(room).members) {
    const { definition, home } = Member.get(member);
    const { look, size } = definition;
    const moves = isLively(world, member);
    if (!look || (moves && !look.light)) continue;
    (moves ? glowing : still).push({ x: home.x - x, y: home.y, z: home.z - z, yaw: home.yaw, look, size });
  }
  return {
    map: chunk.map,
    style: chunk.style,
    ends: endsOf(index, world.rooms.length),
    hour: hourIn(index, world.rooms.length),
    dressing: dressingOf(world.content, chunk),
    still,
    glowing,
  };
}
