import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { FIRE_RULES } from "../../ecs/games/fire/content.ts";
import { fire } from "../../ecs/games/fire/fire.ts";
import { runJob } from "../../src/games/fire/drill-job.ts";
import { drawDrill } from "../../src/games/fire/drill-picture.tsx";
import { designOfFile } from "../../src/games/fire/studio/design.ts";
import { levelOf } from "../../src/games/fire/studio/drills.ts";
import { commandsIn, occupantsAt } from "../../src/games/fire/studio/moments.ts";
import { readShelf } from "../../src/games/fire/studio/shelf.ts";
import { freePlace, snap } from "../../src/games/fire/studio/snap.ts";
import { Trainer } from "../../src/games/fire/studio/trainer.ts";
import { forPage } from "../../src/games/fire/studio/wording.ts";
import { builtInSource } from "../../src/node/built-in-content.ts";
import { loadGameContent } from "../../src/node/load-content.ts";
import { toJsonText } from "../../src/node/output.ts";
import { readGameLink, readLevelLink } from "../../src/page/level-link.ts";
import { fitsInLink, unpackLevel, wholeLinkTo } from "../../src/page/packed-level.ts";
import { scratchFolder, tandem } from "../support/cli.ts";

const content = loadGameContent(builtInSource(FIRE_RULES));
const RING = { path: "ring.wkt", text: "POLYGON ((0 0, 16 0, 16 8, 0 8, 0 0), (2 2, 14 2, 14 6, 2 6, 2 2))" };

describe("the trainer's page", () => {
  /** Each waits to be told to answer. */
  let workers;
  beforeEach(() => {
    workers = [];
    const stored = new Map();
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    vi.stubGlobal("localStorage", {
      getItem: (key) => stored.get(key),
      setItem: (key, text) => stored.set(key, text),
    });
    vi.stubGlobal(
      "Worker",
      class {
        postMessage({ input }) {
          this.job = structuredClone(input);
          workers.push(this);
        }
        terminate() {
          this.isEnded = true;
        }
      },
    );
  });
  afterEach(() => {
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });

  function settle(trainer) {
    vi.runAllTimers();
    const { job, onmessage } = workers.at(-1);
    try {
      onmessage({ data: { result: runJob(job) } });
    } catch (error) {
      onmessage({ data: { error: error.message } });
    }
    return trainer.current;
  }

  function inRing() {
    const trainer = new Trainer(content);
    trainer.open(designOfFile(content, RING));
    trainer.add("exits", [0, 4]);
    return trainer;
  }

  test.each([
    ["the school", "", () => new Trainer(content)],
    [
      "a building of one's own",
      " --building ring.wkt --exit 0,4 --group 15,4,5 --pin 8,7 --preset low --smoke 0.3",
      () => {
        const trainer = inRing();
        const marks = { exits: [{ at: [0, 4] }], groups: [{ at: [15, 4], count: 5 }] };
        trainer.change({ marks, preset: "low", given: { smoke: 0.3 } });
        trainer.add("pins", [8, 7]);
        return trainer;
      },
    ],
  ])("gives the command's files for %s, and opens its level unchanged", (_, flags, make) => {
    const folder = scratchFolder({ [RING.path]: RING.text });
    expect(tandem(`fire --seed 1 --out a.json --svg a.svg${flags}`.split(" "), folder).status).toBe(0);
    const [text, picture] = ["a.json", "a.svg"].map((name) => readFileSync(join(folder, name), "utf8"));
    const trainer = make();
    const { site, drill } = settle(trainer);
    expect(toJsonText(drill)).toBe(text);
    expect(drawDrill(site, drill)).toBe(picture);
    trainer.open(designOfFile(content, { path: "a.json", text }));
    expect(trainer.current.drill).toEqual(drill);
    expect(new Trainer(content).current.drill).toEqual(drill);
  });

  test("shows a plan with no exits, and places the rest once it has one", () => {
    const trainer = inRing();
    expect(trainer.layout.value.automatic).toEqual(["groups", "starts"]);
    trainer.step("undo");
    expect(trainer.problem).toMatch(/no exit yet/);
    const { plan } = trainer.layout.value;
    expect(snap(plan, "exits", plan.frame.toPlan([-0.3, 5]))).toEqual([0, 5]);
    expect(snap(plan, "groups", plan.frame.toPlan([8, 4]))).toBeUndefined();
    for (const kind of ["exits", "groups", "starts", "starts", "pins"])
      trainer.add(kind, freePlace(trainer.layout.value, kind));
    expect([trainer.problem, trainer.notice.value]).toEqual(["", ""]);
    trainer.add("starts", [1, 1]);
    expect(trainer.notice.value).toBe("A drill can have 2 players' starts. Move or remove one.");
  });

  test.each([
    ["groups", { at: [8, 4] }, "Group 1: 8,4 is inside a wall, or outdoors."],
    ["exits", { at: [50, 4] }, "Exit 1: 50,4 is outside the building. Its floor lies between 0,0 and 16,8."],
    ["groups", { count: 300 }, "This building has 305 people, which is over the limit of 300."],
  ])("keeps %s that are refused, and says why", (kind, change, message) => {
    const trainer = inRing();
    trainer.edit(kind, 0, change);
    expect(trainer.problem).toBe(message);
    expect(new Trainer(content).layout.value.marks[kind][0]).toMatchObject(change);
    trainer.step("undo");
    expect(trainer.problem).toBe("");
  });

  test("ends a search for the latest request, and words a refusal with no flags", () => {
    const trainer = inRing();
    vi.runAllTimers();
    trainer.change({ given: { length: 900 } });
    expect(workers[0].isEnded).toBe(true);
    expect(settle(trainer)).toBeUndefined();
    expect(trainer.problem).toMatch(/^A target of 900 m is out of reach: the search reached \d+ to \d+ m/);
    expect(trainer.problem).not.toContain("--");
  });

  test("remembers each building's work", () => {
    const trainer = inRing();
    const design = trainer.design.value;
    trainer.choose("warm-up");
    const reloaded = new Trainer(content);
    reloaded.choose(RING.path);
    expect(reloaded.design.value).toEqual(design);
    expect(readShelf({ format: 1, designs: [{ name: 3 }, design] })).toEqual([design]);
    expect(readShelf({ format: 2, designs: [design] })).toEqual([]);
    reloaded.choose("gone");
    expect(reloaded.problem).toContain('no building "gone"');
  });

  test("makes a link that unpacks to the drill, and is refused wherever it is cut", () => {
    const level = levelOf(settle(inRing()).drill);
    const link = wholeLinkTo("http://localhost/", "fire", level);
    const unpack = (text) =>
      unpackLevel(fire, readLevelLink(new URL(text).search, new URL(text).hash).packed);
    expect(readGameLink(new URL(link).search)).toBe("fire");
    for (const ending of ["", ").", "&utm=1"]) expect(unpack(link + ending)).toEqual(level);
    for (let end = link.indexOf("level=") + "level=".length; end < link.length; end++)
      expect(() => unpack(link.slice(0, end))).toThrow("damaged or cut short");
    const linkWith = (change) => wholeLinkTo("http://localhost/", "fire", { ...level, ...change });
    expect(() => unpack(linkWith({ format: 2 }))).toThrow("later version");
    expect(() => unpack(linkWith({ fires: "none" }))).toThrow("damaged");
    const huge = { building: { ...level.building, walkable: " ".repeat(2e6) } };
    expect([fitsInLink(level), fitsInLink({ ...level, ...huge })]).toEqual([true, false]);
    expect(() => unpack(linkWith(huge))).toThrow("damaged");
  });
});

