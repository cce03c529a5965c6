import type { DataConnection, Peer } from "peerjs";
import { ROUTE_TIMEOUT, type Step } from "./connection-steps.ts";
import { peerIdOf } from "./invite-code.ts";
import type { LiveLink } from "./live-link.ts";
import { linkOver } from "./peer-link.ts";

/** Calls a host over WebRTC, and gives the link or the step that failed. Call it with a peer that is not yet open. */
export function dial(peer: Peer, code: string): Promise<LiveLink | Step> {
  return new Promise((resolve) => {
    let connection: DataConnection | undefined;
    let rtc: RTCPeerConnection | undefined;
    const fail = (): void => {
      resolve(rtc?.remoteDescription ? "route" : connection ? "host" : "broker");
      clearTimeout(deadline);
    };
    const deadline = setTimeout(fail, ROUTE_TIMEOUT);
    peer.on("error", ({ type }) => {
      if (type === "browser-incompatible") resolve("route");
      // One candidate that the browser rejects leaves the others, and an answered call needs no broker.
      else if (type !== "webrtc" && !rtc?.remoteDescription) fail();
    });
    peer.once("open", () => {
      const call = peer.connect(peerIdOf(code), { serialization: "raw", reliable: true });
      [connection, rtc] = [call, call.peerConnection];
      call.on("error", fail).on("close", fail);
      call.once("open", () => resolve(linkOver(call)));
    });
  });
}
