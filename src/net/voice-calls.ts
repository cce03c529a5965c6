import type { Peer } from "peerjs";
import { ROUTE_TIMEOUT, sleep } from "./connection-steps.ts";
import { peerIdOf } from "./invite-code.ts";
import type { Network } from "./network.ts";
import { createPeer, iceConfig } from "./peer-link.ts";
import type { Voice } from "./voice.ts";

/** Milliseconds between looks at the call; for which one that has gone quiet may recover; and at most between tries. */
const POLL = 250;
const GRACE = 3_000;
const LONGEST_WAIT = 60_000;

/**
 * Keeps a guest's voice call to the host up, by calling again whenever it fails, until the function that it returns is
 * called. The host answers only `id`, so a peer that has lost the broker is replaced by one with the same.
 */
export function keepCalling(
  first: Peer,
  id: string,
  code: string,
  network: Network,
  voice: Voice,
): () => void {
  const peers = [first];
  let isWanted = true;

  const waitUntil = async (condition: () => boolean, milliseconds: number): Promise<boolean> => {
    const deadline = performance.now() + milliseconds;
    while (isWanted && !condition() && performance.now() < deadline) await sleep(POLL);
    return isWanted && condition();
  };
  const call = async (): Promise<boolean> => {
    const settings = await network.refresh();
    if (isWanted && !peers[0].open) {
      if (peers[0] !== first) peers.shift()?.destroy();
      peers.unshift(createPeer(id, settings));
    }
    const [peer] = peers;
    if (!(await waitUntil(() => peer.open, ROUTE_TIMEOUT))) return false;
    peer.options.config = iceConfig(settings);
    voice.attach(peer.call(peerIdOf(code), voice.outgoing));
    return waitUntil(() => voice.isConnected, 2 * ROUTE_TIMEOUT);
  };
  const run = async (): Promise<void> => {
    for (let failures = 0; isWanted; ) {
      failures = (await call()) ? 0 : failures + 1;
      while (await waitUntil(() => voice.isConnected, GRACE)) await sleep(POLL);
      await waitUntil(() => false, Math.min(LONGEST_WAIT, (2 ** failures - 1) * 1000));
    }
  };

  void run();
  return () => {
    isWanted = false;
    voice.hangUp();
    for (const peer of peers) peer.destroy();
  };
}
