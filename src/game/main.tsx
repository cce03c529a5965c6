import { signal } from "@preact/signals";
import { type JSX, render } from "preact";
import { inviteHash, newInviteCode, readInviteCode } from "../net/invite-code.ts";
import { type ContentBundle, fetchContentBundle, watchContentBundle } from "./content-bundle.ts";
import type { Game } from "./game.ts";
import { readLevelLink, readStudyLink } from "./level-link.ts";
import { FrontPage } from "./menus/front-page.tsx";
import { Overlay } from "./menus/overlay.tsx";
import type { Destination } from "./start.ts";

const bundle = signal<ContentBundle>();
const game = signal<Game>();
const busy = signal("");
const failure = signal("");

const content = fetchContentBundle();

/** The engine is most of the download, so it arrives while the front page is being read. */
const engine = content.then(() => import("./start.ts"));

async function go(destination: Destination): Promise<void> {
  if (!bundle.value) return;
  busy.value = "code" in destination ? "Joining your partner…" : "Building your level…";
  failure.value = "";
  const { startGame } = await engine;
  game.value = await startGame({ stage: element("stage"), bundle: bundle.value, destination, onTrouble });
}

function onTrouble(trouble: string): void {
  failure.value = trouble;
}

function fail(error: unknown): void {
  busy.value = "";
  failure.value = error instanceof Error ? error.message : String(error);
}

function codeIn(text: string): string {
  const code = readInviteCode(text);
  if (!code)
    throw new Error("That is not a whole code. One has eight letters and digits, such as 4F7K-9XM2.");
  return code;
}

/** By way of the address, so that a reload joins again and any earlier attempt ends. */
async function join(typed: string): Promise<void> {
  history.pushState(null, "", location.pathname + inviteHash(codeIn(typed)));
  location.reload();
}

function element(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

function App(): JSX.Element {
  if (game.value) return <Overlay game={game.value} />;
  return (
    <FrontPage
      presets={bundle.value?.presets ?? []}
      busy={busy.value}
      failure={failure.value || (bundle.value?.live?.problems ?? "")}
      onPlay={(choice) => go(choice).catch(fail)}
      onJoin={(typed) => join(typed).catch(fail)}
    />
  );
}

async function boot(): Promise<void> {
  bundle.value = await content;
  watchContentBundle(bundle.value, (latest) => {
    bundle.value = latest;
    game.value?.party.hosting?.useContent(latest);
  });
  const study = readStudyLink(location.search);
  const code = /^#join=/i.test(location.hash) ? codeIn(location.hash) : study && newInviteCode();
  const destination = code ? { code, study } : readLevelLink(location.search);
  if (destination) await go(destination);
}

render(<App />, element("app"));
addEventListener("popstate", () => location.reload());
engine.catch(fail);
boot().catch(fail);
