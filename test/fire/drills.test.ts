import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { addEntity, createWorld } from "bitecs";
import { describe, expect, test } from "vitest";
import { readBuilding } from "../../ecs/games/fire/buildings/read-building.ts";
import { FIRE_RULES } from "../../ecs/games/fire/content.ts";
import { poseProblem, synthesize } from "../../ecs/games/fire/synthesis/synthesize.ts";
import { createDrillComponents, synthesizeDrill } from "../../ecs/games/fire/synthesis/synthesize-drill.ts";
import { DEFAULT_WEIGHTS, drillCost } from "../../ecs/games/fire/synthesis/targets.ts";
import { builtInSource } from "../../src/node/built-in-content.ts";
import { loadGameContent } from "../../src/node/load-content.ts";
import { ROOT, scratchFolder, tandem } from "../support/cli.ts";
import { apart, clearanceOf, figuresOf, ringsOf } from "./geometry.ts";

const content = loadGameContent(builtInSource(FIRE_RULES));

/** Two corridors in a ring, with rooms on both sides. */
const OFFICE = [
  "#####################",
  "#...#...#...#...#.G.#",
  "##.###.###.###.###.##",
  "X...................#",
  "#.#######.#########.#",
  "#.#..G..#.#....G..#.#",
  "#.###.###.####.####.#",
  "#...................X",
  "#####################",
].join("\n");
const office = readBuilding({ path: "office.txt", text: OFFICE });

const request = (building, settings, rest = {}) => ({
  ...poseProblem(building, { isBuiltIn: false, difficulty: 0.5, ...settings }),
  weights: DEFAULT_WEIGHTS,
  strategy: "varied",
  seed: 1,
  ...rest,
});

function expectWithinTolerances(drill, { groups, starts, exits }) {
  const { targets, measured, routes, fires } = drill;
  expect(figuresOf(drill)).toEqual({
    length: expect.closeTo(measured.length, 1),
    turns: measured.turns,
    fires: targets.fires,
  });
  expect(measured.fires).toBe(targets.fires);
  expect(Math.abs(measured.length - targets.length)).toBeLessThanOrEqual(0.03 * targets.length);
  expect(Math.abs(measured.turns - targets.turns)).toBeLessThanOrEqual(2);
  expect(Math.abs(measured.smoke - targets.smoke)).toBeLessThanOrEqual(0.03);
  for (const [index, route] of routes.entries()) {
    expect(apart(route[0], groups[index].at)).toBeLessThan(0.5);
    expect(Math.min(...exits.map((exit) => apart(exit, route.at(-1))))).toBeLessThan(0.5);
  }
  for (const place of [...starts, ...groups.map(({ at }) => at)])
    expect(fires.filter(({ at, radius }) => apart(at, place) <= radius)).toEqual([]);
}

test.each(["low", "medium", "high"])("%s keeps every tolerance in the school, and differs by seed", (id) => {
  const school = content.buildings.get("school");
  const { length, turns, fires, smoke } = content.presets.get(id);
  const drills = [1, 2].map((seed) =>
    synthesize(request(school, { given: { length, turns, fires, smoke } }, { seed })),
  );
  for (const drill of drills) expectWithinTolerances(drill, school.file);
  expect(drills[0].fires).not.toEqual(drills[1].fires);
});

test("in another building the presets rise, and each is kept", () => {
  const drills = [...content.presets.values()]
    .sort((a, b) => a.difficulty - b.difficulty)
    .map(({ smoke, difficulty }) => synthesize(request(office, { given: { smoke }, difficulty })));
  for (const drill of drills) expectWithinTolerances(drill, office.file);
  const [low, medium, high] = drills.map(({ targets }) => targets);
  expect([low.fires < medium.fires, medium.fires < high.fires, low.length < high.length]).toEqual([
    true,
    true,
    true,
  ]);
});

test("where few drills have the figures that a preset is given, they still rise, and differ by seed", () => {
  const text = "POLYGON ((0 0, 30 0, 30 12, 0 12, 0 0), (3 3, 27 3, 27 9, 3 9, 3 3))";
  const ring = readBuilding(
    { path: "ring.wkt", text },
    {
      exits: [
        [0, 6],
        [30, 6],
      ],
      groups: [{ at: [10, 1], count: 20 }],
    },
  );
  const requests = [0.2, 0.5, 0.8].map((difficulty) => request(ring, { given: { smoke: 0.5 }, difficulty }));
  for (const term of ["length", "turns", "fires"]) {
    const targets = requests.map(({ targets }) => targets[term]);
    expect(targets).toEqual(targets.toSorted((a, b) => a - b));
  }
  const layouts = [1, 2, 3].map((seed) => JSON.stringify(synthesize({ ...requests[1], seed }).fires));
  expect(new Set(layouts).size).toBe(3);
});

