import type { NetworkSettings } from "./network-settings.ts";
import { brokerUrl } from "./peer-link.ts";

export type Step = "broker" | "host" | "route" | "greeting";

/** Milliseconds from the start of an attempt until WebRTC is given up, and until the whole attempt is. */
export const ROUTE_TIMEOUT = 8_000;
export const CONNECT_TIMEOUT = 13_000;

export const RETRY_DELAY = 1_500;

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Names the step that failed, and what to try. */
export function explainFailure(step: Step, settings: NetworkSettings): string {
  switch (step) {
    case "broker":
      return `Could not reach the broker at ${brokerUrl(settings)}. Check your connection and that the server is running. A static site needs a broker named in its network.json.`;
    case "host":
      return "Could not find a game with this code. Check the code, and that your partner's page is open.";
    case "route":
      return "Found the game, but no route to your partner. One of you could try another network, such as a phone's hotspot. Or the site's owner can add a TURN server or a relay.";
    case "greeting":
      return "Reached your partner, but their game did not answer. Ask them to reload the page.";
  }
}
