import type { Server } from "node:http";
import express, { type ErrorRequestHandler, type Express, type Request, type RequestHandler } from "express";
import { inviteHash, readInviteLink } from "../net/invite-code.ts";
import { isLoopback, NETWORK_PATH, type NetworkSettings, RELAY_PATH } from "../net/network-settings.ts";
import { bundlePath } from "../page/content-bundle.ts";
import { VERSION } from "../version.ts";
import { mountBroker } from "./broker.ts";
import { CompressedBody } from "./compression.ts";
import type { LiveContent } from "./live-content.ts";
import { mountModRoutes } from "./mod-routes.ts";
import { mountPageFiles } from "./page-files.ts";
import { mountRelay } from "./relay.ts";
import { SocketRoutes } from "./socket-routes.ts";
import { withTurnCredentials } from "./turn-credentials.ts";

export interface Site {
  /** Holds the built page. */
  folder: string;
  /** Each game's. The first is the one that mods are for. */
  contents: readonly LiveContent[];
  network: NetworkSettings;
  /** Where the invitations of a host who opened localhost lead. */
  lanUrl?: string;
  /** Shared with coturn. */
  turnSecret?: string;
  /** How many stand between the players and this server. */
  trustedProxies?: number;
}

/** Serves the built page, its assets, the content, the broker and the relay, and nothing that lies beside them. */
export function serveSite(server: Server, site: Site): void {
  const { trustedProxies = 0 } = site;
  const app = express();
  const sockets = new SocketRoutes(server);
  app.disable("x-powered-by").enable("strict routing");
  mountPageFiles(app, site.folder);
  for (const live of site.contents) mountContent(app, live);
  mountModRoutes(app, sockets, site.contents[0], trustedProxies > 0);
  const unkept = { "Cache-Control": "no-store" };
  app.get(`/${NETWORK_PATH}`, (request, response) => response.set(unkept).json(networkFor(request, site)));
  app.get("/health", (_, response) => response.set(unkept).json({ status: "ok", version: VERSION }));
  mountBroker(app, server, sockets, trustedProxies);
  if (site.network.relay !== false) mountRelay(sockets, trustedProxies);
  app.use(mendInviteLink, refuseQuietly);
  server.on("request", app);
}

function mountContent(app: Express, live: LiveContent): void {
  let body: CompressedBody | undefined;
  live.on("change", () => {
    body = undefined;
  });
  app.get(`/${bundlePath(live.content.game.id)}`, (request, response, next) => {
    body ??= new CompressedBody(Buffer.from(JSON.stringify(live.bundle)), ".json");
    body.send(request, response.set("Cache-Control", "no-cache")).catch(next);
  });
}

function networkFor({ hostname }: Request, { network, lanUrl, turnSecret }: Site): NetworkSettings {
  const publicUrl = network.publicUrl ?? (isLoopback(hostname) ? lanUrl : undefined);
  const settings = { relay: RELAY_PATH, ...network, publicUrl };
  return turnSecret ? withTurnCredentials(settings, turnSecret) : settings;
}

/** Some mail programs turn a link's # into %23, which makes the code part of the path. */
const mendInviteLink: RequestHandler = ({ path }, response, next) => {
  const code = /^\/[^/]*$/.test(path) && readInviteLink(path);
  if (code) response.redirect(`./${inviteHash(code)}`);
  else next();
};

/** Express would otherwise answer a malformed address with a stack trace. */
const refuseQuietly: ErrorRequestHandler = (error, _request, response, _next) => {
  response.sendStatus(error.status ?? 500);
};
