import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const BIN = join(ROOT, "dist/cli/tandem.js");

/** Runs the built command, as a user would. */
export function tandem(args, cwd = ROOT) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], { cwd, encoding: "utf8" });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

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

/** A folder holding these files, removed when the test ends. */
export function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tandem-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, data] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), data);
  }
  return folder;
}
