import type { Guest, HostAbsence } from "../net/guest.ts";
import type { Partner } from "../net/session.ts";
import { settings } from "../page/settings.ts";
import type { Party } from "../session/party.ts";

/** For which the start of a run says that it is recorded. */
const OPENING_TICKS = 600;

export const NO_VOICE = "This route carries no voice: point, or call each other.";
const RELAYED = `Your browsers cannot reach each other, so the game goes through the server. ${NO_VOICE}`;

const NO_ANSWER =
  "is not answering. Their page may have crashed or gone to sleep, or the connection has dropped.";

const ABSENCES: Record<HostAbsence, string> = {
  silent: NO_ANSWER,
  lost: NO_ANSWER,
  left: "has left the game.",
  closed: "has closed or reloaded their page.",
};

export function partnerLabel({ name, connected, covered }: Partner): string {
  if (!connected) return "AI partner";
  return covered ? `${name || "Partner"} (AI)` : name || "Partner";
}

/** What has become of a guest's host. Empty while the host is there. */
export function describeAbsence({ absence, partner }: Guest): string {
  return absence ? `${partner.name || "Your partner"} ${ABSENCES[absence]}` : "";
}

/** What keeps a guest's world still, and a host's trouble. */
export function troubleOf({ guest, hosting, trouble }: Party): string {
  return guest && !hosting ? describeAbsence(guest) : trouble;
}

/** The one line that is shown during play. */
export function noticeOf(party: Party, isNewLink: boolean): string {
  const { session, voice, code, guest, hosting, link } = party;
  const { name, connected, covered } = session.partner;
  const trouble = troubleOf(party);
  if (trouble) return trouble;
  if (guest && hosting)
    return link ? `${guest.partner.name || "Your partner"} is back. Open the menu to rejoin.` : "";
  if (session.world.tick === 0 && (connected || session.study))
    return "Waiting for your partner to press Start.";
  if (session.isRecorded && session.world.tick < OPENING_TICKS)
    return "The host is recording this run, without sound.";
  if (code && !connected) return "The AI plays until your partner joins.";
  if (connected && covered) return `The AI is standing in for ${name || "your partner"}.`;
  if (!voice) return "";
  if (link?.route === "relay" && !voice.isConnected) return isNewLink ? RELAYED : "";
  if (voice.microphone.state === "lost") return "Your microphone has stopped. Trying to get it back…";
  return settings.value.microphone === "muted" ? "Your microphone is muted." : "";
}
