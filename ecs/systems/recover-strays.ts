import { letGo } from "../actors/holding.ts";
import type { Entity } from "../components/store.ts";
import { emit } from "../events.ts";
import { clamp } from "../math.ts";
import { placeCharacter } from "../physics/characters.ts";
import { sendItemHome } from "../physics/items.ts";
import { placeSolid } from "../physics/solids.ts";
import { BEDROCK } from "../rooms/terrain.ts";
import { landingSpot, porchSpot } from "../rooms/track.ts";
import type { World } from "../world.ts";

/** Metres above where it began from which a resting item counts as out of reach. */
const TOO_HIGH = 2.3;

/** Brings back whoever and whatever has fallen or left its room, so that no room becomes a dead end. */
export function recoverStrays(world: World): void {
  const { Grabbable, Chaser, Pushable, Carriable, Pose } = world.components;
  for (const player of world.players) if (Pose.get(player).y < BEDROCK) recoverPlayer(world, player);
  for (const enemy of Chaser.entities) confineEnemy(world, enemy);
  for (const item of Grabbable.entities) if (isLost(world, item)) recoverItem(world, item);
  for (const object of Pushable.entities) recoverSolid(world, object);
  for (const load of Carriable.entities) recoverSolid(world, load);
}

function recoverPlayer(world: World, player: Entity): void {
  const { Character, Placement, Player, Holder, Grabbable } = world.components;
  const { seat, stage } = Player.get(player);
  const { held } = Holder.get(player);
  const placement = Placement.get(Character.get(player).room);
  if (Grabbable.has(held)) recoverItem(world, held);
  letGo(world, player);
  placeCharacter(world, player, (stage > placement.index ? landingSpot : porchSpot)(placement, seat));
  emit(world, "fell", player, player);
}

function confineEnemy(world: World, enemy: Entity): void {
  const { Member, Placement, Pose } = world.components;
  const { room, home } = Member.get(enemy);
  const { z, chunk } = Placement.get(room);
  const pose = Pose.get(enemy);
  const indoors = clamp(pose.z, z + 1, z + chunk.tiles.rows - 2);
  if (pose.y < BEDROCK) placeCharacter(world, enemy, home);
  else pose.z = indoors;
}

function isLost(world: World, item: Entity): boolean {
  const { Member, Placement, Pose, Grabbable } = world.components;
  const { room, home } = Member.get(item);
  const { z, chunk } = Placement.get(room);
  const { kept, moving } = Grabbable.get(item);
  const pose = Pose.get(item);
  if (pose.y < BEDROCK || pose.z < z - 0.5 || pose.z > z + chunk.tiles.rows - 0.5) return true;
  return kept === "loose" && !moving && pose.y > home.y + TOO_HIGH;
}

function recoverItem(world: World, item: Entity): void {
  const { kept, keeper } = world.components.Grabbable.get(item);
  if (kept === "held") letGo(world, keeper);
  sendItemHome(world, item);
  emit(world, "fell", item);
}

function recoverSolid(world: World, object: Entity): void {
  const { Pose, Member, Solid } = world.components;
  if (Pose.get(object).y >= BEDROCK) return;
  const { home } = Member.get(object);
  placeSolid(world, object, home.x, home.y, home.z);
  Solid.get(object).fallSpeed = 0;
  emit(world, "fell", object);
}
