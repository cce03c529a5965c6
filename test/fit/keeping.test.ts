import { join } from "node:path";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { seatAgents } from "../../ecs/agents/seats.ts";
import { loadWhatWorks } from "../../ecs/content/load-content.ts";
import { fit } from "../../ecs/games/fit/fit.ts";
import { playAreaOf } from "../../ecs/games/fit/play-area.ts";
import { readFittedLevel } from "../../ecs/games/fit/read-level.ts";
import { playOut } from "../../ecs/measurement/play-out.ts";
import { parseRecording } from "../../ecs/measurement/recording.ts";
import { loadPhysics } from "../../ecs/space/physics/physics.ts";
import { forgetSpace, keepOnce, keepSpace, keptSpaces, MOST_KEPT } from "../../src/games/fit/shelf.ts";
import { fitTools } from "../../src/games/fit/tools.ts";
import { readSourceFile } from "../../src/node/files.ts";
import { loadGameContent } from "../../src/node/load-content.ts";
import { readLevelLink } from "../../src/page/level-link.ts";
import { unpackLevel } from "../../src/page/packed-level.ts";
import { ROOT } from "../support/server.ts";
import { moved, rectangle } from "./rooms.ts";
import { content } from "./scene.ts";

await loadPhysics();

// Users have files like these. Never edit one: a new format gets a folder of its own, and a migration.
const FOLDER = join(ROOT, "test/fixtures/fit-format-1");
const stored = (name) => readSourceFile(join(FOLDER, name));

describe("what was stored in format 1", () => {
  test("a mod loads, with a file of each kind, and its preset has its theme", () => {
    const modded = loadGameContent(fitTools, [join(FOLDER, "mod")]);
    const kinds = modded.files.flatMap(({ kind, modded }) => (modded ? kind : []));
    expect([kinds.sort(), modded.leftOut]).toEqual([
      ["bt", "prefabs", "presets", "spaces", "studies", "themes"],
      [],
    ]);
    const { world, level } = fit.levels.open(modded, { preset: "beach", seed: 1 }, {});
    expect(playAreaOf(world).theme.pieces.fence.prefab.id).toBe("stake");
    // A recording carries these, and nothing else says what it was played in.
    const carried = loadWhatWorks(fit, fit.levels.filesFor(modded, level));
    expect(playAreaOf(fit.levels.build(carried, level)).theme.id).toBe("beach");
  });

  test("a level is still safe, and is finished", () => {
    const { level, danger } = readFittedLevel(content, stored("level.json"));
    const world = fit.levels.build(content, level);
    seatAgents(world);
    expect([danger, level.drawing.items, playOut(world).completed]).toEqual([
      undefined,
      JSON.parse(stored("level.json").text).items,
      true,
    ]);
  });

  test("a recording opens whole, and a link gives its room", () => {
    expect(parseRecording(fit, stored("recording.json"))).toEqual(JSON.parse(stored("recording.json").text));
    const { search, hash } = new URL(stored("link.txt").text.trim());
    expect(unpackLevel(fit, readLevelLink(search, hash).packed).space).toEqual(
      JSON.parse(stored("mod/spaces/den.json").text),
    );
  });
});

test.each([
  ['"fence": "stake"', '"fence": "stak"', /beach\.json.*pieces\.fence.*Did you mean "stake"/s],
  ['"surface": "planks"', '"surface": "sand"', /beach\.json.*ground\.surface/s],
])("a theme with %s as %s is refused at its place", (right, wrong, message) => {
  const { files } = loadGameContent(fitTools, [join(FOLDER, "mod")]);
  const spoilt = files.map((file) =>
    file.modded && file.kind === "themes" ? { ...file, text: file.text.replace(right, wrong) } : file,
  );
  const [theme, ...others] = loadWhatWorks(fit, spoilt).leftOut;
  expect(theme.problems.map(({ file, field, message }) => `${file} ${field} ${message}`).join()).toMatch(
    message,
  );
  expect(others.map(({ file }) => file.kind)).toEqual(["presets", "studies"]);
});

describe("a browser's rooms", () => {
  const storage = new Map();
  const ROOM = {
    format: 1,
    floor: [rectangle(0, 0, 4, 3)],
    obstacles: [{ outline: rectangle(0, 0, 1, 1), height: 1 }],
  };
  const titles = () => keptSpaces().map(({ title }) => title);
  beforeEach(() => {
    storage.clear();
    vi.stubGlobal("localStorage", {
      getItem: (key) => storage.get(key),
      setItem: (key, text) => storage.set(key, text),
    });
    onTestFinished(() => void vi.unstubAllGlobals());
  });

  test("open as format 1 stored them", () => {
    storage.set("tandem.spaces", stored("browser-spaces.json").text);
    expect(keptSpaces()).toEqual(JSON.parse(stored("browser-spaces.json").text).spaces);
  });

  test("are kept once however they were turned, and again if their furniture has moved", () => {
    keepOnce(ROOM, "Room");
    keepOnce(moved(ROOM, 1, [3, -2]), "Room");
    expect(titles()).toEqual(["Room"]);
    keepOnce({ ...ROOM, obstacles: [{ outline: rectangle(1, 0, 1, 1), height: 1 }] }, "Room");
    expect(titles()).toEqual(["Room 2", "Room"]);
  });

  test("are never dropped: not one that is damaged, nor a later version's, nor to make room", () => {
    storage.set("tandem.spaces", JSON.stringify({ format: 1, spaces: [{ floor: "torn" }] }));
    const wereKept = Array.from({ length: MOST_KEPT }, (_, index) =>
      keepSpace({ ...ROOM, title: `${index}` }),
    );
    forgetSpace("3");
    expect([wereKept.indexOf(false), titles().length]).toEqual([MOST_KEPT - 1, MOST_KEPT - 2]);
    expect(storage.get("tandem.spaces")).toContain("torn");
    storage.set("tandem.spaces", '{"format":2}');
    expect([keepOnce(ROOM, "Room"), storage.get("tandem.spaces")]).toEqual([false, '{"format":2}']);
  });
});
