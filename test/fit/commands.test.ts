import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder, tandem } from "../support/cli.ts";
import { rectangle } from "./rooms.ts";
import { faultsOf } from "./safety.ts";

const ROOM = {
  format: 1,
  floor: [rectangle(0, 0, 4.2, 3.1)],
  obstacles: [{ outline: rectangle(1, 0, 2, 0.9), height: 0.8, label: "<b>couch</b>" }],
};

function inFolder(files = {}) {
  const folder = scratchFolder({ "room.json": JSON.stringify(ROOM), ...files });
  const read = (path) => readFileSync(join(folder, path), "utf8");
  return { run: (line) => tandem(line.split(" "), folder), read, folder };
}

test("a room becomes a level and a picture, an agent plays it, and its recording is reported", () => {
  const { run, read } = inFolder();
  const { levels } = run(
    "fit room.json --play robots --seed 4 --count 2 --out a.json --svg a.svg --json",
  ).json();
  expect(levels.map(faultsOf)).toEqual([[], []]);
  expect(levels[1]).toMatchObject({
    format: 1,
    game: "fit",
    seed: 5,
    safe: true,
    targets: { variation: 0.2, margin: 0.15 },
  });
  expect(JSON.parse(read("a-5.json"))).toEqual(levels[1]);
  expect(read("a-4.svg")).toContain("&lt;b>couch");

  const result = run("simulate a-4.json --record run.json --json").json();
  expect(result.completed).toBe(true);
  expect(result.nearestReal).toBeGreaterThan(0.15);
  const drawn = JSON.parse(read("run.json")).frames.filter(({ layout }) => layout);
  expect(drawn.map(({ layout }) => layout.walkable)).toEqual([levels[0].walkable]);
  expect(run("report run.json --out out").stdout).toContain("robots, rounds 1");
  expect(read("out/rooms.csv")).toMatch(/nearestReal/);
});

test("a level's own word that it is safe is not taken, and one that cannot be finished is refused", () => {
  const { run, folder } = inFolder();
  const [level] = run("fit room.json --seed 1 --json").json().levels;
  const simulate = (changed) => {
    writeFileSync(join(folder, "level.json"), JSON.stringify({ ...level, ...changed }));
    return run("simulate level.json");
  };
  const longer = { ...ROOM, obstacles: [{ outline: rectangle(1, 0, 2, 1) }] };
  expect(simulate({ space: longer }).stderr).toMatch(
    /not safe to walk in a headset: its ground comes within 0.0\d m/,
  );
  const inCouch = [{ ...level.items[0], at: [2, 0.3] }, ...level.items.slice(1)];
  expect(simulate({ items: inCouch })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/level.json:1:\d+ items\[0\].at: is not on ground/),
  });
});

test("a variation that is out of reach is refused, with the range", () => {
  expect(inFolder().run("fit room.json --variation 1 --seed 1")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--variation 1 is out of reach.*from 0 to about 0\.\d\d/),
  });
});

test("a mod's spaces are found by name, and played when it is validated", () => {
  const { run } = inFolder({ "mod/spaces/den.json": JSON.stringify(ROOM) });
  expect(run("fit den --content mod --seed 1").status).toBe(0);
  expect(run("validate mod")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/den: an agent played/),
  });
  expect(run("simulate room.json").stderr).toMatch(/is a space, not a level/);
});
