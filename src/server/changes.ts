import type { EventEmitter } from "node:events";
import type { Express } from "express";
import { CHANGES_PATH } from "../page/content-bundle.ts";
import type { LiveContent } from "./live-content.ts";
import type { SocketRoutes } from "./socket-routes.ts";

const MAX_LISTENERS = 200;

/** Announces each change to the mods: to pages on a WebSocket, and to scripts as server-sent events. */
export function mountChanges(app: Express, sockets: SocketRoutes, mods: LiveContent): void {
  const hasRoom = (): boolean => mods.listenerCount("change") < MAX_LISTENERS;
  const announceUntilClosed = (connection: EventEmitter, announce: () => void): void => {
    mods.on("change", announce);
    connection.on("close", () => mods.off("change", announce));
  };
  sockets
    .add(`/${CHANGES_PATH}`, { maxPayload: 1, verifyClient: (_, decide) => decide(hasRoom(), 503) })
    .on("connection", (socket) => announceUntilClosed(socket, () => socket.send("changed")));
  app.get(`/${CHANGES_PATH}`, (_, response) => {
    if (!hasRoom()) return void response.sendStatus(503);
    response.set({ "Content-Type": "text/event-stream", "Cache-Control": "no-cache" }).flushHeaders();
    announceUntilClosed(response, () => response.write("data: changed\n\n"));
  });
}
