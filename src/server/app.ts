import { join } from "node:path";
import express, { type ErrorRequestHandler, type Express } from "express";
import { BUNDLE_PATH, type ContentBundle } from "../game/content-bundle.ts";

/** Serves the built page, its assets and the content, and nothing else that lies beside them. */
export function createApp(siteFolder: string, bundle: () => ContentBundle): Express {
  const app = express();
  app.disable("x-powered-by");
  app.get(["/", "/index.html"], (_request, response) =>
    response.sendFile("index.html", { root: siteFolder }),
  );
  app.get(
    `/${BUNDLE_PATH}`,
    (_request, response) => void response.set("Cache-Control", "no-cache").json(bundle()),
  );
  app.use(
    "/assets",
    express.static(join(siteFolder, "assets"), { immutable: true, maxAge: "1y", index: false }),
  );
  app.use(refuseQuietly);
  return app;
}

/** Express would otherwise answer a malformed address with a stack trace. */
const refuseQuietly: ErrorRequestHandler = (error, _request, response, _next) => {
  response.sendStatus(error.status ?? 500);
};
