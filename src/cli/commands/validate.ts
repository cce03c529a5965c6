import { statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { Command } from "commander";
import { parseLevel } from "../../../ecs/synthesis/level.ts";
import { explainingFileErrors, readSourceFile } from "../../node/files.ts";
import { kindOfFolder, loadContentFolders } from "../../node/load-content.ts";
import { measureContent, shippedDegrees } from "../../node/measured-degrees.ts";
import { EXIT, formatFigure, print } from "../../node/output.ts";
import { contentOption } from "../options.ts";

export function validateCommand(): Command {
  return new Command("validate")
    .description("check content and level files, and have agents play any new rooms")
    .argument("[path...]", "mod folders, files in them, or level files (default: the built-in content)")
    .addOption(contentOption())
    .action(validate);
}

/** The mod that a path is or lies in. A file is checked with its whole mod, since it depends on the rest. */
function modFolderOf(path: string): string | undefined {
  const isFolder = explainingFileErrors(path, "read", () => statSync(path).isDirectory());
  const folder = isFolder ? path : dirname(path);
  if (kindOfFolder(basename(resolve(folder)))) return `${folder}/..`;
  return isFolder ? path : undefined;
}

async function validate(paths: string[], options: { content?: string[] }): Promise<void> {
  const content = loadContentFolders([
    ...(options.content ?? []),
    ...paths.flatMap((path) => modFolderOf(path) ?? []),
  ]);
  const levels = paths.filter((path) => modFolderOf(path) === undefined);
  for (const path of levels) parseLevel(readSourceFile(path), content.chunks.keys());
  const shipped = new Set(shippedDegrees(content).map(({ id }) => id));
  const measured = await measureContent(content);
  for (const { id, degree, category, completed, trials } of measured.filter(({ id }) => !shipped.has(id))) {
    print(
      `${id}: agents finished ${completed} of ${trials} trials; degree ${formatFigure(degree, 2)}, ${category ?? "no category"}`,
    );
    if (completed < trials) process.exitCode = EXIT.failedCheck;
  }
  const verdict = process.exitCode ? "but agents got stuck" : "and agents finish every room";
  print(`All ${content.files.length + levels.length} files load, the built-in ones included, ${verdict}.`);
}
