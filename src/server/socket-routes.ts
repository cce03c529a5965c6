import type { IncomingMessage, Server } from "node:http";
import { type ServerOptions, WebSocketServer } from "ws";

/** Shares a server's WebSockets out by path. Left to itself, each WebSocketServer refuses the others' paths. */
export class SocketRoutes {
  readonly #routes = new Map<string, WebSocketServer>();

  constructor(server: Server) {
    server.on("upgrade", (request, socket, head) => {
      const route = this.#routes.get(request.url?.split("?")[0] ?? "");
      if (!route) return void socket.destroy();
      route.handleUpgrade(request, socket, head, (opened) => {
        // A client's malformed frame. Unheard, it would end the process.
        opened.on("error", () => undefined);
        route.emit("connection", opened, request);
      });
    });
  }

  add(path: string, options: Pick<ServerOptions, "maxPayload" | "verifyClient">): WebSocketServer {
    const route = new WebSocketServer({ ...options, noServer: true });
    this.#routes.set(path, route);
    return route;
  }
}

export function queryOf({ url = "" }: IncomingMessage): URLSearchParams {
  return new URLSearchParams(url.replace(/^[^?]*/, ""));
}
