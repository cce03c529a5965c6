import type { Server } from "node:http";
import { join } from "node:path";
import express, { type ErrorRequestHandler } from "express";
import { BUNDLE_PATH, type ContentBundle } from "../game/content-bundle.ts";
import { NETWORK_PATH, type NetworkSettings } from "../net/network-settings.ts";
import { mountBroker } from "./broker.ts";

export interface Site {
  /** Holds the built page. */
  folder: string;
  bundle: ContentBundle;
  network: NetworkSettings;
}

/** Serves the built page, its assets, the content and the broker, and nothing else that lies beside them. */
export function serveSite(server: Server, site: Site): void {
  const app = express();
  const fresh = { "Cache-Control": "no-cache" };
  app.disable("x-powered-by");
  app.get(["/", "/index.html"], (_, response) => response.sendFile("index.html", { root: site.folder }));
  app.get(`/${BUNDLE_PATH}`, (_, response) => response.set(fresh).json(site.bundle));
  app.get(`/${NETWORK_PATH}`, (_, response) => response.set(fresh).json(site.network));
  app.use(
    "/assets",
    express.static(join(site.folder, "assets"), { immutable: true, maxAge: "1y", index: false }),
  );
  mountBroker(app, server);
  app.use(refuseQuietly);
  server.on("request", app);
}

/** Express would otherwise answer a malformed address with a stack trace. */
const refuseQuietly: ErrorRequestHandler = (error, _request, response, _next) => {
  response.sendStatus(error.status ?? 500);
};