test.each([
  ["empty.txt", "", "is empty"],
  ["cut.wkt", "POLYGON ((0 0, 9", "cut.wkt:1:"],
  ["map.txt", "####\n#.?X\n####", 'map.txt:2: no tile "?"'],
  ["level.json", '{"format": 1, "building": "skool", "fires": []}', 'Did you mean "school"?'],
])("%s is refused with its mistake", (path, text, message) => {
  expect(() => designOfFile(content, { path, text })).toThrow(message);
});

test.each([
  [
    "--smoke 0.05 is out of reach: the search reached 0.12 to 1.00 with --length 20.5 and --fires 1. Change one of them, or if it is near, try another --seed.",
    "A target of 5% in smoke is out of reach: the search reached 12% to 100% with a length of 20.5 m and 1 fire on the routes. Change one of them, or if it is near, try another seed.",
  ],
  ["No drill was found with --turns 3. Routes change", "No drill was found with 3 turns. Routes change"],
  ["", ""],
])("a refusal is worded for the page: %s", (message, worded) => {
  expect(forPage(message)).toBe(worded);
});

test("a replay keeps people where they were last led until they are out, and lists each command once", () => {
  const frames = [
    {
      tick: 1,
      said: [[0, 0]],
      led: {},
      everybody: [
        [100, 100],
        [200, 200],
      ],
    },
    { tick: 7, said: [[1, 5]], led: { 0: [150, 100, 0], 1: [250, 200, 0] } },
    { tick: 13, said: [[1, 5]], led: {} },
  ];
  const rescues = [{ occupant: 1, tick: 10, seat: 0 }];
  expect(occupantsAt(frames, 1, rescues).map(({ x, isLed }) => [x, isLed])).toEqual([
    [1.5, true],
    [2.5, true],
  ]);
  expect(occupantsAt(frames, 2, rescues)).toEqual([{ x: 1.5, z: 1, isLed: false }]);
  expect(commandsIn(frames)).toEqual([{ seat: 0, tick: 5, command: "follow me" }]);
});
