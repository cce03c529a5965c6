import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { InputError } from "../../../ecs/content/problems.ts";
import {
  BROKER_PATH,
  NETWORK_PATH,
  type NetworkSettings,
  parseNetworkSettings,
  warnOfNoRoute,
} from "../../net/network-settings.ts";
import { checkWritable, readSourceFile, writeOutputFile } from "../../node/files.ts";
import { PACKAGE_ROOT } from "../../node/installation.ts";
import { note, print } from "../../node/output.ts";
import { updateFolder } from "../../node/owned-folder.ts";
import { bundlePath } from "../../page/content-bundle.ts";
import { LiveContent } from "../../server/live-content.ts";
import { hostedFiles } from "../../server/page-files.ts";
import { gameOption, type ToolsEntry } from "../game-tools.ts";
import { moddedFirst } from "../modded-game.ts";
import { contentOption } from "../options.ts";

interface Options {
  out: string;
  network?: string;
  game: string;
  content?: string[];
  force?: boolean;
}

const PUBLIC_NETWORK = {
  format: 1,
  broker: "https://0.peerjs.com/",
  iceServers: [{ urls: "stun:stun.l.google.com:19302" }],
};

/** Most static hosts show this for a path that they lack, such as a link whose # a mail program turned into %23. */
const NOT_FOUND = `<!doctype html>
<meta charset="utf-8" />
<title>Not found</title>
<p>There is no such page.</p>
<script>
  const [, page, rest] = location.pathname.match(/^\\/+(.*?)%(?:25)*23(join.*)$/i) ?? [];
  if (rest) location.replace(location.origin + "/" + page + "#" + rest);
</script>
`;

export function siteCommand(games: readonly ToolsEntry[]): Command {
  return new Command("site")
    .option("--out <dir>", "the folder to write", "site")
    .option("--network <file>", "the broker, STUN and TURN servers to use, in place of the public ones")
    .addOption(contentOption())
    .addOption(gameOption(games, "the game that the mods are for"))
    .option("--force", "replace the game's files that you have edited, and with --network the settings")
    .action(async (options) => writeSite(await moddedFirst(games, options), options));
}

async function writeSite(
  games: readonly ToolsEntry[],
  { out, network, content, force }: Options,
): Promise<void> {
  const path = join(out, NETWORK_PATH);
  const kept = existsSync(path) ? readSourceFile(path) : undefined;
  const given = network ? readSourceFile(network) : undefined;
  const chosen = given ?? kept ?? { path, text: `${JSON.stringify(PUBLIC_NETWORK, null, 2)}\n` };
  const settings = parseNetworkSettings(chosen);
  const isNew = chosen.text !== kept?.text;
  if (isNew) checkWritable(path, force);
  updateFolder(out, await siteFiles(games, content), force);
  if (isNew) writeOutputFile(path, chosen.text, force);

  print(`Wrote the game to ${out}. Put that folder on any static host that has HTTPS.`);
  print(`${describeThirdParties(settings)}\nThe settings are in ${path}, which a rebuild keeps.`);
  if (settings.broker === BROKER_PATH)
    note(`warning: ${path} names no broker, and a static host has none, so nobody can be invited.`);
  const warning = warnOfNoRoute(settings);
  if (warning) note(warning);
}

async function siteFiles(
  games: readonly ToolsEntry[],
  mods?: string[],
): Promise<Map<string, string | Buffer>> {
  const built = join(PACKAGE_ROOT, "dist");
  const files = new Map<string, string | Buffer>(
    hostedFiles(built).map((name) => [name, readFileSync(join(built, name))]),
  );
  for (const { bundle } of await LiveContent.openAll(games, mods)) {
    if (bundle.live?.problems) throw new InputError("Nothing was written. Mend the mods first.");
    files.set(bundlePath(bundle.game), JSON.stringify({ ...bundle, live: undefined }));
  }
  // Without the empty file, GitHub Pages would leave out any asset whose name begins with an underscore.
  return files.set("404.html", NOT_FOUND).set(".nojekyll", "");
}

function describeThirdParties({ broker, iceServers, relay }: NetworkSettings): string {
  const hostOf = (address: string | false | undefined): string | undefined =>
    (address || "").match(/^(?:https?:\/\/|stuns?:|turns?:)([^/?]+)/)?.[1];
  const roleOf = (url: string): string =>
    url.startsWith("stun")
      ? "STUN, which tells a browser its public address"
      : "TURN, which carries the game and voices, encrypted, if nothing else can";
  const parties = [
    [hostOf(broker), "the broker, which introduces the two players and sees their game's code"],
    ...iceServers.flatMap(({ urls }) => urls).map((url) => [hostOf(url), roleOf(url)]),
    [hostOf(relay), "the relay, which carries the game where WebRTC finds no route"],
  ];
  const lines = new Set(parties.filter(([host]) => host).map(([host, role]) => `  ${host}: ${role}`));
  return lines.size === 0
    ? "The page contacts no third party."
    : [
        "When a player invites or joins, the page contacts these, and they see the player's IP address:",
        ...lines,
      ].join("\n");
}
