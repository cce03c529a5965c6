import { expect, test } from "vitest";
import { fingerprint } from "../../ecs/content/fingerprint.ts";
import { filesForLevel } from "../../ecs/content/level-files.ts";
import { findChunk, loadContent, loadWhatWorks } from "../../ecs/content/load-content.ts";
import { course } from "../../ecs/games/course/course.ts";
import { runTrial } from "../../ecs/games/course/measurement/trial.ts";
import { parseRecording } from "../../ecs/measurement/recording.ts";
import { simulateLevel } from "../../ecs/measurement/simulate-level.ts";
import { courseTools } from "../../src/games/course/node/tools.ts";
import { loadContent as loadLibraryContent, synthesize } from "../../src/library/index.ts";
import { hostMessage } from "../../src/net/messages.ts";
import { bundleContent } from "../../src/server/bundle-content.ts";
import { libraryOf } from "../../src/session/library.ts";
import { dressingOf, dressRoom } from "../../src/view/dressing.ts";
import { RoomShape } from "../../src/view/room-shape.ts";
import { scratchFolder, tandem } from "../support/cli.ts";
import { builtInText, document, room, SHOVE } from "../support/mods.ts";
import { content as builtIn } from "../support/play.ts";

const MOD = {
  "prefabs/chest.json": document("chest", { extends: "chest", size: [1, 0.9, 1] }),
  "prefabs/torch.json": document("torch", { extends: "torch", size: [3, 3, 3] }),
  "bt/guard.mdsl": SHOVE,
  "bt/bystander.mdsl": SHOVE,
  "chunks/vault.json": room("vault", {
    trees: { together: ["guard", "guard"], unaided: "bystander" },
    style: { wallProps: ["torch"], skyline: [] },
  }),
};
const filesOf = (mod) =>
  Object.entries(mod).map(([path, text]) => ({ kind: path.split("/")[0], path, text, modded: true }));
const modded = loadContent(course, [...builtIn.files, ...filesOf(MOD)]);
const MIXED = ["push-chest", "vault", "distract-guard"];
const hashes = (content, ids) => ids.map((id) => fingerprint(content, findChunk(content, id)));
const propsOf = (content, id) =>
  dressRoom(
    dressingOf(content, findChunk(content, id)),
    new RoomShape(findChunk(content, id), { first: false, last: false }),
  );
const chestOf = (content, id) => findChunk(content, id).entities.find(({ prefab }) => prefab === "chest");

test("a mod's rooms get its own prefab, which extends the built-in one, and built-in rooms are unchanged", () => {
  expect(chestOf(modded, "vault")).toMatchObject({ size: [1, 0.9, 1], solid: true });
  expect(chestOf(modded, "push-chest")).toEqual(chestOf(builtIn, "push-chest"));
  const ids = [...builtIn.chunks.keys()];
  expect(hashes(modded, ids)).toEqual(hashes(builtIn, ids));
  expect(propsOf(modded, "vault")[0].size).toEqual([3, 3, 3]);
  for (const id of ids) expect(propsOf(modded, id)).toEqual(propsOf(builtIn, id));
});

test("each room plays with its own trees, and the idle partner of a trial stays the built-in one", () => {
  const trial = (content, id, mode) => runTrial(content, { id, mode, seed: 1, number: 0 });
  expect(trial(modded, "distract-guard", "together")).toEqual(trial(builtIn, "distract-guard", "together"));
  const renamed = { "prefabs/chest.json": MOD["prefabs/chest.json"], "bt/shove.mdsl": SHOVE };
  const plain = loadContent(course, [
    ...builtIn.files,
    ...filesOf({ ...renamed, "chunks/vault.json": room("vault") }),
  ]);
  for (const mode of ["together", "unaided"]) {
    expect(trial(modded, "vault", mode).completed).toBe(true);
    expect(trial(modded, "vault", mode)).toEqual(trial(plain, "vault", mode));
  }
});

