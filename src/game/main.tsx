import { signal } from "@preact/signals";
import { type JSX, render } from "preact";
import { type ContentBundle, fetchContentBundle } from "./content-bundle.ts";
import type { Game } from "./game.ts";
import { freshSeed, type LevelChoice, readLevelLink } from "./level-link.ts";
import { FrontPage } from "./menus/front-page.tsx";
import { Overlay } from "./menus/overlay.tsx";

const bundle = signal<ContentBundle>();
const game = signal<Game>();
const loading = signal(false);
const failure = signal("");

/** The engine is most of the download, so it arrives while the front page is being read. */
const engine = import("./game.ts");

async function play(choice: LevelChoice): Promise<void> {
  if (!bundle.value || loading.value) return;
  loading.value = true;
  const { startGame } = await engine;
  game.value = await startGame(element("stage"), bundle.value, choice);
  loading.value = false;
}

function fail(error: unknown): void {
  loading.value = false;
  failure.value = error instanceof Error ? error.message : String(error);
}

function element(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

function App(): JSX.Element {
  if (game.value) return <Overlay game={game.value} />;
  return (
    <FrontPage
      presets={bundle.value?.presets ?? []}
      loading={loading.value}
      failure={failure.value}
      onPlay={(preset) => play({ preset, seed: freshSeed() }).catch(fail)}
    />
  );
}

async function boot(): Promise<void> {
  bundle.value = await fetchContentBundle();
  const choice = readLevelLink(location.search);
  if (choice) await play(choice);
}

render(<App />, element("app"));
addEventListener("popstate", () => location.reload());
engine.catch(fail);
boot().catch(fail);
