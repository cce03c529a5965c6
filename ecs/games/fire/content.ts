import type { Content } from "../../content/content.ts";
import { checkSchema, parseJson } from "../../content/json.ts";
import { InputError, type Problem, quote, type SourceFile } from "../../content/problems.ts";
import type { TreeDefinition } from "../../content/tree-definition.ts";
import type { Entity } from "../../core/store.ts";
import { partnerOf, type World } from "../../core/world.ts";
import type { Mechanic, MechanicSet } from "../../definitions/mechanic.ts";
import { useMechanics } from "../../mechanics/index.ts";
import type { Building } from "./buildings/building.ts";
import { readBuilding } from "./buildings/read-building.ts";
import { OCCUPANT_LEAVES } from "./crowd/occupant-leaves.ts";
import { evacuationOf } from "./evacuation.ts";
import { FRINGE, flamesAt, reachOf, slideRoundFlames } from "./flames/flames.ts";
import { keepLow, RESCUER_LEAVES } from "./rescuer/rescuer-leaves.ts";
import { speedOf } from "./smoke.ts";
import { Site } from "./synthesis/site.ts";
import { type DrillPreset, presetSchema } from "./synthesis/targets.ts";
import { isForPlayers, TREES } from "./trees.ts";

/** A building's `partner` is only for beside a person, since two agents have to finish by themselves. */
function treeOf(world: World, player: Entity): string {
  const { partner } = evacuationOf(world).site.building.file;
  return partner && !world.components.Brain.has(partnerOf(world, player)) ? partner : TREES.rescuer;
}

/** What smoke and flames do to a player's body, and what an agent does about it. */
const rescuing: Mechanic = {
  components: [],
  systems: {},
  reflex: keepLow,
  hooks: {
    burdenedSpeed: speedOf,
    limitStep: (world, player, step) =>
      slideRoundFlames(evacuationOf(world).flames, world.components.Pose.get(player), step, reachOf),
    isOutOfBounds: (world, player) =>
      flamesAt(evacuationOf(world).flames, world.components.Pose.get(player), reachOf, FRINGE) !== undefined,
    treeOf,
  },
};

/** The common leaves are left out, since they need a room. */
const mechanics: MechanicSet = {
  ...useMechanics([rescuing]),
  leaves: new Map(Object.entries({ ...RESCUER_LEAVES, ...OCCUPANT_LEAVES })),
};

function checkTree({ id, calls }: TreeDefinition): Problem[] {
  const misplaced = calls.filter(({ leaf }) => (leaf.actor === "player") !== isForPlayers(id));
  return misplaced.map(({ name, place }) => ({
    ...place,
    message: `${quote(name)} is for ${isForPlayers(id) ? "occupants, and this tree is a player's" : `${TREES.rescuer}.mdsl only, or a tree named ${TREES.rescuer}-NAME.mdsl. Any other tree is an occupant's`}`,
  }));
}

function parseBuilding(file: SourceFile): Building {
  const building = readBuilding(file);
  if (building.file.fires) {
    new Site(building).lightAll(building.file.fires, (index, message) => {
      throw new InputError([parseJson(file).problem(["fires", index], message)]);
    });
  }
  return building;
}

/** How the files in `content/fire/` and `bt/fire/`, and a mod's for fire drills, are read. */
export const FIRE_RULES = {
  id: "fire",
  mechanics,
  parsePreset: (file: SourceFile): DrillPreset => checkSchema(parseJson(file), presetSchema),
  parseBuilding,
  practice: "warm-up",
  checkTree,
};

export type FireContent = Content<typeof FIRE_RULES>;

/** A built-in preset's figures are for the built-in building, and not for a mod's that has its id. */
export function isMeantFor({ sources }: Content, preset: DrillPreset, building: Building): boolean {
  return building.id === preset.building && (!sources.get(building)?.modded || !!sources.get(preset)?.modded);
}
