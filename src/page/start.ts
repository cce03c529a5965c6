import type { Game } from "../../ecs/definitions/game.ts";
import { FIRST_GAME, findGame } from "../../ecs/definitions/game-id.ts";
import { freeWorld, loadPhysics } from "../../ecs/space/physics/physics.ts";
import { isCodeFree } from "../net/invitation.ts";
import { Network } from "../net/network.ts";
import { claimHosting, findStoredRun, toCheckpoint } from "../session/checkpoint.ts";
import { Hosting } from "../session/hosting.ts";
import { LevelStock } from "../session/level-stock.ts";
import type { Library } from "../session/library.ts";
import { libraryOf } from "../session/library.ts";
import { Party } from "../session/party.ts";
import { View } from "../view/view.ts";
import { Client } from "./client.ts";
import type { ContentBundle } from "./content-bundle.ts";
import type { PageEntry } from "./game-page.ts";
import type { LevelChoice, StudyChoice } from "./level-link.ts";
import { STORAGE_WORKS } from "./storage.ts";

/** A level to host, or the code of a game to go to. */
export type Destination = LevelChoice | { code: string; study?: StudyChoice; level?: LevelChoice };

export interface Start {
  stage: HTMLElement;
  games: readonly PageEntry[];
  /** The game that the address names. A stored run or a host may say otherwise. */
  game: string;
  bundleOf(game: string): Promise<ContentBundle>;
  destination: Destination;
  /** Told, while joining, what is going wrong. */
  onTrouble(trouble: string): void;
}

export async function startClient(start: Start): Promise<Client> {
  const [network] = await Promise.all([Network.load(), loadPhysics()]);
  const view = new View(start.stage);
  // Fetched beside the rest. Only the host can say which game a code is for.
  if ("seed" in start.destination) void findGame(start.games, start.game).loadPage();
  const party = await gatherParty(start, network);
  const { id } = party.session.world.game;
  const [page, bundle] = await Promise.all([findGame(start.games, id).loadPage(), start.bundleOf(id)]);
  const client = new Client(view, party, page, bundle.presets);
  if (party.hosting && page.synthesize) party.hosting.stock = new LevelStock(page.synthesize);
  if (party.hosting) party.hosting.contentProblems = bundle.live?.problems ?? "";
  // Browser tests steer by what they read here.
  Object.assign(globalThis, { tandem: client });
  return client;
}

async function openLibrary({ games, bundleOf }: Start, id: string): Promise<Library> {
  return libraryOf(await findGame(games, id).loadGame(), await bundleOf(id));
}

async function gatherParty(start: Start, network: Network): Promise<Party> {
  const { destination, onTrouble } = start;
  if ("seed" in destination)
    return Party.host(Hosting.open(await openLibrary(start, start.game), destination), network);
  if (network.problem) throw network.problem;

  // One link serves both: in the browser that made it, it takes up hosting again.
  const { code, study, level } = destination;
  const run = findStoredRun(code);
  const checkpoint = run && toCheckpoint(await findGame(start.games, run.game).loadGame(), run);
  if (checkpoint && (await claimHosting(code))) {
    const library = await openLibrary(start, checkpoint.game ?? FIRST_GAME);
    return Party.host(await Hosting.resume(library, checkpoint), network, code);
  }

  // Whoever opens a study's link first is its host. A guest's address loses the study, so it stays a guest.
  // Only a host's address has a level, which is all that a new tab has to go by where storage is blocked.
  const own = study ?? (STORAGE_WORKS ? undefined : level);
  if (own && !checkpoint) {
    const library = await openLibrary(start, start.game);
    const hosting = "seed" in own ? Hosting.open(library, own) : Hosting.ofStudy(library, own);
    if ((await isCodeFree(code, network.settings)) && (await claimHosting(code)))
      return Party.host(hosting, network, code);
    freeWorld(hosting.host.world);
  }

  // A code does not say which game it is for.
  const loadGame = async (id: string): Promise<Game> => findGame(start.games, id).loadGame();
  const { party, seated } = Party.join(network, code, loadGame, (id) => openLibrary(start, id));
  const watch = setInterval(() => onTrouble(party.connectionTrouble), 200);
  await seated.finally(() => clearInterval(watch));
  return party;
}
