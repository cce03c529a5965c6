import { EventEmitter } from "node:events";
import { normalize, sep } from "node:path";
import { collecting, formatProblem, type Problem } from "../../ecs/content/problems.ts";
import type { GameContent } from "../../ecs/definitions/game.ts";
import type { Measured } from "../../ecs/definitions/trials.ts";
import type { GameTools, ToolsEntry } from "../cli/game-tools.ts";
import {
  describeLeftOut,
  loadFound,
  noteOmissions,
  type OpenedContent,
  openContentFolders,
  readContentFolders,
} from "../node/load-content.ts";
import { note } from "../node/output.ts";
import type { ContentBundle } from "../page/content-bundle.ts";
import { bundleContent } from "./bundle-content.ts";
import { withLastGood } from "./last-good.ts";
import { watchMods } from "./watch-mods.ts";

/** Whatever works of the mod folders, kept up with them. A file that stops loading stays as it last did. */
export class LiveContent extends EventEmitter<{ change: [] }> {
  readonly folders: readonly string[];
  readonly #tools: GameTools;
  #opened: OpenedContent;
  #measured: readonly Measured[];
  #measuring = Promise.resolve();

  private constructor(
    tools: GameTools,
    folders: readonly string[],
    opened: OpenedContent,
    measured: readonly Measured[],
  ) {
    super();
    this.setMaxListeners(0);
    this.#tools = tools;
    this.folders = folders;
    this.#opened = opened;
    this.#measured = measured;
  }

  static async open(tools: GameTools, folders: readonly string[]): Promise<LiveContent> {
    const opened = openContentFolders(tools, folders);
    const measured = await tools.figures?.measure(opened.content, { packs: tools.figures.servedPacks });
    return new LiveContent(tools, folders, opened, measured ?? []);
  }

  /** Each game's. The mods are for the first of these. */
  static async openAll(games: readonly ToolsEntry[], mods: readonly string[] = []): Promise<LiveContent[]> {
    const contents: LiveContent[] = [];
    for (const entry of games)
      contents.push(await LiveContent.open(await entry.load(), entry === games[0] ? mods : []));
    return contents;
  }

  get content(): GameContent {
    return this.#opened.content;
  }

  get bundle(): ContentBundle {
    const bundle = bundleContent(this.#tools, this.content, this.#measured, this.folders);
    if (this.folders.length === 0) return bundle;
    const withinMod = (text: string): string =>
      this.folders.reduce((rest, folder) => rest.replaceAll(normalize(folder + sep), ""), text);
    const lines = this.#opened.problems.map(formatProblem);
    if (this.content.leftOut.length > 0) lines.push(`Left out: ${describeLeftOut(this.content)}`);
    return { ...bundle, live: { problems: withinMod(lines.join("\n")) } };
  }

  watch(): void {
    if (this.folders.length === 0) return;
    watchMods(this.folders, () => this.reload());
    // Something may have been saved while the rooms were being measured.
    this.reload();
  }

  reload(): void {
    const problems: Problem[] = [];
    const opened = collecting(problems, () => this.#read()) ?? { ...this.#opened, problems };
    if (stateOf(opened) === stateOf(this.#opened)) return;
    const { content } = opened;
    this.#opened = opened;
    noteOmissions(opened);
    note(
      opened.problems.length === 0
        ? "Reloaded the content."
        : "Reloaded the rest. A file with a mistake is served as it last worked, or else left out.",
    );
    const { figures } = this.#tools;
    this.#measured = figures?.known(content, { packs: figures.servedPacks }) ?? [];
    this.#measuring = this.#measuring.then(() => this.#measure(content));
    this.emit("change");
  }

  #read(): OpenedContent {
    const found = readContentFolders(this.#tools, this.folders);
    const latest = loadFound(this.#tools.game, found);
    return { ...latest, content: withLastGood(latest.content, found.files, this.content) };
  }

  /** One at a time, and only if nothing newer has been saved meanwhile. */
  async #measure(content: GameContent): Promise<void> {
    const { figures } = this.#tools;
    if (!figures || content !== this.content) return;
    const measured = await figures.measure(content, { packs: figures.servedPacks, inBackground: true });
    if (content !== this.content) return;
    this.#measured = measured;
    this.emit("change");
  }
}

function stateOf({ content, problems, passedOver }: OpenedContent): string {
  return JSON.stringify([content.files, content.leftOut.map(({ file }) => file), problems, passedOver]);
}
