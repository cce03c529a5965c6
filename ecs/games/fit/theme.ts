import { z } from "zod";
import type { Content, Prefab } from "../../content/content.ts";
import { color, fileHeader, name } from "../../content/fields.ts";
import { checkSchema, type FieldPath, parseJson } from "../../content/json.ts";
import { findContent } from "../../content/left-out.ts";
import { type Look, SURFACES } from "../../content/look-schema.ts";
import { InputError, quote, type SourceFile, unknownName } from "../../content/problems.ts";
import type { Play } from "./synthesis/items.ts";

/** The theme of a level that names none. */
const USUAL_THEMES: Record<Play, string> = { treasure: "backyard", robots: "moon-base" };

const finish = z.strictObject({ surface: z.enum(SURFACES), color });
const some = z.array(name).min(1).max(16);

const themeSchema = z.strictObject({
  ...fileHeader,
  sky: z.strictObject({ above: color, horizon: color, sun: color }),
  /** What is walked on, what lies outside the fences, and what stands over real furniture. */
  ground: finish,
  beyond: finish,
  cover: finish,
  pieces: z.strictObject({ fence: name, obstacles: some, toppings: some, backdrop: some }),
  items: z.strictObject({ piece: name, key: name, chest: name, robot: name }).partial().default({}),
});

/** What a theme's items are if it does not say. */
const USUAL_ITEMS = { piece: "puzzle-piece", key: "key", chest: "strongbox", robot: "robot" };

export type Finish = z.infer<typeof finish>;

/** A prefab that can be drawn. Its size is in metres. */
export interface Prop {
  prefab: Prefab;
  look: Look;
  size: readonly [number, number, number];
}

/** How a level looks. It changes no rule, and cannot make a level unsafe. */
export interface Theme extends Omit<z.infer<typeof themeSchema>, "pieces" | "items"> {
  pieces: { fence: Prop; obstacles: Prop[]; toppings: Prop[]; backdrop: Prop[] };
  items: Record<keyof typeof USUAL_ITEMS, Prop>;
}

export function parseTheme(file: SourceFile, prefabs: ReadonlyMap<string, Prefab>): Theme {
  const document = parseJson(file);
  const { pieces, items, ...rest } = checkSchema(document, themeSchema);
  const propOf = (id: string, ...path: FieldPath): Prop => {
    const prefab = prefabs.get(id);
    const { look, size } = prefab?.appearance ?? {};
    if (prefab && look && size) return { prefab, look, size };
    const message = prefab
      ? `${quote(id)} needs a "look" and a "size"`
      : unknownName("prefab", id, prefabs.keys());
    throw new InputError([document.problem(path, message)]);
  };
  const list = (key: "obstacles" | "toppings" | "backdrop"): Prop[] =>
    pieces[key].map((id, index) => propOf(id, "pieces", key, index));
  const item = (key: keyof typeof USUAL_ITEMS): Prop => propOf(items[key] ?? USUAL_ITEMS[key], "items", key);
  return {
    ...rest,
    pieces: {
      fence: propOf(pieces.fence, "pieces", "fence"),
      obstacles: list("obstacles"),
      toppings: list("toppings"),
      backdrop: list("backdrop"),
    },
    items: { piece: item("piece"), key: item("key"), chest: item("chest"), robot: item("robot") },
  };
}

export function themeOf(content: Content, level: { play: Play; theme?: string }): Theme {
  const id = level.theme ?? USUAL_THEMES[level.play];
  return findContent<Theme>(content, "themes", id);
}
