import type { NetworkSettings } from "./network-settings.ts";
import { brokerUrl } from "./peer-link.ts";

export type Step = "broker" | "host" | "route" | "greeting";

/** Milliseconds for all the steps together. */
export const CONNECT_TIMEOUT = 9_000;

export const RETRY_DELAY = 1_500;

/** Names the step that failed, and what to try. */
export function explainFailure(step: Step, settings: NetworkSettings): string {
  switch (step) {
    case "broker":
      return `Could not reach the broker at ${brokerUrl(settings)}. Check your connection and that the server is running. A static site needs a broker named in its network.json.`;
    case "host":
      return "Could not find a game with this code. Check the code, and that your partner's page is open.";
    case "route":
      return "Found the game, but no route to your partner. Join the same Wi-Fi, not a guest network, or add a TURN server to the network settings.";
    case "greeting":
      return "Reached your partner, but their game did not answer. Ask them to reload the page.";
  }
}
