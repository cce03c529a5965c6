import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Help } from "commander";
import { describe, expect, it } from "vitest";
import { loadContent } from "../../ecs/content/load-content.ts";
import { course } from "../../ecs/games/course/course.ts";
import { COMMANDS } from "../../src/games/commands.ts";
import { loadContentFolders } from "../../src/games/course/node/content.ts";
import { ROOT, scratchFolder, tandem } from "../support/cli.ts";
import { env } from "../support/server.ts";

const SYNTHESIZE = ["synthesize", "--preset", "high", "--seed", "1", "--json"];

/** Runs the command with V8's coverage on, which lists every script that ran. */
function trace(args, root = ROOT) {
  const folder = scratchFolder();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(root, "dist/cli/tandem.js"), ...args],
    {
      env: { ...env, NODE_V8_COVERAGE: folder },
      encoding: "utf8",
    },
  );
  const urls = readdirSync(folder)
    .flatMap((name) => JSON.parse(readFileSync(join(folder, name), "utf8")).result)
    .map(({ url }) => url);
  const packages = new Set(
    urls.flatMap((url) => url.match(/.*node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1] ?? []),
  );
  const chunks = urls.flatMap((url) => url.match(/dist\/cli\/(.+?)(?:-[\w-]{8})?\.js$/)?.[1] ?? []);
  return { status, stdout, stderr, packages: [...packages].sort(), chunks };
}

/** A copy of the built package, whose built-in content a test may change. */
function copyPackage() {
  const root = scratchFolder();
  for (const part of ["package.json", "content", "bt", "dist/cli"])
    cpSync(join(ROOT, part), join(root, part), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(root, "node_modules"), "junction");
  return root;
}

describe("what a command loads", () => {
  const commandsIn = (chunks) => COMMANDS.map(({ name }) => name).filter((name) => chunks.includes(name));

  it("is no command and no package for --help", () => {
    const { status, packages, chunks } = trace(["--help"]);
    expect([status, packages, commandsIn(chunks)]).toEqual([0, [], []]);
    expect(chunks).toContain("messages");
    expect(chunks).not.toContain("synthesizer");
  });

  it("is only bitECS for synthesize, and nothing that reads rooms", () => {
    const { status, packages, chunks } = trace(SYNTHESIZE);
    expect([status, packages, commandsIn(chunks)]).toEqual([0, ["bitecs"], ["synthesize"]]);
    expect(chunks).not.toContain("load-catalogue");
  });

  it.each(["chunks", "merge --help", "new --help", "study --help"])("is no physics for %s", (command) => {
    const { status, packages, chunks } = trace(command.split(" "));
    expect([status, commandsIn(chunks)]).toEqual([0, [command.split(" ")[0]]]);
    expect(packages).not.toContain("@dimforge/rapier3d-compat");
  });
});

it("lists each command with the operands that it takes", async () => {
  const { stdout } = tandem(["--help"]);
  for (const { load } of COMMANDS) expect(stdout).toContain(`  ${new Help().subcommandTerm(await load())}  `);
});

describe("the prebuilt catalogue", () => {
  it("gives the level that a full load gives", () => {
    const root = copyPackage();
    rmSync(join(root, "dist/cli/catalogue.json"));
    const [full, prebuilt] = [trace(SYNTHESIZE, root), tandem(SYNTHESIZE)];
    expect(full.chunks).toContain("load-catalogue");
    expect([full.status, full.stdout, full.stderr]).toEqual([0, prebuilt.stdout, prebuilt.stderr]);
  });

  it("is passed over once a preset changes", () => {
    const root = copyPackage();
    const path = join(root, "content/presets/high.json");
    writeFileSync(path, readFileSync(path, "utf8").replace('"size": 10', '"size": 11'));
    expect(JSON.parse(trace(SYNTHESIZE, root).stdout).levels[0].chunks).toHaveLength(11);
  });

  it("lets rooms be parsed when needed, which gives the rooms that a full load gives", () => {
    const { files, chunks } = loadContentFolders();
    const full = loadContent(course, files).chunks;
    expect(Object.getOwnPropertyDescriptor(chunks.get("cage"), "tiles").get).toBeDefined();
    expect(new Map([...chunks].map(([id, chunk]) => [id, { ...chunk }]))).toEqual(full);
  });

  it("is passed over once a room breaks, even by a command that does not need the room", () => {
    const root = copyPackage();
    const path = join(root, "content/duets/chunks/ferry.json");
    writeFileSync(path, readFileSync(path, "utf8").replace('"hint"', '"hnit"'));
    expect(trace(["chunks"], root)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("ferry.json"),
    });
  });

  it("is passed over once a tree is added", () => {
    const root = copyPackage();
    writeFileSync(join(root, "bt/broken.mdsl"), "root {");
    const { status, stderr } = trace(SYNTHESIZE, root);
    expect(status).toBe(2);
    expect(stderr).toContain("bt/broken.mdsl:1:7");
  });
});