test("a level that mixes them is the same in a recording, for a guest and in the page", () => {
  const level = { rooms: MIXED, seed: 1 };
  const { recording } = simulateLevel(modded, { level, header: { id: "run", version: "0", level } });
  expect(recording.finished).toBe(3);
  const copies = [
    loadContent(course, parseRecording(course, { path: "run.json", text: JSON.stringify(recording) }).files),
    loadContent(
      course,
      hostMessage.parse({
        type: "level",
        epoch: 0,
        game: "course",
        level,
        files: filesForLevel(modded, MIXED),
      }).files,
    ),
    libraryOf(course, bundleContent(courseTools, modded, []), { files: [], measured: [] }).content,
    libraryOf(course, bundleContent(courseTools, builtIn, []), { files: filesOf(MOD), measured: [] }).content,
  ];
  for (const copy of copies) expect(hashes(copy, MIXED)).toEqual(hashes(modded, MIXED));
});

test("workers agree, and only the mod's room is measured", () => {
  const mod = scratchFolder(MOD);
  const run = (...args) => tandem(["characterize", "--trials", "2", "--json", ...args]).json().chunks;
  const [vault, guarded] = run("vault", "distract-guard", "--content", mod, "--jobs", "2");
  expect(vault).toMatchObject({ completed: 2, hash: hashes(modded, ["vault"])[0] });
  expect([guarded]).toEqual(run("distract-guard", "--jobs", "1"));
  const { status, stderr } = tandem(["validate", mod]);
  expect(status).toBe(0);
  expect(stderr).toContain("Measuring new or changed chunks: vault\n");
  expect(stderr).toContain('guard.mdsl: goes before the built-in tree "guard"');
});

test("an id that the user names is the mod's, for every kind", () => {
  const retitled = (path, change) => JSON.stringify({ ...JSON.parse(builtInText(path)), ...change });
  const content = loadContent(course, [
    ...builtIn.files,
    ...filesOf({
      "bt/shove.mdsl": SHOVE,
      "chunks/maze.json": room("maze"),
      "presets/low.json": retitled("content/presets/low.json", { size: 3 }),
      "profiles/human.json": JSON.stringify({ ...builtIn.profiles.get("human"), pace: 0.31 }),
      "studies/replication.json": JSON.stringify({ ...builtIn.studies.get("replication"), title: "Mine" }),
    }),
  ]);
  expect([
    content.chunks.get("maze").title,
    content.presets.get("low").size,
    content.profiles.get("human").pace,
    content.studies.get("replication").title,
  ]).toEqual(["Vault", 3, 0.31, "Mine"]);
});

test("a built-in preset keeps its curve, and a mod's preset or a named curve takes the mod's", async () => {
  const { curve } = builtIn.presets.get("medium");
  const mod = scratchFolder({
    "curves/own.json": document(curve, { shape: "points", values: [1, 0] }),
    "presets/own.json": document("own", { title: "Own", mean: 0.5, variance: 0.02, size: 3, curve }),
  });
  const samples = (...args) =>
    tandem(["synthesize", "--size", "3", "--json", ...args]).json().levels[0].curveSamples;
  const usual = samples();
  expect(samples("--content", mod)).toEqual(usual);
  expect((await synthesize(await loadLibraryContent([mod]), { size: 3 })).curveSamples).toEqual(usual);
  expect(samples("--content", mod, "--curve", curve)).toEqual([1, 0.5, 0]);
  expect(samples("--content", mod, "--preset", "own")).toEqual([1, 0.5, 0]);
});

test("the second of two mod files with one id is left out, and a broken one is not replaced by the built-in one", () => {
  const content = loadWhatWorks(course, [
    ...builtIn.files,
    ...filesOf({
      "bt/shove.mdsl": SHOVE,
      "prefabs/chest.json": document("chest", { size: "big" }),
      "prefabs/coffer.json": document("coffer", { extends: "chest" }),
      "chunks/vault.json": room("vault", { prefab: "coffer" }),
      "chunks/maze.json": "{",
      "curves/a.json": document("own", { shape: "points", values: [1] }),
      "curves/b.json": document("own", { shape: "points", values: [2] }),
    }),
  ]);
  expect(content.curves.get("own").values).toEqual([1]);
  expect(content.leftOut.at(-1).problems[0].message).toContain('"own" is taken by curves/a.json');
  expect(() => findChunk(content, "maze")).toThrow("chunks/maze.json:1:2: not valid JSON");
  expect(() => findChunk(content, "vault")).toThrow(
    /^prefabs\/chest.json:4:11 size.*\nprefabs\/coffer.json.*needs the prefab "chest".*\nchunks\/vault.json.*needs the prefab "coffer"/,
  );
  expect(hashes(content, ["push-chest"])).toEqual(hashes(builtIn, ["push-chest"]));
});
