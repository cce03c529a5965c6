import type { ContentFile } from "../../ecs/content/content.ts";
import { FIRST_GAME } from "../../ecs/definitions/game-id.ts";
import type { Measured } from "../../ecs/definitions/trials.ts";
import { socketUrl } from "../net/socket-url.ts";

export function bundlePath(game: string): string {
  return game === FIRST_GAME ? "content.json" : `content-${game}.json`;
}

/** The content as a page gets it: the files' own text, which it checks as the command line does. */
export interface ContentBundle {
  game: string;
  files: ContentFile[];
  /** The mods' files that do not load, so that a page can say why, and the studio can mend them. */
  leftOut?: ContentFile[];
  measured: Measured[];
  /** Parsed already, so that the front page needs no parser. */
  presets: { id: string }[];
  /** Set by a server that is watching mod folders. `problems` lists the mistakes in them. */
  live?: { problems: string };
}

/** Where such a server announces changes, and takes files to save. */
export const CHANGES_PATH = "changes";
export const SAVE_PATH = "mod";

/** Milliseconds. */
const RECONNECT_DELAY = 3_000;

/** Calls back with each new version of a live bundle. */
export function watchContentBundle(bundle: ContentBundle, onChange: (bundle: ContentBundle) => void): void {
  if (!bundle.live) return;
  // If the server has gone, the page carries on with what it has.
  const refresh = (): void => void fetchContentBundle(bundle.game).then(onChange, () => undefined);
  // Not an EventSource, which holds one of the six connections that all of a browser's tabs share.
  const listen = (): WebSocket =>
    Object.assign(new WebSocket(socketUrl(CHANGES_PATH)), {
      onmessage: refresh,
      onclose: () => setTimeout(() => listen().addEventListener("open", refresh), RECONNECT_DELAY),
    });
  listen();
}

export async function fetchContentBundle(game: string): Promise<ContentBundle> {
  const response = await fetch(bundlePath(game));
  if (!response.ok) throw new Error(`The rooms could not be loaded (HTTP ${response.status}).`);
  return (await response.json()) as ContentBundle;
}
