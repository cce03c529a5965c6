import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BIN = join(ROOT, "dist/cli/tandem.js");

export async function serve(args = []) {
  const child = spawn(process.execPath, [BIN, "serve", "--port", "0", ...args]);
  let output = "";
  child.stderr.on("data", (data) => (output += data));
  const url = await new Promise((resolve, reject) => {
    child.stdout.on("data", (data) => {
      output += data;
      const address = output.match(/https?:\/\/localhost:\d+\//);
      if (address) resolve(address[0]);
    });
    child.on("exit", () => reject(new Error(output)));
  });
  const stop = async () => {
    if (child.exitCode === null && child.kill()) await once(child, "exit");
  };
  return { url, stop, output: () => output };
}
