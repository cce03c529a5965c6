import { readdirSync, realpathSync } from "node:fs";
import { isAbsolute, join, relative } from "node:path";
import { LIMITS } from "../../ecs/content/limits.ts";
import {
  CONTENT_KINDS,
  type Content,
  type ContentFile,
  type ContentKind,
  loadContent,
} from "../../ecs/content/load-content.ts";
import { collecting, InputError, type Problem } from "../../ecs/content/problems.ts";
import { explainingFileErrors, fileProblem, readSourceFile } from "./files.ts";
import { GENERATED_FOLDER, PACKAGE_ROOT } from "./installation.ts";

/** The built-in content together with any mods, checked. */
export function loadContentFolders(modFolders: readonly string[] = []): Content {
  return loadContent(readContentFiles(modFolders));
}

export function readContentFiles(modFolders: readonly string[]): ContentFile[] {
  const problems: Problem[] = [];
  const builtIn = [
    ...CONTENT_KINDS.flatMap((kind) =>
      readKind(PACKAGE_ROOT, join(PACKAGE_ROOT, kind === "bt" ? "" : "content", kind), kind, problems),
    ),
    ...readMod(GENERATED_FOLDER, problems),
  ].map((file) => ({ ...file, path: relative(PACKAGE_ROOT, file.path).replaceAll("\\", "/") }));
  const mods = withoutRepeats(modFolders)
    .flatMap((folder) => readMod(folder, problems))
    .map((file) => ({ ...file, modded: true }));
  if (problems.length > 0) throw new InputError(problems);
  return [...builtIn, ...mods];
}

/** The kind of content that a folder of this name holds, in any letter case. */
export function kindOfFolder(name: string): ContentKind | undefined {
  return CONTENT_KINDS.find((kind) => kind === name.toLowerCase());
}

function withoutRepeats(folders: readonly string[]): string[] {
  const real = folders.map((folder) => explainingFileErrors(folder, "read", () => realpathSync(folder)));
  return folders.filter((_, index) => real.indexOf(real[index]) === index);
}

function readMod(folder: string, problems: Problem[]): ContentFile[] {
  const names = list(folder);
  if (
    names.some((name) => /\.(jsonc?|mdsl)$/i.test(name) && !name.includes(".schema.")) &&
    !names.some(kindOfFolder)
  ) {
    throw fileProblem(folder, "is not a mod folder: it has no chunks/, prefabs/ or bt/ in it");
  }
  return names.flatMap((name) => {
    const kind = kindOfFolder(name);
    return kind ? readKind(folder, join(folder, name), kind, problems) : [];
  });
}

function readKind(root: string, folder: string, kind: ContentKind, problems: Problem[]): ContentFile[] {
  const extension = kind === "bt" ? /\.mdsl$/i : /\.jsonc?$/i;
  const names = list(folder).filter((name) => extension.test(name) && !name.startsWith("."));
  const read = (path: string): ContentFile => {
    checkInside(root, path);
    return { kind, ...readSourceFile(path, LIMITS.contentFileBytes) };
  };
  return names.flatMap((name) => collecting(problems, () => read(join(folder, name))) ?? []);
}

/** Content is served to browsers, so a link must not bring in a file from elsewhere. */
function checkInside(root: string, path: string): void {
  const way = explainingFileErrors(path, "read", () => relative(realpathSync(root), realpathSync(path)));
  if (/^\.\.[\\/]/.test(way) || isAbsolute(way))
    throw fileProblem(path, "links to a file outside its folder");
}

function list(folder: string): string[] {
  return explainingFileErrors(folder, "read", () => readdirSync(folder).sort());
}
