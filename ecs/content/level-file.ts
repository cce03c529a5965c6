import type { z } from "zod";
import { checkSchema, type FieldPath, type JsonDocument, parseJson } from "./json.ts";
import { InputError, type SourceFile } from "./problems.ts";

export interface LevelFile {
  document: JsonDocument;
  refuse(path: FieldPath, message: string): never;
}

/** Begins to read a level whose field `place` is either the id of where it is played, or that place's whole file. */
export function openLevelFile(file: SourceFile, place: string, placeSchema: z.ZodType): LevelFile {
  const document = parseJson(file);
  const refuse = (path: FieldPath, message: string): never => {
    throw new InputError([document.problem(path, message)]);
  };
  const written = document.value as Record<string, unknown> | null;
  if (Array.isArray(written?.levels))
    refuse(["levels"], "is a list of levels. Write each to a file, with --out.");
  // First, since a choice of two shapes could not say which field is wrong.
  if (typeof written?.[place] === "object") checkSchema(document, placeSchema, written[place], [place]);
  return { document, refuse };
}
