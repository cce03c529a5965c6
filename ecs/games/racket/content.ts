import { checkSchema, parseJson } from "../../content/json.ts";
import { InputError, type SourceFile, unknownName } from "../../content/problems.ts";
import type { Mechanic, MechanicSet } from "../../definitions/mechanic.ts";
import { useMechanics } from "../../mechanics/index.ts";
import { moveArm } from "./agents/arm.ts";
import { RACKET_LEAVES } from "./agents/leaves.ts";
import { type Court, courtSchema } from "./court.ts";
import { presetSchema, type RacketPreset, USUAL_COURT } from "./level.ts";
import { envelopeOf } from "./synthesis/envelope.ts";

/** A player stands on their own legs, and an agent plays as one who does. */
const standing: Mechanic = {
  components: [],
  systems: {},
  reflex: moveArm,
  hooks: { isReal: () => true, treeOf: () => "player" },
};

/** The common leaves are left out, since they need a room. */
const mechanics: MechanicSet = {
  ...useMechanics([standing]),
  leaves: new Map(Object.entries(RACKET_LEAVES)),
};

/** What is wrong with a court that its schema cannot say, if anything. */
export function faultOfCourt(court: Court): [path: string[], message: string] | undefined {
  const gap = envelopeOf(court).findGap();
  if (gap !== undefined)
    return [
      ["ranges", "speed"],
      `at ${gap.toFixed(1)} m/s the machine cannot clear the net and bounce a ball across the player's half, ${court.nearest} m or more past it`,
    ];
  return court.stance < court.table.length / 2 && court.table.height > 0
    ? [["stance"], "puts the player inside the table"]
    : undefined;
}

function parseCourt(file: SourceFile): Court {
  const document = parseJson(file);
  const court = checkSchema(document, courtSchema);
  const fault = faultOfCourt(court);
  if (fault) throw new InputError([document.problem(...fault)]);
  return court;
}

function parsePreset(
  file: SourceFile,
  curveIds: Iterable<string>,
  _packs: Iterable<string>,
  courtIds: Iterable<string>,
): RacketPreset {
  const document = parseJson(file);
  const preset = checkSchema(document, presetSchema);
  const check = (path: string[], id: string | undefined, known: string[]): void => {
    if (id && !known.includes(id))
      throw new InputError([document.problem(path, unknownName(path[path.length - 1], id, known))]);
  };
  check(["court"], preset.court, [...courtIds]);
  check(["workout", "curve"], preset.workout?.curve, [...curveIds]);
  return preset;
}

/** How the files in `content/racket/` and `bt/racket/`, and a mod's for this game, are read. */
export const RACKET_RULES = {
  id: "racket",
  mechanics,
  parsePreset,
  parseCourt,
  usesCurves: true,
  practice: USUAL_COURT,
};
