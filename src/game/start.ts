import { loadPhysics } from "../../ecs/physics/physics.ts";
import {
  DEFAULT_NETWORK,
  NETWORK_PATH,
  type NetworkSettings,
  parseNetworkSettings,
} from "../net/network-settings.ts";
import type { ContentBundle } from "./content-bundle.ts";
import { Game } from "./game.ts";
import type { LevelChoice } from "./level-link.ts";
import { claimHosting, findCheckpoint } from "./session/checkpoint.ts";
import { type Library, libraryOf } from "./session/library.ts";
import { Party } from "./session/party.ts";
import { View } from "./view/view.ts";

/** A level to host, or the code of a game to go to. */
export type Destination = LevelChoice | { code: string };

export interface Start {
  stage: HTMLElement;
  bundle: ContentBundle;
  destination: Destination;
  /** Told, while joining, what is going wrong. */
  onTrouble(trouble: string): void;
}

export async function startGame(start: Start): Promise<Game> {
  const [network] = await Promise.all([fetchNetworkSettings(), loadPhysics()]);
  const view = new View(start.stage);
  const game = new Game(view, await gatherParty(start, network), start.bundle.presets);
  game.party.contentProblems = start.bundle.live?.problems ?? "";
  // Browser tests steer by what they read here.
  Object.assign(globalThis, { tandem: game });
  return game;
}

async function fetchNetworkSettings(): Promise<NetworkSettings> {
  const response = await fetch(NETWORK_PATH);
  return response.ok
    ? parseNetworkSettings({ path: NETWORK_PATH, text: await response.text() })
    : DEFAULT_NETWORK;
}

async function gatherParty(
  { bundle, destination, onTrouble }: Start,
  network: NetworkSettings,
): Promise<Party> {
  const library = (): Library => libraryOf(bundle);
  if (!("code" in destination)) return Party.host(library(), network, destination);

  // One link serves both: in the browser that made it, it takes up hosting again.
  const checkpoint = findCheckpoint(destination.code);
  if (checkpoint && (await claimHosting(destination.code)))
    return Party.resume(library(), network, checkpoint);

  const { party, seated } = Party.join(network, destination.code);
  const watch = setInterval(() => onTrouble(party.trouble), 200);
  await seated.finally(() => clearInterval(watch));
  return party;
}