test("the paper's optimizer gives the cost of its formulas, and keeps a pinned fire", () => {
  const given = { length: 45, turns: 12, fires: 2, smoke: 0.5 };
  const pinned = [{ at: [9.25, 3.75], radius: 0.65 }];
  const asked = request(office, { given, pinned }, { strategy: "paper" });
  const drill = synthesize(asked);
  const { length, turns, fires } = figuresOf(drill);
  const terms = {
    length: Math.abs(length - 45) / Math.hypot(21, 7),
    turns: Math.abs(turns - 12) / 12,
    fires: Math.abs(fires - 2) / 40,
    smoke: Math.abs(drill.measured.smoke - 0.5),
  };
  const total = terms.length + 0.4 * terms.turns + 0.6 * terms.fires + 0.4 * terms.smoke;
  for (const [name, value] of Object.entries({ total, ...terms }))
    expect(drill.cost[name]).toBeCloseTo(value, 3);
  const atFirst = { ...asked.site.survey(asked.pinned).figures, smoke: 0.5 };
  expect(total).toBeLessThan(drillCost(atFirst, given, DEFAULT_WEIGHTS, office.diagonal).total);
  expect(drill.fires[0]).toMatchObject(pinned[0]);
});

test.each([
  [{ length: 5 }, /--length 5 is out of reach: the search reached \d+ to \d+ m, .* The building limits it/],
  [{ fires: 39 }, /--fires 39 is out of reach: the search reached 0 to \d+,/],
  [{ fires: 6, smoke: 0 }, /--smoke 0 is out of reach: the search reached 0.\d+ to 1.00 with --fires 6/],
])("%j is refused with the range that can be reached", (given, message) => {
  expect(() => synthesize(request(office, { given: { smoke: 0.5, ...given } }))).toThrow(message);
});

test("the system turns a request into fire entities, once, and the same for a seed", () => {
  const bare = createWorld();
  const world = Object.assign(bare, { components: createDrillComponents(bare) });
  const { DrillRequest, Fire } = world.components;
  const asked = request(office, { given: { fires: 2, smoke: 0.3 } });
  DrillRequest.add(addEntity(world), asked);
  for (const _ of [1, 2]) synthesizeDrill(world);
  expect([...Fire.entities].map((fire) => Fire.get(fire))).toEqual(synthesize(asked).fires);
});

const SHARED = join(ROOT, "../shared/data/buildings");

test.skipIf(!existsSync(SHARED)).each([
  [
    "office_rooms",
    [
      [0, 4],
      [9, 4],
    ],
  ],
  ["double_bottleneck", [[24, 2.5]]],
  ["arena", [[52, 44]]],
])("JuPedSim's %s gives a drill whose routes cross no wall", (name, exits) => {
  const text = readFileSync(join(SHARED, `${name}.wkt`), "utf8");
  const building = readBuilding({ path: `${name}.wkt`, text }, { exits });
  const drill = synthesize(request(building, { given: { smoke: 0.5 } }));
  expectWithinTolerances(drill, building.file);
  for (const route of drill.routes) expect(clearanceOf(route, ringsOf(text))).toBeGreaterThan(0.05);
});

describe("tandem fire", () => {
  test("writes a level that carries its building, and a picture in which names are text, and replaces nothing", () => {
    const building = { format: 1, id: "office", title: "<b>&", map: OFFICE.split("\n") };
    const folder = scratchFolder({ "mod/buildings/office.json": JSON.stringify(building) });
    const flags =
      "fire --content mod --building Office --group 6,3.5,12 --fires 1 --seed 3 --out a.json --svg a.svg --json";
    const [level] = tandem(flags.split(" "), folder).json().levels;
    expect(level).toMatchObject({
      format: 1,
      game: "fire",
      seed: 3,
      building: { ...building, groups: [{ at: [6, 3.5], count: 12 }] },
    });
    expect(JSON.parse(readFileSync(join(folder, "a.json"), "utf8"))).toEqual(level);
    expect(readFileSync(join(folder, "a.svg"), "utf8")).toMatch(
      /^<svg.*<title>A fire drill in &lt;b>&amp;<.*<polyline/,
    );
    expect(tandem(flags.split(" "), folder)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--force"),
    });
  });

  test("names the built-in school, and takes the preset's targets for it", () => {
    const [level] = tandem(["fire", "--preset", "low", "--smoke", "30%", "--seed", "1", "--json"]).json()
      .levels;
    expect(level).toMatchObject({
      building: "school",
      targets: { length: 280, turns: 30, fires: 3, smoke: 0.3 },
    });
  });
});
