import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { checkSchema, parseJson } from "../../ecs/content/json.ts";
import { explainingFileErrors, fileProblem, readSourceFile, writeOutputFile } from "./files.ts";

/** Lists what was written, so that the next time can tell those files from the user's. */
const MANIFEST = ".tandem-files.json";

const withinFolder = z.string().regex(/^(\w+\/)?\.?\w[\w.-]*$/, "is not a file of this folder");
const manifestSchema = z.object({
  format: z.literal(1),
  files: z.array(z.tuple([withinFolder, z.string()])),
});

/**
 * Brings a folder up to date with these files, and removes those of the last time that are no longer wanted. A file
 * that the user has added or changed stays, and if one is in the way nothing is written without `force`.
 */
export function updateFolder(
  folder: string,
  files: ReadonlyMap<string, string | Buffer>,
  force?: boolean,
): void {
  if (existsSync(folder) && !statSync(folder).isDirectory()) throw fileProblem(folder, "is not a folder");
  const manifest = join(folder, MANIFEST);
  const before = existsSync(manifest)
    ? checkSchema(parseJson(readSourceFile(manifest)), manifestSchema).files
    : [];
  const after = [...files].map(([name, data]) => [name, hashOf(data)]);
  const isOurs = (name: string): boolean => {
    const path = join(folder, name);
    const hash = existsSync(path) && explainingFileErrors(path, "read", () => hashOf(readFileSync(path)));
    return !hash || [...before, ...after].some((entry) => entry[0] === name && entry[1] === hash);
  };
  const inTheWay = force ? undefined : [...files.keys()].find((name) => !isOurs(name));
  if (inTheWay)
    throw fileProblem(join(folder, inTheWay), "is yours, or has been edited. Add --force to replace it.");
  for (const [name, data] of files) writeOutputFile(join(folder, name), data, true);
  for (const [name] of before)
    if (!files.has(name) && isOurs(name)) rmSync(join(folder, name), { force: true });
  writeOutputFile(manifest, JSON.stringify({ format: 1, files: after }), true);
}

function hashOf(data: string | Buffer): string {
  return createHash("sha256").update(data).digest("hex");
}
