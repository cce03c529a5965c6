import { readdirSync, readFileSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import type { Express, RequestHandler } from "express";
import { SPEECH_FOLDER, SPEECH_PATHS } from "../speech/model-files.ts";
import { CompressedBody } from "./compression.ts";

const ENTRIES = ["index.html", "studio.html", "studio-worker.js"];
const ALIASES: Record<string, string> = { "/": "index.html", "/studio": "studio.html" };

/** The files of a build that a browser needs, without the command line that lies beside them. */
export function pageFiles(folder: string): string[] {
  return [...ENTRIES, ...readdirSync(join(folder, "assets")).map((name) => `assets/${name}`)];
}

/** Those, and the speech model, which is fetched only for voice commands. */
export function hostedFiles(folder: string): string[] {
  return [...pageFiles(folder), ...SPEECH_PATHS];
}

/** Looks at the folder on each request, so that a rebuild needs no restart. */
export function mountPageFiles(app: Express, folder: string): void {
  const bodies = new Map<string, { modified: number; body: CompressedBody }>();
  const send: RequestHandler = (request, response, next) => {
    const name = ALIASES[request.path.toLowerCase()] ?? request.path.slice(1);
    if (!hostedFiles(folder).includes(name)) return next();
    const path = join(folder, name);
    const modified = statSync(path).mtimeMs;
    const kept = bodies.get(name);
    const body =
      kept?.modified === modified ? kept.body : new CompressedBody(readFileSync(path), extname(name));
    bodies.set(name, { modified, body });
    // An asset's name changes with its content.
    response.set(
      "Cache-Control",
      name.startsWith("assets/") ? "public, max-age=31536000, immutable" : "no-cache",
    );
    body.send(request, response).catch(next);
  };
  app.get(
    [
      ...Object.keys(ALIASES),
      ...ENTRIES.map((name) => `/${name}`),
      "/assets/:name",
      `/${SPEECH_FOLDER}/:name`,
    ],
    send,
  );
}
