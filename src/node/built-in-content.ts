import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import type { ContentFile, ContentRules } from "../../ecs/content/content.ts";
import { loadLayer } from "../../ecs/content/load-content.ts";
import { InputError } from "../../ecs/content/problems.ts";
import { PACKAGE_ROOT } from "./installation.ts";
import { type ContentSource, noteOmissions } from "./load-content.ts";
import { type Found, readKind, readMod } from "./read-mod.ts";

const CONTENT = join(PACKAGE_ROOT, "content");

/**
 * A game whose files are in `content/<id>/` and `bt/<id>/`. It also gets the common profiles, and every common prefab
 * whose components it has. One that `usesCurves` gets the common curves too.
 */
export function builtInSource<G extends ContentRules & { id: string }>(
  game: G,
  root: string = PACKAGE_ROOT,
): ContentSource<G> {
  const [folder, trees] = ["content", "bt"].map((top) => join(root, top, game.id));
  const read = (found: Found): void => {
    readKind(CONTENT, join(CONTENT, "prefabs"), "prefabs", found);
    found.files = [...loadLayer(game, found.files).files];
    readKind(CONTENT, join(CONTENT, "profiles"), "profiles", found);
    if (game.usesCurves) readKind(CONTENT, join(CONTENT, "curves"), "curves", found);
    if (existsSync(trees)) readKind(trees, trees, "bt", found);
    readMod(folder, found);
  };
  return { game, readBuiltInFiles: () => gatherBuiltIn(read), builtInFolders: [folder, trees] };
}

/** The files that `read` finds, with paths that are the same on every machine. */
export function gatherBuiltIn(read: (found: Found) => void): ContentFile[] {
  const found: Found = { files: [], problems: [], passedOver: [] };
  read(found);
  if (found.problems.length > 0) throw new InputError(found.problems);
  noteOmissions(found);
  return found.files.map((file) => ({
    ...file,
    path: relative(PACKAGE_ROOT, file.path).replaceAll("\\", "/"),
  }));
}
