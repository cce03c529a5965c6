import { Command } from "commander";
import { type Content, isOwnKind, readsKind } from "../../../ecs/content/content.ts";
import { NOUNS } from "../../../ecs/content/left-out.ts";
import { collecting, quote } from "../../../ecs/content/problems.ts";
import { findGame, gameOfFile } from "../../../ecs/definitions/game-id.ts";
import { readSourceFile } from "../../node/files.ts";
import { loadFound, loadGameContent, noteOmissions } from "../../node/load-content.ts";
import { EXIT, note, print } from "../../node/output.ts";
import { gameOption, type ToolsEntry } from "../game-tools.ts";
import { gameThatReads } from "../modded-game.ts";
import { readNamedContent } from "../named-content.ts";
import { contentOption } from "../options.ts";

export function validateCommand(games: readonly ToolsEntry[]): Command {
  return new Command("validate")
    .argument("[path...]", "mod folders, content files, or level files (default: the built-in content)")
    .addOption(gameOption(games))
    .addOption(contentOption())
    .action((operand, options) => validate(games, operand, options));
}

async function validate(
  games: readonly ToolsEntry[],
  paths: string[],
  options: { game: string; content?: string[] },
): Promise<void> {
  const tools = await findGame(games, options.game).load();
  const { levels, ...found } = readNamedContent(tools, paths, options.content ?? []);
  const { kind } = found.files.find((file) => file.modded && isOwnKind(file.kind)) ?? {};
  const meant = kind && !readsKind(tools.game, kind) && (await gameThatReads(games, kind));
  if (meant) return validate(games, paths, { ...options, game: meant });
  const { content, problems, passedOver } = loadFound(tools.game, found);
  for (const other of games.filter(({ id }) => id !== options.game)) {
    const source = await other.load();
    collecting(problems, () => loadGameContent(source));
  }
  for (const path of levels) {
    const file = collecting(problems, () => readSourceFile(path));
    const owner = await (file && collecting(problems, () => gameOfFile(games, file)))?.load();
    if (file && owner)
      collecting(problems, () =>
        owner.readLevel(owner === tools ? content : loadGameContent(owner), file, 1),
      );
  }
  noteOmissions({ problems, passedOver });
  noteSharedIds(content);
  const allFinish = (await tools.playMods?.(content)) ?? true;
  if (problems.length > 0) {
    const failed = new Set(problems.map(({ file }) => file));
    note(`These do not load: ${[...failed].join(", ")}`);
    process.exitCode = EXIT.badInput;
    return;
  }
  if (!allFinish) process.exitCode = EXIT.failedCheck;
  const count = content.files.length + levels.length;
  const loaded = passedOver.length > 0 ? `${count} files load` : `All ${count} files load`;
  const verdict = allFinish ? "and agents finish every room" : "but agents got stuck";
  print(`${loaded}, the built-in ones included, ${verdict}.`);
  if (passedOver.length > 0)
    print(`The game would pass over ${passedOver.map(({ file }) => file).join(", ")}.`);
}

/** No mistake, but a surprise to someone who chose the id by chance. */
function noteSharedIds({ sources }: Content): void {
  const all = [...sources].map(([item, file]) => ({
    file,
    name: `${NOUNS[file.kind]} ${quote((item as { id: string }).id)}`,
  }));
  const builtIn = new Set(all.flatMap(({ file, name }) => (file.modded ? [] : name)));
  const shared = all.filter(({ file, name }) => file.modded && builtIn.has(name));
  const notes = shared.map(({ file, name }) => `note: ${file.path}: goes before the built-in ${name}.`);
  for (const text of new Set(notes)) note(text);
}
