import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { spaceOfScan } from "../../ecs/games/fit/spaces/scan.ts";
import { readSpace } from "../../ecs/games/fit/spaces/space.ts";
import { areaOf, freeAreaOf } from "./geometry.ts";
import { fitTo, moved, randomRoom, rectangle, siteIn } from "./rooms.ts";
import { faultsOf, groundAreaOf } from "./safety.ts";
import { SCANS, scannedSpace, thingsIn } from "./scans.ts";

const bare = (width, depth, obstacles = []) => ({
  format: 1,
  floor: [rectangle(0, 0, width, depth)],
  obstacles,
});

describe("the safety rule", () => {
  test("holds in random rooms, whatever the margin and the variation", () => {
    let fitted = 0;
    const holds = (seed, margin, variation, play) => {
      const room = randomRoom(seed);
      try {
        siteIn(room, margin);
      } catch (error) {
        return expect(error.message).toMatch(/too (small|narrow) to play/);
      }
      fitted++;
      expect(faultsOf(fitTo(room, { seed, margin, variation, play }))).toEqual([]);
    };
    const choices = [
      [0.15, 0.05, 0.237, 0.4],
      [0, 0.2, 0.6],
      ["treasure", "robots"],
    ].map((values) => fc.constantFrom(...values));
    fc.assert(
      fc.property(fc.nat(), ...choices, (...args) => void holds(...args)),
      { seed: 1, numRuns: 25 },
    );
    expect(fitted).toBeGreaterThan(18);
  });

  test("would be seen to be broken, if it were", () => {
    const table = { outline: rectangle(1, 1, 1, 0.6), height: 0.8 };
    const level = fitTo(bare(4, 4, [table]), { variation: 0 });
    const withTable = (changed) => faultsOf({ ...level, space: bare(4, 4, [{ ...table, ...changed }]) });
    expect(withTable({})).toEqual([]);
    expect(withTable({ outline: rectangle(0.96, 1, 1, 0.6) })).toEqual(["ground within the margin"]);
    expect(withTable({ height: 0.81 })).toEqual(["furniture with no obstacle as tall on it"]);
    expect(faultsOf({ ...level, walkable: [...level.walkable, rectangle(1.4, 1.2, 0.1, 0.1)] })).toContain(
      "ground on something real",
    );
  });

  test("keeps the ground to one side of a thin screen across the room", () => {
    const level = fitTo(bare(6, 3, [{ outline: rectangle(2, -1, 0.004, 5), height: 2 }]), { variation: 0 });
    expect(Math.min(...level.walkable.flat().map(([x]) => x))).toBeGreaterThan(2.15);
    expect(level.measured.coverage).toBeGreaterThan(0.97);
    expect(level.cost.accessibility).toBe(0);
  });

  test("is said to be broken by the paper's optimizer, which knows no margin", () => {
    const level = fitTo(bare(2.5, 2.5), { strategy: "paper" });
    expect(faultsOf(level)).toContain("ground within the margin");
    expect(level.safe).toBe(false);
  });
});

describe.each(SCANS)("the real %s", (scan) => {
  const space = scannedSpace(scan);

  test("is covered to 85% or more, and safely, however it is turned or mirrored", () => {
    const free = freeAreaOf(moved(space, 0.3, [0, 0], 1), 0.15);
    for (const [index, angle] of [0, 0.7, 2.2, 4.4].entries()) {
      const level = fitTo(moved(space, angle, [index, -3 * index], index % 2 ? -1 : 1), { variation: 0 });
      expect(faultsOf(level)).toEqual([]);
      expect(groundAreaOf(level) / free).toBeGreaterThan(0.85);
      expect(level.measured.coverage).toBeCloseTo(groundAreaOf(level) / free, 1);
    }
  });

  test("has its outline from its walls, and no space without one of them", () => {
    const things = thingsIn(scan);
    const walls = things.filter(({ label }) => label === "wall");
    const longest = walls.find(({ points }) => points[0].distanceTo(points[2]) > 2);
    expect(space.floor[0]).toHaveLength(walls.length);
    expect(Math.max(...space.obstacles.map(({ outline }) => areaOf(outline)))).toBeLessThan(
      areaOf(space.floor[0]) / 3,
    );
    const gapped = things.filter((thing) => thing !== longest);
    expect(spaceOfScan(gapped)).toBeUndefined();
    // But the boundary stands in for the walls, and an open side for one of them.
    const boundary = rectangle(-1, -1, 2, 2);
    const whole = spaceOfScan(things);
    expect(
      spaceOfScan(
        gapped,
        boundary.map(([x, z]) => ({ x, z })),
      ),
    ).toEqual({ ...whole, floor: [boundary] });
    expect(areaOf(spaceOfScan([...gapped, { ...longest, label: "window" }]).floor[0])).toBeCloseTo(
      areaOf(whole.floor[0]),
    );
  });
});

