import { create as createQr } from "qrcode";
import { formatInviteCode } from "../net/invite-code.ts";
import { isLoopback } from "../net/network-settings.ts";
import type { Party } from "../session/party.ts";
import { connectionBlocks } from "./connection-blocks.ts";
import { type Button, type Panel, warnings } from "./panel.ts";

let lastQr = { link: "", modules: [] as boolean[][] };

function qrOf(link: string): boolean[][] {
  if (link !== lastQr.link) {
    const { modules } = createQr(link, { errorCorrectionLevel: "L" });
    const line = (y: number): boolean[] =>
      Array.from({ length: modules.size }, (_, x) => modules.get(y, x) === 1);
    lastQr = { link, modules: Array.from({ length: modules.size }, (_, y) => line(y)) };
  }
  return lastQr.modules;
}

export function invitePanel(party: Party, buttons: Button[]): Panel {
  const { inviteLink = "", code = "", trouble } = party;
  const local = isLoopback(new URL(inviteLink, location.href).hostname);
  const text = local
    ? 'This link works only on this machine. For other devices, open the game at an address that they can reach, as "npm start -- --lan" gives.'
    : "Your partner opens the link, or types the code on the front page. The AI plays until they come.";
  return {
    title: "Invite a partner",
    blocks: [
      { kind: "invite", link: inviteLink, code: formatInviteCode(code), qr: qrOf(inviteLink) },
      { kind: "text", text },
      ...warnings(trouble),
      { kind: "buttons", buttons },
      ...connectionBlocks(party),
    ],
  };
}
