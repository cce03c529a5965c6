import { signal } from "@preact/signals";
import { type JSX, render } from "preact";
import { findGame } from "../../ecs/definitions/game-id.ts";
import { Overlay, rehearseOverlay } from "../menus/overlay.tsx";
import { inviteHash, isInviteLink, newInviteCode, readInviteCode } from "../net/invite-code.ts";
import type { Client } from "./client.ts";
import type { ContentBundle } from "./content-bundle.ts";
import { fetchContentBundle, watchContentBundle } from "./content-bundle.ts";
import type { GameCard, PageEntry } from "./game-page.ts";
import type { LevelChoice } from "./level-link.ts";
import { readGameLink, readLevelLink, readStudyLink } from "./level-link.ts";
import type { Destination } from "./start.ts";

export interface FrontPageProps {
  presets: readonly { id: string }[];
  /** Of the other games. */
  cards: readonly GameCard[];
  /** What is being waited for, if anything. */
  busy: string;
  failure: string;
  onPlay(choice: LevelChoice): void;
  onJoin(code: string): void;
}

export interface Site {
  games: readonly PageEntry[];
  /** What is shown until a level starts. */
  FrontPage(props: FrontPageProps): JSX.Element;
}

const bundle = signal<ContentBundle>();
const client = signal<Client>();
const busy = signal("");
const failure = signal("");

/** Shows the front page, or goes straight to what the address names. */
export function startApp(site: Site): void {
  render(<App site={site} />, element("app"));
  addEventListener("popstate", () => location.reload());
  boot(site).catch(fail);
}

async function boot(site: Site): Promise<void> {
  const named = findGame(site.games, readGameLink(location.search));
  // An address that names a game and nothing else leads to the front page, which is the first game's.
  const isBare = !location.hash && !/[?&;](preset|rooms|study)=/i.test(location.search);
  const first = await fetchContentBundle((isBare ? site.games[0] : named).id);
  bundle.value = first;
  // The engine is most of the download, so it arrives while the front page is being read.
  import("./start.ts").catch(fail);
  // Only the host can say which game a code is for.
  if (!isInviteLink(location.href)) findGame(site.games, first.game).loadGame().catch(fail);
  watchContentBundle(first, (latest) => {
    bundle.value = latest;
    if (client.value?.world.game.id === latest.game) client.value.party.hosting?.useContent(latest);
  });
  const study = readStudyLink(location.search);
  const code = isInviteLink(location.href) ? codeIn(location.href) : study && newInviteCode();
  const level = readLevelLink(location.search, location.hash);
  const destination = code ? { code, study, level } : level;
  if (destination) await go(site, destination);
}

async function go({ games }: Site, destination: Destination): Promise<void> {
  if (!bundle.value) return;
  const { game } = bundle.value;
  busy.value = "code" in destination ? "Joining your partner…" : "Building your level…";
  failure.value = "";
  const bundleOf = async (id: string): Promise<ContentBundle> =>
    bundle.value?.game === id ? bundle.value : fetchContentBundle(id);
  const { startClient } = await import("./start.ts");
  client.value = await startClient({
    stage: element("stage"),
    games,
    game,
    bundleOf,
    destination,
    onTrouble,
  });
  rehearseOverlay(client.value);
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
  history.pushState(history.state, "", location.pathname + inviteHash(codeIn(typed)));
  location.reload();
}

function element(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

function App({ site }: { site: Site }): JSX.Element {
  if (client.value) return <Overlay client={client.value} />;
  return (
    <site.FrontPage
      presets={bundle.value?.game === site.games[0].id ? bundle.value.presets : []}
      cards={site.games.flatMap(({ card }) => card ?? [])}
      busy={busy.value}
      failure={failure.value || (bundle.value?.live?.problems ?? "")}
      onPlay={(choice) => go(site, choice).catch(fail)}
      onJoin={(typed) => join(typed).catch(fail)}
    />
  );
}
