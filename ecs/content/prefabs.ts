import { type Components, components } from "./component-schemas.ts";
import { fileHeader } from "./fields.ts";
import { checkSchema, parseJson } from "./json.ts";
import type { SourceFile } from "./problems.ts";

type Fields = Record<string, unknown>;

export interface Prefab {
  id: string;
  /** As written, with no defaults filled in. */
  components: Fields;
  /** For drawing it where it is no entity: on a wall, or as a player. */
  appearance: Pick<Components, "look" | "size">;
}

const prefabSchema = components.extend(fileHeader);

/** The prefabs that every level uses without naming them. */
export const SHARED_PREFABS = { exit: "exit-gate", player: "adventurer" } as const;

export function parsePrefab(file: SourceFile): Prefab {
  const document = parseJson(file);
  const { id, look, size } = checkSchema(document, prefabSchema);
  const written = Object.entries(document.value as Fields);
  return {
    id,
    appearance: { look, size },
    components: Object.fromEntries(written.filter(([key]) => !(key in fileHeader))),
  };
}

/** An entity's fields replace its prefab's one by one within each component; `null` drops a component. */
export function applyPrefab(prefab: Prefab | undefined, entity: Fields): Fields {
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
