import { InputError } from "../../ecs/content/problems.ts";
import { decodeText } from "../text/decode.ts";
import {
  DEFAULT_NETWORK,
  NETWORK_PATH,
  type NetworkSettings,
  parseNetworkSettings,
} from "./network-settings.ts";

/** Milliseconds after which an attempt goes ahead on the settings that it has. */
const PATIENCE = 2_000;

/** The page's network settings. They can hold TURN credentials that expire, so each attempt fetches them again. */
export class Network {
  settings: NetworkSettings;
  /** Set if the file has a mistake. Then nobody may connect, since it may have been meant to hide addresses. */
  readonly problem: InputError | undefined;

  private constructor(settings: NetworkSettings, problem?: InputError) {
    this.settings = settings;
    this.problem = problem;
  }

  static async load(): Promise<Network> {
    try {
      return new Network((await fetchSettings()) ?? DEFAULT_NETWORK);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return new Network(DEFAULT_NETWORK, error);
    }
  }

  /** Where a link that is meant for someone else leads. */
  get pageUrl(): string {
    return this.settings.publicUrl ?? location.origin + location.pathname;
  }

  async refresh(): Promise<NetworkSettings> {
    this.settings =
      (await fetchSettings(AbortSignal.timeout(PATIENCE)).catch(() => undefined)) ?? this.settings;
    return this.settings;
  }
}

async function fetchSettings(signal?: AbortSignal): Promise<NetworkSettings | undefined> {
  const response = await fetch(NETWORK_PATH, { cache: "no-store", signal });
  if (!response.ok) return undefined;
  const text = decodeText(NETWORK_PATH, new Uint8Array(await response.arrayBuffer()));
  return parseNetworkSettings({ path: NETWORK_PATH, text });
}
