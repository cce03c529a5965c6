import { Color, Mesh } from "three";
import { forwardX, forwardZ } from "../../../../ecs/core/math.ts";
import { SECONDS_PER_TICK } from "../../../../ecs/core/rules.ts";
import type { Entity } from "../../../../ecs/core/store.ts";
import type { World } from "../../../../ecs/core/world.ts";
import { sprayingSide, traceJet } from "../../../../ecs/games/fire/flames/extinguish.ts";
import { PLAIN } from "../../../view/materials.ts";
import type { Frame } from "../../../view/member-view.ts";
import { Workshop } from "./workshop.ts";

const POWDER = new Color("#f4f8ff");

/** Each has its place along the jet, how far it strays for each metre that it goes, and the slant of its square. */
const PUFFS = Array.from({ length: 46 }, (_, puff) => ({
  along: puff / 46,
  aside: 0.09 * Math.sin(puff * 12.9),
  up: 0.09 * Math.sin(puff * 78.2),
  across: Math.cos(puff) / 2,
  rise: Math.sin(puff) / 2,
}));

/** Times a second that a puff goes the length of the jet. */
const FLOW = 2.2;

const at = { x: 0, y: 0, z: 0 };

export function buildExtinguisher(): Mesh {
  const shop = new Workshop();
  shop.add("cylinder", [0.09, 0.22, 0.09], [0, -0.17, 0.02], "#e0231c");
  shop.add("sphere", [0.088, 0.07, 0.088], [0, -0.06, 0.02], "#e0231c");
  shop.add("cylinder", [0.093, 0.07, 0.093], [0, -0.16, 0.02], "#f4f1e6");
  shop.add("cylinder", [0.028, 0.05, 0.028], [0, -0.015, 0.02], "#d8b24a");
  shop.add("box", [0.018, 0.008, 0.09], [0, 0.022, 0.05], "#26262b", [-14, 0, 0]);
  shop.add("box", [0.018, 0.008, 0.08], [0, -0.005, 0.055], "#26262b");
  shop.add("cylinder", [0.016, 0.06, 0.016], [0, 0, -0.02], "#26262b", [90, 0, 0]);
  shop.add("cone", [0.05, 0.1, 0.05], [0, 0, -0.07], "#26262b", [90, 0, 0]);
  return new Mesh(shop.build(), PLAIN);
}

/** The powder from a player's extinguisher, if they are using it. It ends where the rules have the jet end. */
export function drawJet(world: World, player: Entity, { overlays }: Frame): void {
  const intent = world.components.Intent.get(player);
  const side = sprayingSide(intent);
  if (side === undefined) return;
  const nozzle = world.components.Holder.get(player).hands[side];
  const { carries } = traceJet(world, nozzle, intent.aim);
  const [x, z, slope] = [forwardX(intent.aim.yaw), forwardZ(intent.aim.yaw), Math.tan(intent.aim.pitch)];
  for (const { along, aside, up, across, rise } of PUFFS) {
    const share = (along + FLOW * world.tick * SECONDS_PER_TICK) % 1;
    const metres = 0.1 + share * carries;
    const size = 0.015 + 0.075 * metres;
    at.x = nozzle.x + (x - z * aside) * metres;
    at.y = Math.max(size, nozzle.y + (slope + up) * metres);
    at.z = nozzle.z + (z + x * aside) * metres;
    const line = [-size * across, -size * rise, size * across, size * rise];
    overlays.stroke(at, line, size, POWDER, 0.7 * (1 - share * share));
  }
}
