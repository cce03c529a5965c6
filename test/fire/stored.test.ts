import { join } from "node:path";
import { expect, test } from "vitest";
import { fire } from "../../ecs/games/fire/fire.ts";
import { readDrill } from "../../ecs/games/fire/read-drill.ts";
import { parseRecording } from "../../ecs/measurement/recording.ts";
import { fireTools } from "../../src/games/fire/tools.ts";
import { readSourceFile } from "../../src/node/files.ts";
import { loadGameContent } from "../../src/node/load-content.ts";
import { readLevelLink } from "../../src/page/level-link.ts";
import { unpackLevel } from "../../src/page/packed-level.ts";
import { ROOT } from "../support/server.ts";
import { content, sceneOf } from "./scene.ts";

// Users have files like these. Never edit one: a new format gets a folder of its own, and a migration.
const FOLDER = join(ROOT, "test/fixtures/fire-format-1");
const stored = (name) => readSourceFile(join(FOLDER, name));

test("a mod loads, with a file of each kind", () => {
  const { files, leftOut } = loadGameContent(fireTools, [join(FOLDER, "mod")]);
  expect(files.flatMap(({ kind, modded }) => (modded ? kind : [])).sort()).toEqual([
    "bt",
    "buildings",
    "presets",
    "studies",
  ]);
  expect(leftOut).toEqual([]);
});

test.each(["own-building.json", "school.json"])(
  "the level %s keeps its fires, and is still finished",
  (name) => {
    const level = readDrill(content, stored(name));
    expect(level.fires).toEqual(JSON.parse(stored(name).text).fires);
    expect(sceneOf(fire.levels.build(content, level)).finish()).toBe(true);
  },
);

test("a recording opens whole, and a link gives its level", () => {
  expect(parseRecording(fire, stored("recording.json"))).toEqual(JSON.parse(stored("recording.json").text));
  const { search, hash } = new URL(stored("link.txt").text.trim());
  expect(unpackLevel(fire, readLevelLink(search, hash).packed)).toEqual(
    readDrill(content, stored("own-building.json")),
  );
});
