import { expect, test } from "vitest";
import { chunkSchema } from "../../ecs/content/chunk-schema.ts";
import { inline } from "../../ecs/content/edit-json.ts";
import { editorSchemas, toJsonSchema } from "../../ecs/content/json-schemas.ts";
import { LIMITS } from "../../ecs/content/limits.ts";
import { course } from "../../ecs/games/course/course.ts";
import { fire } from "../../ecs/games/fire/fire.ts";
import { fit } from "../../ecs/games/fit/fit.ts";
import { racket } from "../../ecs/games/racket/racket.ts";
import { content } from "../support/play.ts";

// These files are made from the schemas, the prefabs and the leaves: `npm run reference`.

const code = (text) => `\`${text}\``;
const table = (heading, rows) =>
  [heading, heading.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");

function typeOf(schema) {
  if (schema.$ref || schema.allOf) return "condition";
  if ("const" in schema) return code(inline(schema.const));
  if (schema.enum) return schema.enum.map(code).join(", ");
  if (schema.anyOf) return schema.anyOf.map(typeOf).join(" or ");
  if (Array.isArray(schema.items)) return `[${schema.items.map(typeOf).join(", ")}]`;
  if (schema.properties?.from) return "area";
  if (schema.type === "array") return `list of ${typeOf(schema.items)}`;
  return schema.pattern ? (schema.pattern.includes("#") ? "colour" : "name") : schema.type;
}

function fields({ properties = {}, required = [] }, prefix = "") {
  return Object.entries(properties).flatMap(([key, field]) => {
    const fallback = required.includes(key)
      ? "required"
      : field.default === undefined
        ? ""
        : code(inline(field.default));
    const inner = field.items?.properties ? field.items : field;
    const nested =
      typeOf(inner) === "object" ? fields(inner, `${prefix}${key}${inner === field ? "." : "[]."}`) : [];
    return [[code(prefix + key), typeOf(field), fallback, field.description ?? ""], ...nested];
  });
}

function referencePage() {
  const FIELD = ["Field", "Type", "Default", "Meaning"];
  const entity = toJsonSchema(course.mechanics.components.entitySchema);
  const components = Object.keys(course.mechanics.components.schema.shape).filter(
    (key) => entity.properties[key].type === "object",
  );
  const plain = {
    ...entity,
    properties: Object.fromEntries(
      Object.entries(entity.properties).filter(([key]) => !components.includes(key)),
    ),
  };
  const leaves = (kind, game = course) =>
    [...game.mechanics.leaves]
      .filter(([, leaf]) => leaf.kind === kind)
      .map(([name, { parameters, actor = "any", summary }]) => [
        code([name, ...parameters.map((each) => `"${each.name}"`)].join(", ")),
        actor,
        summary,
      ]);
  const prefabs = [...content.prefabs.values()].map(({ id, appearance, components }) => [
    code(id),
    appearance.size.join(" × "),
    Object.keys(components)
      .filter((key) => key !== "size")
      .join(", "),
  ]);
  return `${[
    "# Reference",
    "`npm run reference` makes this page, and the JSON Schemas in `content/`, from the code that checks content. Files are JSON with comments and trailing commas, in UTF-8, UTF-16 or Windows-1252.",
    "## A chunk",
    table(FIELD, fields(toJsonSchema(chunkSchema)).slice(1)),
    table(
      ["Tile (1 m)", "Meaning"],
      [
        ["`#` `.`", "Wall, floor"],
        ["`=`", "Bars, or on grass a low hedge: they block the way but not the view"],
        ["`~`", "A pit. A jump clears two tiles, not three"],
        ["`1` to `9`", "Floor raised by a third of a metre each. One is a stair; four cannot be jumped"],
        ["`X`, `E`", "The exit in the first row and the entrance in the last, 1 to 3 tiles wide"],
      ],
    ),
    "## Conditions",
    'A *selector* is an entity\'s name, prefab or tag; `exit` is the exit gate, and a trigger can accept `player`. A *condition* is a selector, which holds when the signals of all that it selects are on, or `{ "all": […] }`, `{ "any": […] }` or `{ "not": … }`. An *area* is `{ "from": [column, row], "to": [column, row] }`.',
    "## An entity",
    table(FIELD, fields(plain)),
    "An entity has at most one component with a signal, and at most one that moves it. One with no fields to set is written `{}`.",
    ...components.flatMap((key) => {
      const rows = fields(entity.properties[key]);
      return [
        `### ${code(key)}`,
        entity.properties[key].description,
        ...(rows.length > 0 ? [table(FIELD, rows)] : []),
      ];
    }),
    "## Prefabs",
    "A prefab's file has `format`, `id`, perhaps `extends`, and any of an entity's fields from `size` on.",
    table(["Prefab", "Size (m)", "Components"], prefabs),
    "## Tree leaves",
    "Every argument is a selector in double quotes. Conditions also serve in `while(…)` and `until(…)`.",
    table(["Action", "For", "What it does"], leaves("action")),
    table(["Condition", "For", "True when"], leaves("condition")),
    "## Leaves for fire drills",
    "These are for the [trees of fire drills](internals/fire-drills.md#trees), which can use no others.",
    table(["Action", "For", "What it does"], leaves("action", fire)),
    table(["Condition", "For", "True when"], leaves("condition", fire)),
    "## Leaves for real rooms",
    "These are for the two [trees of a fitted level](real-rooms.md#mods), which can use no others.",
    table(["Action", "For", "What it does"], leaves("action", fit)),
    table(["Condition", "For", "True when"], leaves("condition", fit)),
    "## Leaves for racket drills",
    "These are for the [agent's tree](racket-drills.md#mods), which can use no others.",
    table(["Action", "For", "What it does"], leaves("action", racket)),
    table(["Condition", "For", "True when"], leaves("condition", racket)),
    "## Limits",
    table(
      ["What", "At most"],
      [
        ["A chunk, prefab or tree file", `${LIMITS.contentFileBytes / 1024} KiB`],
        ["Any other file", `${LIMITS.dataFileBytes / 1024 ** 2} MiB`],
        ["Levels of nesting", LIMITS.nesting],
        ["Tiles along a side of a map", LIMITS.mapSide],
        ["Entities in a room", LIMITS.entitiesPerChunk],
        ["Nodes in a tree, counting its branches", LIMITS.treeNodes],
        ["Rooms in a level", LIMITS.roomsPerLevel],
        ["Levels of subfolders in a folder of content or recordings", LIMITS.folderDepth],
        ["Files and subfolders in such a folder", LIMITS.folderEntries],
      ],
    ),
    "Content names no files, and a link that leads out of a mod's folder is refused.",
  ].join("\n\n")}\n`;
}

test("the reference page is up to date", () =>
  expect(referencePage()).toMatchFileSnapshot("../../docs/reference.md"));

test.each(Object.entries(editorSchemas(course.mechanics.components)))("%s is up to date", (name, text) =>
  expect(text).toMatchFileSnapshot(`../../content/${name}`),
);
