import type { Route } from "../net/live-link.ts";
import type { MicrophoneState } from "../net/microphone.ts";
import type { Party } from "../session/party.ts";
import type { HeadsetControl } from "./menu-hooks.ts";
import { NO_VOICE } from "./notices.ts";
import type { Block, Button } from "./panel.ts";
import { settingButton } from "./settings-panel.ts";

const ROUTES: Record<Route, string> = {
  direct: "Connected directly",
  turn: "Connected through a TURN server",
  relay: "Connected through the game's server",
};

const MICROPHONE: Record<MicrophoneState, string> = {
  on: "",
  unasked: "To talk, allow the microphone, which can only be done outside VR.",
  asking: "To talk, allow the microphone.",
  lost: "Your microphone has stopped. Trying to get it back…",
  refused:
    "The microphone is blocked, but you can listen and point. To talk, allow it in the browser's settings for this site.",
  missing: "You have no microphone, or another program has it, but you can listen and point.",
};

/** How the pair is connected, and whether they can hear each other. */
export function connectionBlocks({ link, voice }: Party): Block[] {
  if (!voice) return [];
  const roundTrip =
    link?.roundTrip === undefined ? "" : `, with a round trip of ${Math.round(link.roundTrip)} ms`;
  const route = link ? `${link.route ? ROUTES[link.route] : "Connected"}${roundTrip}.` : "";
  const microphone = isSecureContext
    ? MICROPHONE[voice.microphone.state]
    : "To talk, you need an https:// address.";
  const isRelayed = link?.route === "relay" && !voice.isConnected;
  const call = voice.isConnected
    ? microphone
      ? ""
      : "Voice is connected."
    : "Voice is not connected. Trying…";
  const lines = isRelayed ? [route, NO_VOICE] : [route, link && call, microphone];
  const text = lines.filter(Boolean).join(" ");
  return text ? [{ kind: "text", text }] : [];
}

/** Mutes a microphone that works, and asks again for one that does not. */
export function microphoneButtons({ voice }: Party, headset: HeadsetControl): Button[] {
  if (!voice || !isSecureContext) return [];
  const { microphone } = voice;
  if (microphone.state === "on") return [settingButton("microphone")];
  const isAllowed = microphone.state === "lost" || microphone.state === "missing";
  if (!headset.presenting || isAllowed)
    return [{ label: "Try the microphone again", press: () => void microphone.ask() }];
  const leaveAndAsk = (): void => {
    microphone.askWhenAble();
    headset.exit();
  };
  return [{ label: "Leave VR to allow the microphone", press: leaveAndAsk }];
}
