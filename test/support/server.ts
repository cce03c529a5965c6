import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BIN = join(ROOT, "dist/cli/tandem.js");

/** A cache of this process's own, so that nothing is remembered from other runs. */
const cache = mkdtempSync(join(tmpdir(), "tandem-cache-"));
process.once("exit", () => rmSync(cache, { recursive: true, force: true }));
/** Reading extra certificates slows the start of every Node process, and no test needs them. */
export const env = { ...process.env, XDG_CACHE_HOME: cache, NODE_EXTRA_CA_CERTS: undefined };

/** `launcher` is a command that it runs under, such as one that enters a network namespace. */
export async function serve(args = [], bin = BIN, { variables = {}, launcher = [] } = {}) {
  const [command, ...rest] = [...launcher, process.execPath, bin, "serve", ...args];
  const child = spawn(command, rest, { env: { ...env, PORT: "0", ...variables } });
  let output = "";
  child.stderr.on("data", (data) => (output += data));
  const url = await new Promise((resolve, reject) => {
    child.stdout.on("data", (data) => {
      output += data;
      const address = output.match(/(?<=Tandem is at )https?:\/\/[\w.]+:\d+\//);
      if (address) resolve(address[0]);
    });
    child.on("exit", () => reject(new Error(output)));
  });
  const stop = async () => {
    if (child.exitCode === null && child.kill()) await once(child, "exit");
  };
  return { url, stop, output: () => output };
}

/** On a connection of its own. A kept one is closed after 5 s, which a test that is waiting for a command does not notice. */
export function fetchAfresh(url, { headers, ...options } = {}) {
  return fetch(url, { ...options, headers: { ...headers, connection: "close" } });
}
