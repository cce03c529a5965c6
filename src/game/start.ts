import { loadPhysics } from "../../ecs/physics/physics.ts";
import { freeWorld } from "../../ecs/world.ts";
import { isCodeFree } from "../net/invitation.ts";
import {
  DEFAULT_NETWORK,
  NETWORK_PATH,
  type NetworkSettings,
  parseNetworkSettings,
} from "../net/network-settings.ts";
import type { ContentBundle } from "./content-bundle.ts";
import { Game } from "./game.ts";
import type { LevelChoice, StudyChoice } from "./level-link.ts";
import { claimHosting, findCheckpoint } from "./session/checkpoint.ts";
import { Hosting } from "./session/hosting.ts";
import { libraryOf } from "./session/library.ts";
import { Party } from "./session/party.ts";
import { View } from "./view/view.ts";

/** A level to host, or the code of a game to go to. */
export type Destination = LevelChoice | { code: string; study?: StudyChoice };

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
  if (game.party.hosting) game.party.hosting.contentProblems = start.bundle.live?.problems ?? "";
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
  if ("seed" in destination) return Party.host(new Hosting(libraryOf(bundle), destination), network);

  // One link serves both: in the browser that made it, it takes up hosting again.
  const { code, study } = destination;
  const checkpoint = findCheckpoint(code);
  if (checkpoint && (await claimHosting(code)))
    return Party.host(await Hosting.resume(libraryOf(bundle), checkpoint), network, code);

  // Whoever opens a study's link first is its host. A guest's address loses the study, so it stays a guest.
  if (study && !checkpoint) {
    const hosting = Hosting.ofStudy(libraryOf(bundle), study);
    if ((await isCodeFree(code, network)) && (await claimHosting(code)))
      return Party.host(hosting, network, code);
    freeWorld(hosting.host.world);
  }

  const { party, seated } = Party.join(network, code);
  const watch = setInterval(() => onTrouble(party.trouble), 200);
  await seated.finally(() => clearInterval(watch));
  return party;
}
