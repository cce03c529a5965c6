import { createRequire } from "node:module";
import type writeFileAtomic from "write-file-atomic";

/** Loads its library only when called, since most runs write nothing. */
export function writeAtomically(
  path: string,
  data: string | Buffer,
  options?: writeFileAtomic.Options,
): void {
  const library: typeof writeFileAtomic = createRequire(import.meta.url)("write-file-atomic");
  library.sync(path, data, options);
}
