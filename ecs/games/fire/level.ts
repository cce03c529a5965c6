import { z } from "zod";
import type { Content } from "../../content/content.ts";
import { name } from "../../content/fields.ts";
import type { FieldPath } from "../../content/json.ts";
import { findContent, refuseIfLeftOut } from "../../content/left-out.ts";
import { InputError, unknownName } from "../../content/problems.ts";
import { MAX_SEED } from "../../core/random.ts";
import { shortHash } from "../../measurement/short-hash.ts";
import { type Building, openBuilding, sourcesAt } from "./buildings/building.ts";
import { buildingSchema, fireSchema } from "./buildings/building-file.ts";
import { describePlace } from "./buildings/frame.ts";
import { MOST_FIRES } from "./buildings/limits.ts";
import { type Fire, Site } from "./synthesis/site.ts";

export const fireLevelSchema = z.object({
  preset: name.optional(),
  /** Set for the drill that a building's own file draws. */
  rooms: z.array(name).length(1).optional(),
  seed: z.int().min(0).max(MAX_SEED),
  targets: z
    .object({ length: z.number(), turns: z.number(), fires: z.number(), smoke: z.number() })
    .optional(),
  /** An installed one's id, or the whole of it. */
  building: z.union([name, buildingSchema], "give a building's id, or the whole building"),
  fires: z.array(fireSchema).max(MOST_FIRES),
});

/** A drill, as much of it as it takes to play it. */
export type FireLevel = z.infer<typeof fireLevelSchema>;

/** Throws, about a field of the level. */
export type RefuseLevel = (path: FieldPath, message: string) => never;

const refusePlainly: RefuseLevel = (path, message) => {
  throw new InputError(`This drill cannot be played. ${path.join(".")}: ${message}`);
};

/** By a building, or by the file that a level carries. A guest builds each level twice, and a large grid is slow to make. */
const sites = new WeakMap<object, Site>();

export function findBuilding(content: Content, id: string, refuse = refusePlainly): Building {
  return findContent(content, "buildings", id, (message) => refuse(["building"], message));
}

export function siteOf(content: Content, named: FireLevel["building"], refuse = refusePlainly): Site {
  const key = typeof named === "string" ? findBuilding(content, named, refuse) : named;
  const site =
    sites.get(key) ??
    new Site(
      "grid" in key ? key : openBuilding(key, (path, message) => refuse(["building", ...path], message)),
    );
  sites.set(key, site);
  return site;
}

/** Checks all that the schema cannot. */
export function surveyLevel(
  content: Content,
  level: FireLevel,
  refuse = refusePlainly,
): { site: Site; fires: Fire[] } {
  const site = siteOf(content, level.building, refuse);
  const checkTree = (path: FieldPath, tree: string | undefined): void => {
    if (tree === undefined || content.trees.has(tree)) return;
    refuseIfLeftOut(content, "bt", tree);
    refuse(
      ["building", ...path],
      `${unknownName("tree", tree, content.trees.keys())} A mod's trees need --content.`,
    );
  };
  const { groups, partner } = site.building.file;
  for (const [index, { tree }] of groups.entries()) checkTree(["groups", index, "tree"], tree);
  checkTree(["partner"], partner);
  const cutOff = describeCutOff(site);
  if (cutOff) refuse(["building"], cutOff);
  return { site, fires: site.lightAll(level.fires, (index, message) => refuse(["fires", index], message)) };
}

/** A building may be in parts, each with its own exits. Says so if one has people in it and no player. */
export function describeCutOff({ building, field }: Site): string | undefined {
  const { starts, groups, file } = building;
  field.fill(sourcesAt(starts), { targets: groups });
  const index = groups.findIndex((cell) => !field.reaches(cell));
  if (index < 0) return undefined;
  return `no player can get to the group at ${describePlace(file.groups[index].at)}. Join the parts of the building, or give it "starts" in each.`;
}

export function buildingIdOf({ building }: FireLevel): string {
  return typeof building === "string" ? building : building.id;
}

/** A drill is one stage, whose name tells it from any other drill. */
export function stagesOf(level: FireLevel): string[] {
  return [`${buildingIdOf(level)}-${shortHash([level.building, level.fires], 6)}`];
}
