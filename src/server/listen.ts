import { once } from "node:events";
import type { AddressInfo, Server } from "node:net";
import { InputError } from "../../ecs/content/problems.ts";

export const DEFAULT_PORT = 8420;

/** Ports tried after the default, when none was asked for. */
const SPARE_PORTS = 20;

/** Resolves to the port that the server got. */
export async function listen(server: Server, host: string, wanted: number | undefined): Promise<number> {
  const first = wanted ?? DEFAULT_PORT;
  const last = wanted ?? DEFAULT_PORT + SPARE_PORTS;
  for (let port = first; ; port++) {
    try {
      await once(server.listen(port, host), "listening");
      return (server.address() as AddressInfo).port;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EADDRNOTAVAIL" || code === "ENOTFOUND" || code === "EAI_AGAIN" || code === "EINVAL")
        throw new InputError(
          `${host} is not an address of this machine. For all of them, give --host 0.0.0.0.`,
        );
      if (code !== "EADDRINUSE" && code !== "EACCES") throw error;
      const cause = code === "EACCES" ? "needs more rights than you have" : "is in use";
      if (port === last) throw new InputError(`Port ${port} ${cause}. Choose another with --port.`);
    }
  }
}
