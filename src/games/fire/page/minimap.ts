import type { Entity } from "../../../../ecs/core/store.ts";
import type { World } from "../../../../ecs/core/world.ts";
import { evacuationOf } from "../../../../ecs/games/fire/evacuation.ts";
import { reachOf } from "../../../../ecs/games/fire/flames/flames.ts";
import { createPicture, type Picture } from "../../../menus/picture.ts";
import { SEAT_COLORS } from "../../../view/avatar.ts";
import { aspectOf, PlanPainter } from "../plan-painter.ts";
import { COLORS } from "../plan-paths.ts";

const maps = new WeakMap<World, Picture>();

/** The exits, the fires, the occupants and the players, as they are whenever it is painted. It shows no smoke and no routes. */
export function minimapOf(world: World, viewer: Entity): Picture {
  const { building } = evacuationOf(world).site;
  const map =
    maps.get(world) ??
    createPicture(`Map of ${building.file.title ?? building.id}`, aspectOf(building), (pen, width) =>
      paintMinimap(new PlanPainter(pen, building, width), world, viewer),
    );
  maps.set(world, map);
  return map;
}

function paintMinimap(painter: PlanPainter, world: World, viewer: Entity): void {
  const { flames, crowd } = evacuationOf(world);
  painter.exits(1.6);
  for (const each of flames) if (each.strength > 0) painter.fire(each, reachOf(each));
  for (const index of crowd.inside()) painter.dot(crowd.placeOf(index), 0.9, COLORS.route);
  for (const [seat, player] of world.players.entries()) {
    const pose = world.components.Pose.get(player);
    painter.player(pose, pose.yaw, player === viewer ? 3.6 : 2.6, SEAT_COLORS[seat]);
  }
}
