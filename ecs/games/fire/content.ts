import type { Content } from "../../content/content.ts";
import { checkSchema, parseJson } from "../../content/json.ts";
import type { SourceFile } from "../../content/problems.ts";
import { useMechanics } from "../../mechanics/index.ts";
import { readBuilding } from "./buildings/read-building.ts";
import { type DrillPreset, presetSchema } from "./synthesis/targets.ts";

/** How the files in `content/fire/`, and a mod's for fire drills, are read. */
export const FIRE_RULES = {
  id: "fire",
  mechanics: useMechanics([]),
  parsePreset: (file: SourceFile): DrillPreset => checkSchema(parseJson(file), presetSchema),
  parseBuilding: readBuilding,
};

export type FireContent = Content<typeof FIRE_RULES>;