describe("variation", () => {
  test.each([0, 0.2, 0.4])("of %d is that share of the free cells, and takes as much ground", (variation) => {
    const [plain, level] = [0, variation].map((each) => fitTo(bare(5, 5), { variation: each }));
    const count = Math.round(variation * level.measured.freeCells);
    expect(level.obstacles.filter(({ real }) => !real)).toHaveLength(count);
    expect(groundAreaOf(plain) - groundAreaOf(level)).toBeGreaterThanOrEqual(0.249 * count);
    expect(groundAreaOf(plain) - groundAreaOf(level)).toBeLessThanOrEqual(0.4 * count);
  });

  test("differs from seed to seed, and not for one seed", () => {
    const groundFor = (seed) => JSON.stringify(fitTo(bare(4, 4), { seed }).walkable);
    expect(new Set([1, 2, 3, 4, 5, 6, 1].map(groundFor)).size).toBe(6);
  });

  test("never closes a corridor", () => {
    const level = fitTo(bare(8, 0.9), { variation: 1 });
    const xs = level.items.map(({ at }) => at[0]);
    expect(faultsOf(level)).toEqual([]);
    expect(xs.length).toBeGreaterThan(4);
  });
});

test("ours costs less than the paper's optimizer, by the same terms", () => {
  for (const seed of [1, 2, 3]) {
    const [ours, paper] = ["varied", "paper"].map((strategy) => fitTo(bare(4, 3), { strategy, seed }).cost);
    expect(ours.total).toBeLessThan(paper.total);
    expect(paper.total).toBeCloseTo(
      paper.mapping + paper.fitting + paper.variation / 2 + paper.accessibility,
    );
  }
  // 3.7 by 2.7 m inside the fences, less a dot or so.
  expect(fitTo(bare(4, 3), { variation: 0 }).cost.fitting).toBeCloseTo((1 - (3.675 * 2.675) / 12) ** 2, 3);
});

describe("a space is refused", () => {
  const read = (space) => () => readSpace({ path: "room.json", text: JSON.stringify(space, null, 1) });
  const bowTie = [
    [0, 0],
    [4, 4],
    [4, 0],
    [0, 4],
  ];
  const circle = (count) =>
    Array.from({ length: count }, (_, index) =>
      [Math.cos, Math.sin].map((each) => 3 * each((6.28 * index) / count)),
    );

  test.each([
    [
      { ...bare(4, 4), floor: [bowTie] },
      /room.json:4:3 floor\[0\]: this outline crosses itself at \[2.00, 2.00\]/,
    ],
    [
      {
        ...bare(4, 4),
        floor: [
          [
            [0, 0],
            [2, 2],
            [4, 4],
            [4, 0],
            [2, 2],
            [0, 4],
          ],
        ],
      },
      /crosses itself at \[2.00, 2.00\]/,
    ],
    [bare(4, 4, [{ outline: bowTie }]), /obstacles\[0\].outline: this outline crosses itself/],
    [bare(420, 310), /floor: .*look like centimetres/],
    [bare(4200, 3100), /floor: .*look like millimetres/],
    [bare(4, 4, [{ outline: rectangle(100, 0, 200, 90) }]), /obstacles\[0\].outline: .*centimetres/],
    [bare(4, 4, [{ outline: rectangle(1, 0, 2, 1), height: 80 }]), /height: .*centimetres/],
    [bare(31, 4), /31 m across, and the limit is 30/],
    [{ ...bare(4, 4), floor: [circle(1100), circle(1000)] }, /2100 corners, and the limit is 2000/],
    [bare(4, 4, Array(201).fill({ outline: rectangle(0, 0, 1, 1) })), /at most 200 obstacles/],
    [
      {
        ...bare(4, 4),
        floor: [
          [
            [0, 0],
            [1, 1],
            [2, 2],
          ],
        ],
      },
      /no area/,
    ],
    [{ ...bare(4, 4), format: 2 }, /reads format 1 only/],
    [{ ...bare(4, 4), obstacle: [] }, /Did you mean "obstacles"/],
  ])("with the place and the cause: %#", (space, message) => expect(read(space)).toThrow(message));

  test("if it is too small or too narrow to play in", () => {
    expect(() => siteIn(bare(1.2, 1.2))).toThrow(/too small to play in.*0.77 m²/);
    expect(() => siteIn(bare(9, 0.55))).toThrow(/too narrow to play in.*0.7 m wide/);
    expect(() => siteIn(bare(3, 3, [{ outline: rectangle(-1, -1, 5, 5) }]))).toThrow(/too small/);
    expect(() => siteIn(bare(2.5, 2.5), 0.8)).toThrow(/smaller margin/);
  });

  test("but not for repeating its first corner", () => {
    const ring = rectangle(0, 0, 4, 3);
    expect(read({ format: 1, floor: [[...ring, ring[0]]] })().area).toBe(12);
  });
});
