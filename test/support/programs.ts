import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The first of these programs on PATH. Without one, tests that need it skip loudly, or fail in CI. */
export function findProgram(names, override, advice) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = override
    ? [override]
    : names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = candidates.find((path) => existsSync(path));
  return found ?? skipLoudly(`${names[0]} was not found. ${advice}`);
}

export function skipLoudly(reason) {
  if (process.env.CI === "true") throw new Error(reason);
  process.stderr.write(`\n${"!".repeat(72)}\nSKIPPING TESTS: ${reason}\n${"!".repeat(72)}\n`);
  return undefined;
}
