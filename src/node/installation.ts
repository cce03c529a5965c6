import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The package's folder. This file is two levels below it, both as source and once built. */
export const PACKAGE_ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const GENERATED_FOLDER = join(PACKAGE_ROOT, "content", "generated");

export const SHIPPED_DEGREES = {
  generated: join(GENERATED_FOLDER, "degrees.json"),
  optimal: join(PACKAGE_ROOT, "content", "degrees.json"),
  human: join(PACKAGE_ROOT, "content", "degrees-human.json"),
};
