import { z } from "zod";
import { type Components, components } from "./component-schemas.ts";
import { fileHeader, name } from "./fields.ts";
import { checkSchema, type JsonDocument, parseJson } from "./json.ts";
import { LIMITS } from "./limits.ts";
import { InputError, type SourceFile, unknownName } from "./problems.ts";

type Fields = Record<string, unknown>;

export interface Prefab {
  id: string;
  /** What it extends, the nearest first. */
  ancestors: string[];
  /** As written, with no defaults filled in. */
  components: Fields;
  /** For drawing it where it is no entity: on a wall, or as a player. */
  appearance: Pick<Components, "look" | "size">;
}

const header = {
  ...fileHeader,
  extends: name.optional().describe("A prefab whose components this one starts from"),
};

export const prefabSchema = components.extend(header);

/** The prefabs that every level uses without naming them. */
export const SHARED_PREFABS = { exit: "exit-gate", player: "adventurer" } as const;

/** A prefab's file, read but not yet joined to what it extends. */
export interface PrefabFile {
  id: string;
  extends?: string;
  document: JsonDocument;
}

export function readPrefab(file: SourceFile): PrefabFile {
  const document = parseJson(file);
  return { ...checkSchema(document, z.object(header)), document };
}

export function resolvePrefab(file: PrefabFile, files: ReadonlyMap<string, PrefabFile>): Prefab {
  const lineage = lineageOf(file, files);
  const merged = lineage.reduceRight((inherited, { document }) => {
    const written = Object.entries(document.value as Fields).filter(([key]) => !Object.hasOwn(header, key));
    return applyPrefab({ components: inherited }, Object.fromEntries(written));
  }, {});
  const { look, size } = checkSchema(file.document, components, merged);
  return {
    id: file.id,
    ancestors: lineage.slice(1).map(({ id }) => id),
    appearance: { look, size },
    components: merged,
  };
}

/** The prefab, then what it extends, and so on. */
function lineageOf(file: PrefabFile, files: ReadonlyMap<string, PrefabFile>): PrefabFile[] {
  const lineage = [file];
  const refuse = (message: string): never => {
    throw new InputError([file.document.problem(["extends"], message)]);
  };
  for (let id = file.extends; id !== undefined; id = lineage[lineage.length - 1].extends) {
    const parent = files.get(id) ?? refuse(unknownName("prefab", id, files.keys()));
    if (lineage.includes(parent))
      refuse(`goes round in a circle: ${[...lineage, parent].map((each) => each.id).join(" → ")}`);
    if (lineage.push(parent) > LIMITS.nesting) refuse(`extends more than ${LIMITS.nesting} deep`);
  }
  return lineage;
}

/** An entity's fields replace its prefab's one by one within each component; `null` drops a component. */
export function applyPrefab(prefab: Pick<Prefab, "components"> | undefined, entity: Fields): Fields {
  const inherited = prefab?.components ?? {};
  const merged = Object.entries({ ...inherited, ...entity }).map(([key, value]) => {
    const base = Object.hasOwn(inherited, key) ? inherited[key] : undefined;
    return [key, isRecord(base) && isRecord(value) ? { ...base, ...value } : value];
  });
  return Object.fromEntries(merged.filter(([, value]) => value !== null));
}

function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
