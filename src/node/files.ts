import { existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { getSystemErrorMap } from "node:util";
import { LIMITS } from "../../ecs/content/limits.ts";
import { InputError, type SourceFile } from "../../ecs/content/problems.ts";
import { decodeText } from "../text/decode.ts";
import { writeAtomically } from "./write-atomically.ts";

/** Reads a user's text file, however their editor encoded it. */
export function readSourceFile(path: string, maxBytes: number = LIMITS.dataFileBytes): SourceFile {
  return explainingFileErrors(path, "read", () => {
    const stats = statSync(path);
    if (!stats.isFile()) throw fileProblem(path, "is not a file");
    if (stats.size > maxBytes) throw fileProblem(path, `is over the limit of ${maxBytes / 1024} KiB`);
    return { path, text: decodeText(path, readFileSync(path)) };
  });
}

/** Call before long work, so that a refusal loses nothing. */
export function checkWritable(path: string, force: boolean | undefined): void {
  if (!existsSync(path)) return;
  if (!statSync(path).isFile()) throw fileProblem(path, "is not a file");
  if (!force) throw fileProblem(path, "already exists. Add --force to replace it.");
}

/** Writes all of the data or none of it. */
export function writeOutputFile(path: string, data: string | Buffer, force: boolean | undefined): void {
  checkWritable(path, force);
  explainingFileErrors(path, "write", () => {
    mkdirSync(dirname(path), { recursive: true });
    writeAtomically(path, data);
  });
}

export function explainingFileErrors<T>(path: string, verb: string, attempt: () => T): T {
  try {
    return attempt();
  } catch (error) {
    const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
    throw cause ? fileProblem(path, `cannot ${verb} it: ${cause}`) : error;
  }
}

export function fileProblem(file: string, message: string): InputError {
  return new InputError([{ file, message }]);
}
