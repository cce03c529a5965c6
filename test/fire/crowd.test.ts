import { describe, expect, test } from "vitest";
import { clearanceOf, toWkt } from "./geometry.ts";
import { drill } from "./scene.ts";

const leavers = (at, count) => ({ at, count, tree: "leaver" });
const secondsOf = ({ tally }) => tally.rescues.map(({ tick }) => tick / 60);

function evacuate(outline, exits, groups, seed, each) {
  const scene = drill({ walkable: toWkt([outline]), exits, groups, starts: [groups[0].at] }, [], seed);
  expect(scene.run(400, () => each?.(scene) || scene.crowd.rescued === scene.crowd.count)).toBe(true);
  return secondsOf(scene);
}

describe.each([1, 2, 3])("the crowd checks of RiMEA and the IMO, with seed %i", (seed) => {
  test("one person walks a corridor of 40 m in 26 to 34 s", () => {
    // From the person to the edge of the exit is 40 m.
    const corridor = [
      [0, 0],
      [41, 0],
      [41, 2],
      [0, 2],
    ];
    const [seconds] = evacuate(corridor, [[41, 1]], [leavers([0.6, 1], 1)], seed);
    expect(seconds).toBeGreaterThanOrEqual(26);
    expect(seconds).toBeLessThanOrEqual(34);
  });

  test("twenty people go round a corner, and none through a wall", () => {
    const corner = [
      [0, 0],
      [12, 0],
      [12, 12],
      [10, 12],
      [10, 2],
      [0, 2],
    ];
    const paths = Array.from({ length: 20 }, () => []);
    evacuate(corner, [[11, 12]], [leavers([2, 1], 20)], seed, ({ crowd, site }) => {
      for (const index of crowd.inside())
        paths[index].push(site.building.frame.toPlace(crowd.placeOf(index)));
    });
    expect(Math.min(...paths.map((path) => clearanceOf(path, [corner])))).toBeGreaterThan(0.13);
  });

  test("a hundred leave a room by a door of 1 m at 0.7 to 1.33 a second, with no lasting jam", () => {
    const room = [
      [0, 0],
      [8, 0],
      [8, 2],
      [9, 2],
      [9, 3],
      [8, 3],
      [8, 5],
      [0, 5],
    ];
    const times = evacuate(room, [[9, 2.5]], [leavers([4, 2.5], 100)], seed);
    const flow = 99 / (times[99] - times[0]);
    expect(flow).toBeGreaterThanOrEqual(0.7);
    expect(flow).toBeLessThanOrEqual(1.33);
    expect(Math.max(...times.slice(1).map((time, index) => time - times[index]))).toBeLessThan(4);
  });
});

// The fourth of those checks. Three hundred people leave little to the seed.
test("a hall takes 1.6 to 2.4 times as long with two of its four exits closed", () => {
  const doorAt = (x, y, out) => [
    [x, y],
    [x, y + out],
    [x - out, y + out],
    [x - out, y],
  ];
  const hall = [
    [0, 0],
    ...doorAt(7, 0, -1),
    ...doorAt(22, 0, -1),
    [30, 0],
    [30, 20],
    ...doorAt(23, 20, 1),
    ...doorAt(8, 20, 1),
    [0, 20],
  ];
  const exits = [
    [7.5, -1],
    [22.5, -1],
    [7.5, 21],
    [22.5, 21],
  ];
  const groups = [
    [7.5, 5],
    [22.5, 5],
    [7.5, 15],
    [22.5, 15],
  ].map((at) => leavers(at, 75));
  const [four, two] = [4, 2].map((open) => evacuate(hall, exits.slice(0, open), groups, 1).at(-1));
  expect(two / four).toBeGreaterThanOrEqual(1.6);
  expect(two / four).toBeLessThanOrEqual(2.4);
});

test("a queue forms at a narrow door in a thin wall, and nobody stands inside anybody", () => {
  const rooms = [
    [0, 0],
    [6, 0],
    [6, 2.7],
    [6.1, 2.7],
    [6.1, 0],
    [12, 0],
    [12, 6],
    [6.1, 6],
    [6.1, 3.3],
    [6, 3.3],
    [6, 6],
    [0, 6],
  ];
  const gaps = [];
  const times = evacuate(rooms, [[12, 3]], [leavers([3, 3], 40)], 1, (scene) => {
    const all = scene.world.tick % 30 === 0 ? scene.people() : [];
    for (const [index, [x, y]] of all.entries())
      gaps.push(Math.min(1, ...all.slice(index + 1).map((other) => Math.hypot(other[0] - x, other[1] - y))));
  });
  expect(39 / (times[39] - times[0])).toBeLessThan(1.33);
  expect(gaps.filter((gap) => gap < 0.3).length / gaps.length).toBeLessThan(0.02);
});

test("each person keeps their own place in a tree that takes time", () => {
  const groups = [{ at: [3, 3], count: 9, tree: "dawdler" }];
  const walkable = "POLYGON ((0 0, 20 0, 20 6, 0 6, 0 0))";
  const { crowd, run } = drill({ walkable, exits: [[20, 3]], groups, starts: [[10, 1]] });
  run(1.8);
  expect([...crowd.leaving]).toEqual(Array(9).fill(0));
  run(0.4);
  expect([...crowd.leaving]).toEqual(Array(9).fill(1));
});
