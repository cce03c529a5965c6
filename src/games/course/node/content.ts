import { dirname, join } from "node:path";
import type { ContentFile } from "../../../../ecs/content/content.ts";
import { CONTENT_KINDS, isOwnKind } from "../../../../ecs/content/content.ts";
import type { CourseContent } from "../../../../ecs/games/course/content.ts";
import { course } from "../../../../ecs/games/course/course.ts";
import { gatherBuiltIn } from "../../../node/built-in-content.ts";
import { PACKAGE_ROOT } from "../../../node/installation.ts";
import type { ContentSource } from "../../../node/load-content.ts";
import { loadGameContent } from "../../../node/load-content.ts";
import { readKind, readMod } from "../../../node/read-mod.ts";
import { DUETS_FOLDER, GENERATED_FOLDER } from "./folders.ts";
import { readPrebuilt } from "./prebuilt-catalogue.ts";

export const COURSE_SOURCE: ContentSource<typeof course> = {
  game: course,
  readBuiltInFiles,
  isAsBuilt: () => readPrebuilt() !== undefined,
  builtInFolders: [PACKAGE_ROOT, dirname(GENERATED_FOLDER), GENERATED_FOLDER, DUETS_FOLDER],
};

/** The built-in content together with whatever works of any mods. The rest is named on standard error. */
export function loadContentFolders(modFolders?: readonly string[]): CourseContent {
  return loadGameContent(COURSE_SOURCE, modFolders);
}

function readBuiltInFiles(): ContentFile[] {
  const files = gatherBuiltIn((found) => {
    for (const kind of CONTENT_KINDS.filter((each) => !isOwnKind(each)))
      readKind(PACKAGE_ROOT, join(PACKAGE_ROOT, kind === "bt" ? "" : "content", kind), kind, found);
    for (const pack of [GENERATED_FOLDER, DUETS_FOLDER]) readMod(pack, found);
  });
  // Each folder in bt/ is another game's.
  return files.filter(({ path }) => !/^bt\/.*\//.test(path));
}
