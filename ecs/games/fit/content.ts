import { checkSchema, parseJson } from "../../content/json.ts";
import { claimedId } from "../../content/left-out.ts";
import { InputError, type Problem, quote, type SourceFile, unknownName } from "../../content/problems.ts";
import type { TreeDefinition } from "../../content/tree-definition.ts";
import type { Mechanic, MechanicSet } from "../../definitions/mechanic.ts";
import { useMechanics } from "../../mechanics/index.ts";
import { mindFences } from "./agents/find-way.ts";
import { PLAYER_LEAVES } from "./agents/player-leaves.ts";
import { takePosture } from "./agents/posture.ts";
import { ROBOT_LEAVES } from "./agents/robot-leaves.ts";
import { type FitPreset, presetSchema } from "./level.ts";
import { readSpace, type Space } from "./spaces/space.ts";
import { parseTheme } from "./theme.ts";

/** The ids of the trees in `bt/fit/`, by whose they are. A mod's tree with one of them takes its place. */
const TREES = { player: "player", enemy: "robot" } as const;

/** A player walks on their own legs, and an agent plays as one who does. */
const walking: Mechanic = {
  components: [],
  systems: {},
  reflex(agent) {
    mindFences(agent);
    takePosture(agent);
  },
  hooks: {
    isReal: (world, character) => world.components.Player.has(character),
    treeOf: (world, character) => (world.components.Player.has(character) ? TREES.player : TREES.enemy),
  },
};

/** The common leaves are left out, since they need a room. */
const mechanics: MechanicSet = {
  ...useMechanics([walking]),
  leaves: new Map(Object.entries({ ...PLAYER_LEAVES, ...ROBOT_LEAVES })),
};

function checkTree({ id, calls }: TreeDefinition): Problem[] {
  return calls.flatMap(({ name, leaf, place }) => {
    const own = TREES[leaf.actor as keyof typeof TREES];
    return own === id ? [] : { ...place, message: `${quote(name)} is for ${own}.mdsl only` };
  });
}

function parsePreset(
  file: SourceFile,
  _curves: Iterable<string>,
  _packs: Iterable<string>,
  themeIds: Iterable<string>,
): FitPreset {
  const document = parseJson(file);
  const preset = checkSchema(document, presetSchema);
  const themes = [...themeIds];
  if (preset.theme && !themes.includes(preset.theme))
    throw new InputError([document.problem(["theme"], unknownName("theme", preset.theme, themes))]);
  return preset;
}

function parseSpace(file: SourceFile): Space & { id: string } {
  const space = readSpace(file);
  return { ...space, id: space.file.id ?? claimedId({ ...file, kind: "spaces" }) };
}

/** How the files in `content/fit/` and `bt/fit/`, and a mod's for this game, are read. */
export const FIT_RULES = {
  id: "fit",
  mechanics,
  parsePreset,
  parseSpace,
  parseTheme,
  practice: "lounge",
  checkTree,
};
