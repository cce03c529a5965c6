import { checkSchema, type FieldPath, parseJson } from "../../../content/json.ts";
import { InputError, type Problem, problemAt, type SourceFile } from "../../../content/problems.ts";
import { type Building, openBuilding, openFloor } from "./building.ts";
import { type BuildingFile, buildingSchema } from "./building-file.ts";

/** Exits and groups that take the place of a building's own. */
export type Overrides = Partial<Pick<BuildingFile, "exits" | "groups">>;

const FLAGS: Record<string, string> = { exits: "--exit", groups: "--group" };

/** A file's contents, and how to point at a mistake in them. */
interface Written {
  building: BuildingFile;
  problem(path: FieldPath, message: string, offset?: number): Problem;
}

/** Reads a building file, bare WKT, or the bare rows of a map. */
export function readBuilding(file: SourceFile, overrides: Overrides = {}): Building {
  const { building, problem } = readWritten(file);
  return openBuilding({ ...building, ...overrides }, (path, message, offset) => {
    const field = String(path[0]);
    throw new InputError([
      field in overrides ? { file: file.path, field: FLAGS[field], message } : problem(path, message, offset),
    ]);
  });
}

/** As `readBuilding`, but only the floor is checked, so that exits can be placed on it afterwards. */
export function readUnfinishedBuilding(file: SourceFile): BuildingFile {
  const { building, problem } = readWritten(file);
  openFloor(building, (...mistake) => {
    throw new InputError([problem(...mistake)]);
  });
  return building;
}

function readWritten(file: SourceFile): Written {
  if (/\.jsonc?$/i.test(file.path) || /^\s*(\{|\/[/*])/.test(file.text)) {
    const document = parseJson(file);
    if (/"routes"\s*:/.test(file.text))
      throw new InputError([
        { file: file.path, message: 'is a level. Give a building, such as what its "building" holds.' },
      ]);
    return { building: checkSchema(document, buildingSchema), problem: document.problem };
  }
  const stem = file.path.replace(/^.*[\\/]|\.[^.]*$/g, "").toLowerCase();
  const id =
    stem
      .replace(/[^a-z0-9]+/g, "-")
      .slice(0, 64)
      .replace(/^-|-$/g, "") || "building";
  const isWkt = /\.wkt(\.txt)?$/i.test(file.path) || /\(|polygon/i.test(file.text);
  if (isWkt) {
    return {
      building: buildingSchema.parse({ format: 1, id, walkable: file.text }),
      problem: (_, message, offset) =>
        offset ? problemAt(file, offset, message) : { file: file.path, message },
    };
  }
  const lines = file.text.split(/\r\n?|\n/).map((line) => line.trimEnd());
  const first = lines.findIndex(Boolean);
  if (first < 0) throw new InputError([{ file: file.path, message: "is empty" }]);
  while (lines.at(-1) === "") lines.pop();
  return {
    building: buildingSchema.parse({ format: 1, id, map: lines.slice(first) }),
    problem: ([field, row], message) => ({
      file: file.path,
      line: field === "map" ? first + Number(row) + 1 : undefined,
      message,
    }),
  };
}
