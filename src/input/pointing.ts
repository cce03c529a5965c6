import { type Ray, Vector3 } from "three";
import { cheapest, type Point3 } from "../../ecs/core/math.ts";
import { PLAYER } from "../../ecs/core/rules.ts";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { centreOf, squareAt } from "../../ecs/mechanics/trails/squares.ts";
import { MEETS_SOLIDS, shareBeforeWall } from "../../ecs/space/physics/physics.ts";
import type { FloorPlan } from "../../ecs/space/plans/floor-plan.ts";
import { membersAround } from "../../ecs/space/rooms/places.ts";
import { isHiddenFrom, isUnseenBy } from "../../ecs/space/rooms/sight.ts";

/** Metres: of a line, and of each step through bars. */
const FURTHEST = 30;
const STRIDE = 0.25;
/** Radians by which a line may miss a thing to touch, and still mean it. */
const FORGIVEN = 0.12;
/** Metres above a trail within which a line has met its floor. */
const ON_THE_FLOOR = 0.3;

/** What a player means by pointing along a line: a thing to touch, a square of a trail, or wherever it ends. */
export function pointedPlace(world: World, player: Entity, ray: Ray): Point3 {
  return pointedChoice(world, player, ray) ?? endOf(world, player, ray);
}

/** The top of the thing to touch, or the middle of the square, that a line picks out. */
export function pointedChoice(world: World, player: Entity, ray: Ray): Point3 | undefined {
  return touchableAlong(world, player, ray) ?? squareUnder(world, player, endOf(world, player, ray));
}

/** The trail or the board whose secret this player can see now, and has yet to pass on. */
export function secretToTell(world: World, player: Entity): Entity | undefined {
  const { Member, Secret, Signal } = world.components;
  return membersAround(world, player).find(
    (thing) =>
      Secret.has(thing) &&
      Member.get(thing).traits.shows &&
      !Signal.find(thing)?.on &&
      !isHiddenFrom(world, thing, player),
  );
}

function endOnPlan(plan: FloorPlan, ray: Ray): Point3 {
  const toFloor = ray.direction.y < 0 ? Math.min(FURTHEST, -ray.origin.y / ray.direction.y) : FURTHEST;
  const metres = toFloor * plan.shareBeforeWall(ray.origin, ray.at(toFloor, new Vector3()));
  const { x, y, z } = ray.at(metres - 0.1, new Vector3());
  return { x, y: Math.min(y, PLAYER.height), z };
}

/** Bars stop a throw, but can be seen through. */
function endOf(world: World, player: Entity, ray: Ray): Point3 {
  if (world.floorPlan) return endOnPlan(world.floorPlan, ray);
  const { chunk, x, z } = world.components.Placement.get(world.components.Character.get(player).room);
  const at = (metres: number): Vector3 => ray.at(metres, new Vector3());
  let metres = 0;
  for (; metres < FURTHEST; metres += STRIDE) {
    metres += (FURTHEST - metres) * shareBeforeWall(world.physics, at(metres), at(FURTHEST), MEETS_SOLIDS);
    const met = at(metres + 0.01);
    if (met.y < 0 || chunk.tiles.tileAt(Math.round(met.x - x), Math.round(met.z - z)) !== "=") break;
  }
  const end = at(metres - 0.1);
  return { x: end.x, y: end.y, z: end.z };
}

function touchableAlong(world: World, player: Entity, { origin, direction }: Ray): Point3 | undefined {
  const { Touchable, Pose, Extent } = world.components;
  const upIn = (thing: Entity, share: number): Point3 => {
    const { x, y, z } = Pose.get(thing);
    return { x, y: y + share * Extent.get(thing).height, z };
  };
  const thing = cheapest(membersAround(world, player), (member) => {
    if (!Touchable.has(member) || isUnseenBy(world, member, player)) return Number.POSITIVE_INFINITY;
    const off = direction.angleTo(new Vector3().subVectors(upIn(member, 0.5), origin));
    const isMeant = off < FORGIVEN && shareBeforeWall(world.physics, origin, upIn(member, 1)) === 1;
    return isMeant ? off : Number.POSITIVE_INFINITY;
  });
  return thing === undefined ? undefined : upIn(thing, 1);
}

/** The row past the last counts too, since a guide has to point the way off. */
function squareUnder(world: World, player: Entity, at: Point3): Point3 | undefined {
  const { Trail, Pose } = world.components;
  for (const trail of membersAround(world, player)) {
    if (!Trail.has(trail) || Math.abs(at.y - Pose.get(trail).y) > ON_THE_FLOOR) continue;
    const [[across, along], [columns, rows]] = [squareAt(world, trail, at), Trail.get(trail).squares];
    if (across >= 0 && across < columns && along >= 0 && along <= rows)
      return centreOf(world, trail, [across, along]);
  }
  return undefined;
}
