import { createServer as createHttpServer, type Server } from "node:http";
import { createServer as createHttpsServer } from "node:https";
import { isIPv6 } from "node:net";
import { join } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { InputError } from "../../../ecs/content/problems.ts";
import { isLoopback } from "../../net/network-settings.ts";
import { PACKAGE_ROOT } from "../../node/installation.ts";
import { note, print } from "../../node/output.ts";
import { readCertificate } from "../../server/certificate.ts";
import { DEFAULT_PORT, listen } from "../../server/listen.ts";
import { LiveContent } from "../../server/live-content.ts";
import { type NetworkOptions, readServeNetwork } from "../../server/serve-network.ts";
import { gameOption, type ToolsEntry } from "../game-tools.ts";
import { moddedFirst } from "../modded-game.ts";
import { contentOption, repeatable, wholeNumber } from "../options.ts";

interface Options extends NetworkOptions {
  port?: number;
  host?: string;
  lan?: boolean;
  cert?: string;
  key?: string;
  trustProxy?: number;
  open?: boolean;
  game: string;
  content?: string[];
}

const EVERY_ADDRESS = ["0.0.0.0", "::"];

export function serveCommand(games: readonly ToolsEntry[]): Command {
  const port = new Option("--port <n>", `default: ${DEFAULT_PORT}, or the next that is free`);
  // A shell script that passes on a variable that is not set leaves it empty.
  if (process.env.PORT !== "") port.env("PORT");
  return new Command("serve")
    .addOption(port.argParser(wholeNumber(0, 65535)))
    .option("--host <address>", "the address to listen on, such as 0.0.0.0 (default: 127.0.0.1)")
    .option("--lan", "serve HTTPS to the local network, for headsets")
    .option("--cert <file>", "serve HTTPS with this certificate chain, in PEM")
    .option("--key <file>", "the certificate's private key, in PEM")
    .option(
      "--trust-proxy <n>",
      "how many proxies stand in front, each adding to X-Forwarded-For",
      wholeNumber(0, 10),
    )
    .option("--turn <host:port>", "a coturn server, for STUN and TURN (repeatable)", turnAddress)
    .option("--turn-secret-file <file>", "holds coturn's static-auth-secret (default: TURN_SECRET's value)")
    .option("--network <file>", "the broker, STUN and TURN servers that players use")
    .option("--open", "open the page, when run from a terminal")
    .addOption(contentOption())
    .addOption(gameOption(games, "the game that the mods are for"))
    .action((options) => serve(games, options));
}

function turnAddress(text: string, earlier?: string[]): string[] {
  const address = text.trim().replace(/^turn:(?!\d+$)/i, "");
  if (/^([\w.-]+|\[[\da-f:]+\])(:\d{1,5})?$/i.test(address)) return repeatable(address, earlier);
  throw new InvalidArgumentError("Give a host and a port, such as turn.example.org:3478.");
}

async function serve(games: readonly ToolsEntry[], options: Options): Promise<void> {
  const host = options.host || (options.lan ? "0.0.0.0" : "127.0.0.1");
  const network = readServeNetwork(options);
  const addresses = options.lan ? await addressesOnLan(host) : [];
  const server = await createServer(options, addresses);
  const contents = await LiveContent.openAll(await moddedFirst(games, options), options.content);
  const { serveSite } = await import("../../server/app.ts");
  const port = await listen(server, host, options.port);

  const isSecure = options.lan || options.cert !== undefined;
  const ownName = [...EVERY_ADDRESS, "127.0.0.1"].includes(host) ? "localhost" : host;
  const [local, ...onLan] = [ownName, ...addresses].map(
    (name) => `${isSecure ? "https" : "http"}://${isIPv6(name) ? `[${name}]` : name}:${port}/`,
  );
  const folder = join(PACKAGE_ROOT, "dist");
  serveSite(server, { ...network, folder, contents, lanUrl: onLan[0], trustedProxies: options.trustProxy });
  contents[0].watch();
  print(`Tandem is at ${local}\nThe studio is at ${local}studio.html`);
  if (options.lan) await printLanAddresses(onLan, options.cert === undefined);
  note(`${adviceFor(host, isSecure, options)}Press Ctrl+C to stop.`);
  if (options.open && process.stdout.isTTY) await openInBrowser(local);
}

function adviceFor(host: string, isSecure: boolean, { trustProxy, lan }: Options): string {
  if (trustProxy || lan) return "";
  if (isLoopback(host) && !EVERY_ADDRESS.includes(host))
    return `Add ${isSecure ? "--host 0.0.0.0" : "--lan"} to let other devices in. `;
  return isSecure ? "" : "VR and voice need HTTPS: add --cert and --key, or a proxy and --trust-proxy 1. ";
}

async function addressesOnLan(host: string): Promise<string[]> {
  return EVERY_ADDRESS.includes(host) ? (await import("../../server/lan.ts")).lanAddresses() : [host];
}

async function createServer({ cert, key, lan }: Options, addresses: readonly string[]): Promise<Server> {
  if (cert && key) return createHttpsServer(readCertificate(cert, key));
  if (cert !== undefined || key !== undefined) throw new InputError("Give both --cert and --key.");
  if (!lan) return createHttpServer();
  const pem = await (await import("../../server/lan.ts")).lanCertificate(addresses);
  return createHttpsServer({ key: pem, cert: pem });
}

async function printLanAddresses(urls: readonly string[], isSelfSigned: boolean): Promise<void> {
  if (urls.length === 0) return note("This machine is on no network, so no other device can reach it.");
  const { default: qrcode } = await import("qrcode");
  print(`On your network: ${urls.join("  ")}`);
  print(await qrcode.toString(urls[0], { type: "terminal", small: true }));
  if (isSelfSigned) print("Each browser warns once about the certificate. Choose Advanced, then Proceed.");
}

async function openInBrowser(address: string): Promise<void> {
  const { default: open } = await import("open");
  await open(address).catch(() => note("No browser could be opened. Open the address yourself."));
}
