import { EventEmitter } from "node:events";
import { existsSync, type FSWatcher, readdirSync, watch } from "node:fs";
import { join, normalize, sep } from "node:path";
import type { Content } from "../../ecs/content/load-content.ts";
import { collecting, InputError, type Problem } from "../../ecs/content/problems.ts";
import type { Measured } from "../../ecs/measurement/degrees.ts";
import type { ContentBundle } from "../game/content-bundle.ts";
import { kindOfFolder, loadContentFolders } from "../node/load-content.ts";
import { knownDegrees, measureContent } from "../node/measured-degrees.ts";
import { note } from "../node/output.ts";
import { bundleContent, SERVED } from "./bundle-content.ts";

/** Milliseconds of quiet after a save. Editors write a file in several steps. */
const SETTLE = 150;

/** The content as last loaded without a mistake, kept up with the mod folders. */
export class LiveContent extends EventEmitter<{ change: [] }> {
  readonly folders: readonly string[];
  #content: Content;
  #measured: readonly Measured[];
  #problems: readonly Problem[] = [];
  #measuring = Promise.resolve();

  private constructor(folders: readonly string[], content: Content, measured: readonly Measured[]) {
    super();
    this.setMaxListeners(0);
    this.folders = folders;
    this.#content = content;
    this.#measured = measured;
  }

  static async open(folders: readonly string[]): Promise<LiveContent> {
    const content = loadContentFolders(folders);
    return new LiveContent(folders, content, await measureContent(content, SERVED));
  }

  get content(): Content {
    return this.#content;
  }

  get bundle(): ContentBundle {
    const bundle = bundleContent(this.#content, this.#measured);
    if (this.folders.length === 0) return bundle;
    const withinMod = (text: string): string =>
      this.folders.reduce((rest, folder) => rest.replaceAll(normalize(folder + sep), ""), text);
    return { ...bundle, live: { problems: withinMod(new InputError(this.#problems).message) } };
  }

  watch(): void {
    let timer: NodeJS.Timeout | undefined;
    const changed = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => this.reload(), SETTLE);
    };
    for (const folder of this.folders) watchFolder(folder, changed);
  }

  reload(): void {
    const problems: Problem[] = [];
    const content = collecting(problems, () => loadContentFolders(this.folders));
    const unchanged =
      JSON.stringify([content?.files, problems]) === JSON.stringify([this.#content.files, this.#problems]);
    if (unchanged) return;
    this.#problems = problems;
    note(
      content
        ? "Reloaded the content."
        : `${new InputError(problems).message}\nStill serving the last version that worked.`,
    );
    if (content) {
      this.#content = content;
      this.#measured = knownDegrees(content, SERVED);
      this.#measuring = this.#measuring.then(() => this.#measure(content));
    }
    this.emit("change");
  }

  /** One at a time, and only if nothing newer has been saved meanwhile. */
  async #measure(content: Content): Promise<void> {
    if (content !== this.#content) return;
    const measured = await measureContent(content, { ...SERVED, inBackground: true });
    if (content !== this.#content) return;
    this.#measured = measured;
    this.emit("change");
  }
}

/**
 * Watches a mod and the folders in it. Node's own recursive watch follows each file, and so loses one that an
 * editor replaces.
 */
function watchFolder(folder: string, changed: () => void): void {
  let inner: FSWatcher[] = [];
  const watchOne = (path: string, listener: () => void): FSWatcher =>
    watch(path, listener).on("error", changed);
  const rewatch = (): void => {
    for (const watcher of inner) watcher.close();
    const names = existsSync(folder) ? readdirSync(folder).filter(kindOfFolder) : [];
    inner = names
      .filter((name) => existsSync(join(folder, name)))
      .map((name) => watchOne(join(folder, name), changed));
  };
  rewatch();
  watchOne(folder, () => {
    rewatch();
    changed();
  });
}
