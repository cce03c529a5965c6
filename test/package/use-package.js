// Run by .ci/check-package, in an empty project that has installed the package.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { loadContent, synthesize } from "tandem-vr";

const BIN = "node_modules/.bin/tandem";
const tandem = (...args) => execFileSync(BIN, args, { encoding: "utf8" });

const files = readdirSync("node_modules/tandem-vr", { recursive: true });
const NEEDED = /^(bt|content|dist|node_modules|LICENSE|README\.md|package\.json)\b/;
const UNNEEDED = /^dist.(tools|types.ecs)|\.map$|(?<!\.d)\.tsx?$/;
assert.deepEqual(
  files.filter((file) => !NEEDED.test(file) || (UNNEEDED.test(file) && !file.startsWith("node_modules"))),
  [],
);

tandem("new", "mine", "--content", "mod");
const { chunks } = JSON.parse(
  tandem("characterize", "mine", "--content", "mod", "--jobs", "2", "--json", "--out", "mine.json"),
);
assert.equal(chunks[0].completed, 10);
const { levels } = JSON.parse(
  tandem("synthesize", "--content", "mod", "--pack", "generated", "--pin", "1=mine", "--json"),
);
assert.equal(levels[0].chunks[0], "mine");
assert.equal((await synthesize(await loadContent())).chunks.length, 10);

const server = spawn(BIN, ["serve", "--port", "0", "--content", "mod"], {
  stdio: ["ignore", "pipe", "inherit"],
});
try {
  const [url] = String((await once(server.stdout, "data"))[0]).match(/http\S+/);
  const get = async (path) => {
    const response = await fetch(new URL(path, url));
    assert.equal(response.status, 200, path);
    return response.text();
  };
  for (const page of ["index.html", "studio.html"])
    for (const [, asset] of (await get(page)).matchAll(/"(\.\/assets\/[^"]+)"/g)) await get(asset);
  await Promise.all(["studio-worker.js", "speech/means", "speech/licenses.txt", "peerjs/peerjs/id"].map(get));
  assert.match(await get("content.json"), /chunks\/mine\.json/);
} finally {
  server.kill();
}
