import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { fetchAfresh, scratchFolder, serve, tandem } from "../support/cli.ts";
import { builtInText, document } from "../support/mods.ts";

const OFFICE = ["###########X#", "#..G..#.....#", "###D###..T..#", "X.P.......G.#", "#############"].join(
  "\n",
);

const LEVEL = {
  format: 1,
  game: "fire",
  seed: 1,
  building: "warm-up",
  fires: [{ at: [16, 10], radius: 1.25, smoke: 6 }],
};

test("a trainer's own building becomes a level that agents play, and its recording is reported", () => {
  const folder = scratchFolder({ "office.txt": OFFICE });
  const run = (line) => tandem(line.split(" "), folder);
  expect(run("fire --building office.txt --fires 1 --seed 1 --out drill.json").status).toBe(0);
  expect(run("validate drill.json").status).toBe(0);
  const result = run("simulate drill.json --record run.json --json").json();
  expect(result).toMatchObject({ completed: true, occupants: 10, rescued: 10 });
  for (const metric of ["completionTime", "travelDistance", "playerDistance", "extinguisherUses", "commands"])
    expect(result[metric]).toBeGreaterThan(0);
  const { levels, players } = run("report run.json --json").json();
  expect(levels).toMatchObject([{ simulated: true, completionOffset: result.completionOffset, rescued: 10 }]);
  expect(players[0].rescued + players[1].rescued).toBe(10);
});

test.each([
  [{ building: "shool" }, /drill.json:\d+:\d+ building: no building "shool". Did you mean "school"/],
  [{ fires: [{ at: [16, 2], radius: 1, smoke: 1 }] }, /fires\[0\]: 16,2 is inside a wall, or outdoors/],
  [{ fires: [{ at: [7.5, 8.5], radius: 1, smoke: 1 }] }, /fires\[0\]: .* too near a group/],
  [{ fires: [{ at: [16, 10], radius: 9, smoke: 1 }] }, /fires\[0\].radius/],
  [{ building: { format: 1, id: "a", map: ["#.?"] } }, /building.map\[0\]: no tile "\?"/],
  [{ building: { format: 1, id: "a", map: ["X.G"], hieght: 3 } }, /building.hieght: .*"height"/],
  [{ format: 2 }, /reads format 1 only/],
])("a level with %j is refused, with the place and the cause", (change, message) => {
  const folder = scratchFolder({ "drill.json": JSON.stringify({ ...LEVEL, ...change }, null, 1) });
  expect(tandem(["simulate", "drill.json"], folder)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test("a mod with buildings is validated as a drill's, and agents play them", () => {
  const folder = scratchFolder({
    "mod/buildings/office.json": document("office", { map: OFFICE.split("\n") }),
    "deaf/buildings/office.json": document("office", {
      map: OFFICE.split("\n"),
      groups: [{ at: [3.5, 3.5], tree: "deaf" }],
    }),
  });
  expect(tandem(["validate", "mod"], folder)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("office: agents rescued 10 of 10"),
  });
  expect(tandem(["validate", "deaf"], folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no tree "deaf"'),
  });
  expect(tandem(["simulate", "mod/buildings/office.json"], folder).stderr).toMatch(/a building, not a level/);
  expect(tandem(["chunks", "--content", "mod"], folder).stderr).toMatch(/office.json: is a building.*--game/);
});

test("a mod's preset needs no targets, and one that is out of reach is named", () => {
  const preset = (id, fields) =>
    document(id, { title: id, building: "office", smoke: 0.2, difficulty: 0.2, ...fields });
  const folder = scratchFolder({
    "mod/buildings/office.json": document("office", { map: OFFICE.split("\n") }),
    "mod/presets/easy.json": preset("easy"),
    "mod/presets/far.json": preset("far", { length: 200 }),
  });
  expect(tandem(["validate", "mod"], folder)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("preset easy: agents rescued 10 of 10"),
    stderr: expect.stringMatching(/far.json: length 200 is out of reach[^-]*$/),
  });
});

describe("a study of drills", () => {
  const { format, id, practice, ...sample } = JSON.parse(
    builtInText("content/fire/studies/fire-drills.json"),
  );
  const conditions = [
    { id: "fire", rooms: ["warm-up"] },
    { id: "none", rooms: ["office"] },
  ];
  const modWith = (changes) =>
    scratchFolder({
      "mod/studies/short.json": document("short", { ...sample, conditions, ...changes }),
      "mod/buildings/office.json": document("office", { map: OFFICE.split("\n") }),
    });
  const MOD = ["--content", "mod"];

  test("is built in, with links to its own game", () => {
    expect(tandem(["study", "fire-drills", "--json"]).json().pairs[0].link).toMatch(
      /\?game=fire&study=fire-drills&pair=1#join=/,
    );
  });

  test("reports each subscale as a measure of its own", () => {
    const folder = modWith();
    const { recordings } = tandem(
      ["study", "short", "--pairs", "3", "--simulate", "runs", "--json", ...MOD],
      folder,
    ).json();
    for (const [index, path] of recordings.entries()) {
      const recording = JSON.parse(readFileSync(join(folder, path), "utf8"));
      const aware = recording.study.condition === "fire" ? 4 + recording.study.pair : 1;
      recording.study.answers = [
        [aware, aware, aware, 1, 2, 3, 7, 7, 1 + index],
        [aware, aware, aware, 3, 4, 5, 1, 1, 1],
      ];
      writeFileSync(join(folder, path), JSON.stringify(recording));
    }
    const { conditionSummary, anova, reliability } = tandem(
      ["report", "runs", "--json", "--out", "out"],
      folder,
    ).json();
    const meansOf = (name) =>
      conditionSummary.filter(({ measure }) => measure === name).map(({ mean }) => mean);
    expect(meansOf("score:mutual-awareness")).toEqual([6, 1]);
    expect(meansOf("score:mutual-assistance")).toEqual([3, 3]);
    // Differences of 4, 5 and 6 have a t of 5√3.
    expect(anova.find(({ measure }) => measure === "score:mutual-awareness").f).toBeCloseTo(75);
    expect(reliability.find(({ measure }) => measure === "score:mutual-assistance").alpha).toBeCloseTo(1);
    expect(readFileSync(join(folder, "out/levels.csv"), "utf8")).toMatch(/,score,score:mutual-awareness,/);
  });

  test.each([
    [{ subscales: { trust: [1, 10] } }, /subscales.trust\[1\]: give each item's number once, from 1 to 9/],
    [{ practice: "practice" }, /practice: no building "practice"/],
  ])("is refused with %j", (changes, message) => {
    expect(tandem(["study", "short", ...MOD], modWith(changes))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });

  test("is served from a mod, with its buildings", async () => {
    const server = await serve(["--game", "fire", "--content", join(modWith(), "mod")]);
    onTestFinished(() => server.stop());
    const { files } = await (await fetchAfresh(`${server.url}content-fire.json`)).json();
    expect(
      files
        .filter(({ modded }) => modded)
        .map(({ kind }) => kind)
        .sort(),
    ).toEqual(["buildings", "studies"]);
  });
});
