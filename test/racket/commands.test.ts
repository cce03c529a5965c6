import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { loadContent } from "../../ecs/content/load-content.ts";
import { racket } from "../../ecs/games/racket/racket.ts";
import { readDrillFile } from "../../ecs/games/racket/read-level.ts";
import { readStrokes } from "../../ecs/games/racket/strokes.ts";
import { parseRecording } from "../../ecs/measurement/recording.ts";
import { loadPhysics } from "../../ecs/space/physics/physics.ts";
import { addToDay, daysOf } from "../../src/games/racket/page/progress.ts";
import { racketTools } from "../../src/games/racket/tools.ts";
import { readSourceFile } from "../../src/node/files.ts";
import { loadGameContent } from "../../src/node/load-content.ts";
import { readLevelLink } from "../../src/page/level-link.ts";
import { unpackLevel } from "../../src/page/packed-level.ts";
import { ROOT, scratchFolder, tandem } from "../support/cli.ts";
import { content, court, played, repeated } from "./scene.ts";

await loadPhysics();

// Users have files like these. Never edit one: a new format gets a folder of its own, and a migration.
const FOLDER = join(ROOT, "test/fixtures/racket-format-1");
const stored = (name) => readSourceFile(join(FOLDER, name));

const STROKE = {
  pos_x: 0.3,
  pos_y: 1.5,
  pos_z: 0.35,
  vel_x: -0.5,
  vel_y: -6.5,
  vel_z: 1.6,
  w_vel_x: 80,
  w_vel_y: 10,
  w_vel_z: 5,
};

function inFolder(files) {
  const folder = scratchFolder(files);
  return {
    run: (line) => tandem(line.split(" "), folder),
    read: (path) => readFileSync(join(folder, path), "utf8"),
  };
}

test("a drill and its picture are made, an agent plays it, and it is reported with a watch's heart rate", () => {
  const { run, read } = inFolder({
    "watch.csv": `seconds;pulse\n${Array.from({ length: 70 }, (_, second) => `${second};${second < 30 ? 80 : 120}`).join("\n")}`,
  });
  const { levels } = run(
    "racket --preset low --speed 0,6 --side left --duration 50 --seed 4 --count 2 --out a.json --svg a.svg --json",
  ).json();
  expect(levels[1]).toMatchObject({
    format: 1,
    game: "racket",
    seed: 5,
    targets: { distance: 0.2, speed: 0.6, frequency: 0.2, side: "left", duration: 50 },
    measured: { speed: expect.closeTo(0.6), side: 0 },
    cost: { total: expect.closeTo(0) },
  });
  expect([JSON.parse(read("a-5.json")), read("a-4.svg").match(/<circle/g).length]).toEqual([levels[1], 27]);
  expect(run("simulate a-4.json --record run.json --json").json()).toMatchObject({
    completed: true,
    shots: 27,
    landed: 27,
    returned: 27,
    lost: 0,
    mistakes: 0,
  });
  expect(run("report run.json --heart-rate watch.csv --json").json().levels).toMatchObject([
    { heartRate: 120, returned: 27 },
  ]);
});

test("a distance that is out of reach is refused, with the range and the flag that limits it", () => {
  expect(inFolder().run("racket --distance 1 --side right")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--distance 1 is out of reach: with --side right.*from 0 to 0\.\d\d/),
  });
});

test("recorded strokes from either end are served towards the player, and the level carries them", () => {
  const mirrored = Object.fromEntries(
    Object.entries(STROKE).map(([key, value]) => [key, key.endsWith("z") ? value : -value]),
  );
  const { levels } = inFolder({ "balls.json": JSON.stringify([STROKE, mirrored, { ...STROKE, vel_z: -1 }]) })
    .run("racket --balls balls.json --json")
    .json();
  expect(levels[0].shots[1]).toEqual(levels[0].shots[0]);
  const result = played(readDrillFile(content, { path: "a", text: JSON.stringify(levels[0]) }));
  expect(result).toMatchObject({
    shots: 3,
    landed: expect.toSatisfy((count) => count >= 2),
    aimError: expect.closeTo(0),
  });
  expect(() =>
    readStrokes(court, { path: "b", text: JSON.stringify([STROKE, { ...STROKE, pos_y: 150 }]) }, 1),
  ).toThrow(/\[1\]\.pos_y.*in metres/);
});

test.each([
  [repeated(1, [0, 0.5]), /shots\[0\].*player's half/],
  [repeated(1, [0, -1.3], 5), /too slow/],
  [repeated(1, [0, -0.1], 9), /too fast to clear the net/],
])("a shot that cannot be served is refused: %j", (shots, message) => {
  expect(() => readDrillFile(content, { path: "a", text: JSON.stringify({ format: 1, shots }) })).toThrow(
    message,
  );
});

test("a court whose machine cannot serve its speeds is refused", () => {
  const text = JSON.stringify({ ...court, id: "slow", ranges: { ...court.ranges, speed: [2, 9] } });
  expect(() =>
    loadContent(racket, [...content.files, { kind: "courts", path: "slow.json", text, modded: true }]),
  ).toThrow(/slow\.json.*ranges\.speed.*at 2\.2 m\/s/);
});

describe("what was stored in format 1", () => {
  test("a mod loads, with a file of each kind", () => {
    const { files, leftOut } = loadGameContent(racketTools, [join(FOLDER, "mod")]);
    expect([files.flatMap(({ kind, modded }) => (modded ? kind : [])).sort(), leftOut]).toEqual([
      ["bt", "courts", "presets", "presets", "studies"],
      [],
    ]);
  });

  test("a level carries its mod's court, keeps its shots, and is played", () => {
    const level = readDrillFile(content, stored("level.json"));
    expect([level.court.id, level.drills[0].shots, played(level).landed]).toEqual([
      "heavy-ball",
      JSON.parse(stored("level.json").text).shots,
      4,
    ]);
  });

  test("a recording opens whole, and a link gives its drill and its score", () => {
    expect(parseRecording(racket, stored("recording.json"))).toEqual(
      JSON.parse(stored("recording.json").text),
    );
    const { search, hash } = new URL(stored("link.txt").text.trim());
    expect(unpackLevel(racket, readLevelLink(search, hash).packed)).toMatchObject({
      challenge: 1,
      drills: [{ shots: repeated(2) }],
    });
  });

  test("a browser's progress is added to by the day, and what cannot be read is kept", () => {
    let text = stored("browser-days.json").text;
    vi.stubGlobal("localStorage", { getItem: () => text, setItem: (_, value) => (text = value) });
    onTestFinished(() => void vi.unstubAllGlobals());
    const game = "table-tennis in VR";
    for (const day of [31, 32])
      addToDay({ game, shots: 10, returned: 5, intensity: 2 }, new Date(2025, 2, day, 23, 30));
    expect(daysOf(game)).toEqual([
      { day: "2025-03-31", game, shots: 50, returned: 35, intensity: 22 },
      { day: "2025-04-01", game, shots: 10, returned: 5, intensity: 2 },
    ]);
    expect(text).toContain("torn");
  });
});
