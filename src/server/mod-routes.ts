import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import express, { type Express, type Request, type RequestHandler } from "express";
import { z } from "zod";
import type { Content, ContentFile, ContentKind } from "../../ecs/content/content.ts";
import { problemsOf } from "../../ecs/content/left-out.ts";
import { LIMITS } from "../../ecs/content/limits.ts";
import { loadWhatWorks } from "../../ecs/content/load-content.ts";
import { InputError } from "../../ecs/content/problems.ts";
import { fileProblem, readSourceFile, writeOutputFile } from "../node/files.ts";
import { SAVE_PATH } from "../page/content-bundle.ts";
import { mountChanges } from "./changes.ts";
import type { LiveContent } from "./live-content.ts";
import { publicPaths } from "./public-paths.ts";
import type { SocketRoutes } from "./socket-routes.ts";

const NOT_FROM_HERE =
  "Only a studio opened at localhost, on the server's own machine, can save. Download the files instead.";

/** Where a file that is not yet in a mod may go. */
const NEW_PATH = /^(chunks\/[\w -]{1,80}\.jsonc?|bt\/[\w-]{1,64}\.mdsl)$/i;

const saveSchema = z.object({
  files: z
    .array(
      z.object({
        path: z.string().regex(/^(chunks|bt)\//i),
        text: z.string().refine((text) => Buffer.byteLength(text) <= LIMITS.contentFileBytes),
      }),
    )
    .max(8),
  overwrite: z.boolean(),
});

/** Tells pages when a mod changes, and lets this machine's studio save to one. */
export function mountModRoutes(
  app: Express,
  sockets: SocketRoutes,
  mods: LiveContent,
  isProxied: boolean,
): void {
  if (mods.folders.length === 0) return;
  mountChanges(app, sockets, mods);
  const guard: RequestHandler = (request, response, next) =>
    !isProxied && isOwnPage(request) ? next() : response.status(403).type("text").send(NOT_FROM_HERE);
  app.post(`/${SAVE_PATH}`, guard, express.json({ limit: "3mb" }), (request, response) => {
    const wish = saveSchema.safeParse(request.body).data;
    const served = ownFiles(mods);
    if (!wish?.files.every(({ path }) => served.has(path) || NEW_PATH.test(path)))
      return void response.status(400).type("text").send("That is not a room and its trees.");
    try {
      const replaced = save(mods, wish);
      response
        .status(replaced.length > 0 ? 409 : 200)
        .type("text")
        .send(replaced.join(", "));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      response.status(422).type("text").send(error.message);
    }
  });
}

/** The host's name is checked too, because another site can point a name of its own at 127.0.0.1. */
function isOwnPage({ socket, headers, hostname, protocol }: Request): boolean {
  const local = /^(::ffff:)?127\.|^::1$/.test(socket.remoteAddress ?? "");
  const proxied = "x-forwarded-for" in headers || "forwarded" in headers;
  const ownOrigin =
    ["localhost", "127.0.0.1"].includes(hostname) && headers.origin === `${protocol}://${headers.host}`;
  return local && !proxied && ownOrigin;
}

/** Writes all of the files or none. Without leave to overwrite, returns those that it would have to. */
function save(mods: LiveContent, { files, overwrite }: z.infer<typeof saveSchema>): string[] {
  const served = ownFiles(mods);
  const incoming = files.map(({ path, text }) => ({
    kind: path.split("/")[0].toLowerCase() as ContentKind,
    path: served.get(path)?.path ?? newPath(mods.folders[mods.folders.length - 1], path),
    text,
    modded: true,
    publicPath: path,
  }));
  checkSaving(mods.content, incoming);

  const changed = incoming.filter(
    ({ path, text }) => !existsSync(path) || readSourceFile(path).text !== text,
  );
  const replaced = changed.filter(({ path }) => existsSync(path));
  if (replaced.length > 0 && !overwrite) return replaced.map(({ publicPath }) => publicPath);
  for (const { path, text } of changed) writeOutputFile(path, text, overwrite);
  mods.reload();
  return [];
}

/** The mods' files by their public paths. One that could not be read may be a link that leads out of its mod. */
function ownFiles({ content, folders }: LiveContent): Map<string, ContentFile> {
  const own = [...publicPaths(content, folders)].filter(([file]) => file.modded && !file.unreadable);
  return new Map(own.map(([file, path]) => [path, file]));
}

/** Refuses files that do not load, or that would stop others from loading. Mistakes elsewhere do not matter. */
function checkSaving({ game, files, leftOut }: Content, incoming: readonly ContentFile[]): void {
  const isReplaced = (file: ContentFile): boolean => incoming.some(({ path }) => path === file.path);
  const broken = leftOut.map(({ file }) => file).filter((file) => !isReplaced(file));
  const after = loadWhatWorks(game, [...files.filter((file) => !isReplaced(file)), ...incoming, ...broken]);
  const harmed = after.leftOut.filter(({ file }) => !broken.includes(file));
  const causes = harmed.flatMap((entry) => entry.causes);
  if (harmed.length > 0) throw new InputError(problemsOf([...new Set([...causes, ...harmed])]));
}

function newPath(folder: string, within: string): string {
  const path = join(realpathSync(folder), within);
  const isLink = (place: string): boolean => existsSync(place) && realpathSync(place) !== place;
  if (isLink(path) || isLink(dirname(path)))
    throw fileProblem(within, "is a link, which is not written through");
  return path;
}
