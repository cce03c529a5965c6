import { applyEdits, type JSONPath, modify, parse, stripComments } from "jsonc-parser";

const LINE_WIDTH = 150;

/** Sets one value, or with `undefined` removes it. A file with comments keeps them and its own layout. */
export function editJson(text: string, path: JSONPath, value: unknown): string {
  const edited = applyEdits(text, modify(text, path, value, {}));
  return stripComments(text) === text
    ? formatContent(parse(edited, [], { allowTrailingComma: true }))
    : edited;
}

/** A line for each key, and for each row of a map or entity of a room. */
export function formatContent(value: object): string {
  const fields = Object.entries(value).map(([key, field]) => {
    const listed =
      Array.isArray(field) &&
      field.length > 0 &&
      (key === "map" || key === "entities" || inline(field).length > LINE_WIDTH);
    const text = listed ? `[\n${field.map((item) => `    ${inline(item)}`).join(",\n")}\n  ]` : inline(field);
    return `  ${JSON.stringify(key)}: ${text}`;
  });
  return `{\n${fields.join(",\n")}\n}\n`;
}

export function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const fields = Object.entries(value).flatMap(([key, field]) =>
    field === undefined ? [] : `${JSON.stringify(key)}: ${inline(field)}`,
  );
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
}
