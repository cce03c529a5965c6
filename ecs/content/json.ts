import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
  visit,
} from "jsonc-parser";
import type { z } from "zod";
import { LIMITS } from "./limits.ts";
import { InputError, type Problem, problemAt, quote, type SourceFile, unknownName } from "./problems.ts";

/** From one check. More than this means the wrong file, not a list to work through. */
const MAX_PROBLEMS = 50;

export type FieldPath = readonly PropertyKey[];

/** Parsed JSON that remembers where each value stood. */
export interface JsonDocument {
  value: unknown;
  /** A problem at `path`, or at its nearest ancestor that the file has. */
  problem(path: FieldPath, message: string): Problem;
}

/** Parses JSON with comments and trailing commas. */
export function parseJson(file: SourceFile): JsonDocument {
  checkStructure(file);
  const errors: ParseError[] = [];
  const root = parseTree(file.text, errors, { allowTrailingComma: true });
  if (!root || errors.length > 0) {
    const [{ error, offset }] = errors;
    const cause = printParseErrorCode(error).replace(/(?<=.)([A-Z])/g, " $1");
    throw new InputError([problemAt(file, offset, `not valid JSON: ${cause.toLowerCase()}`)]);
  }
  return {
    value: getNodeValue(root),
    problem: (path, message) => ({
      ...problemAt(file, nearestNode(root, path).offset, message),
      field: formatPath(path) || undefined,
    }),
  };
}

/** Checks `value`, which stands at `base` in the document, and throws every mismatch at once. */
export function checkSchema<T>(
  document: JsonDocument,
  schema: z.ZodType<T>,
  value: unknown = document.value,
  base: FieldPath = [],
): T {
  const result = schema.safeParse(value, { error: describeIssue });
  if (result.success) return result.data;
  throw new InputError(
    result.error.issues
      .flatMap((issue) => {
        const path = [...base, ...issue.path];
        if (issue.code !== "unrecognized_keys") return document.problem(path, issue.message);
        return issue.message
          .split("\n")
          .map((message, index) => document.problem([...path, issue.keys[index]], message));
      })
      .slice(0, MAX_PROBLEMS),
  );
}

function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === "unrecognized_keys") {
    const known = Object.keys((issue.inst as z.ZodObject | undefined)?.shape ?? {});
    return issue.keys
      .slice(0, MAX_PROBLEMS)
      .map((key) => unknownName("key", key, known))
      .join("\n");
  }
  if (issue.input === undefined) return "is missing";
  if (issue.code === "invalid_type" && issue.expected === "object")
    return "write it in braces, or as {} for the defaults";
  if (issue.code === "too_small" && issue.minimum === 1 && issue.origin !== "number")
    return "must not be empty";
  if (issue.code === "invalid_value" && issue.path?.at(-1) === "format") {
    if (typeof issue.input !== "number") return "write it as a number, without quotes";
    return `this version of Tandem reads format ${issue.values.join(" and ")} only`;
  }
  return undefined;
}

/** Refuses deep nesting before it can exhaust the stack, and keys that would silently replace others. */
function checkStructure(file: SourceFile): void {
  const keysByDepth: Set<string>[] = [];
  const open = (offset: number): void => {
    if (keysByDepth.push(new Set()) <= LIMITS.nesting) return;
    throw new InputError([problemAt(file, offset, `nested more than ${LIMITS.nesting} levels deep`)]);
  };
  const close = (): void => void keysByDepth.pop();
  visit(file.text, {
    onObjectBegin: open,
    onArrayBegin: open,
    onObjectEnd: close,
    onArrayEnd: close,
    onObjectProperty(key, offset) {
      const keys = keysByDepth[keysByDepth.length - 1];
      if (keys.has(key)) throw new InputError([problemAt(file, offset, `${quote(key)} is given twice`)]);
      keys.add(key);
    },
  });
}

function nearestNode(root: Node, path: FieldPath): Node {
  for (let length = path.length; length > 0; length--) {
    const node = findNodeAtLocation(root, path.slice(0, length) as (string | number)[]);
    if (node) return node;
  }
  return root;
}

function formatPath(path: FieldPath): string {
  const parts = path.map((part) => {
    if (typeof part === "number") return `[${part}]`;
    return /^[\w$-]{1,60}$/.test(String(part)) ? `.${String(part)}` : `[${quote(String(part))}]`;
  });
  return parts.join("").replace(/^\./, "");
}
