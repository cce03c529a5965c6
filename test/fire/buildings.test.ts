import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readBuilding } from "../../ecs/games/fire/buildings/read-building.ts";
import { Site } from "../../ecs/games/fire/synthesis/site.ts";
import { apart, clearanceOf, lengthOf, toWkt } from "./geometry.ts";

const ROOM = "POLYGON ((0 0, 10 0, 10 6, 0 6, 0 0))";
const open = (text, exit = [0, 3], group = [9, 3], path = "plan.wkt") =>
  readBuilding({ path, text }, { exits: [exit], groups: [{ at: group, count: 5 }] });
const routesIn = (building) =>
  new Site(building)
    .survey([])
    .routes.map((route) => route.map((cell) => building.frame.toPlace(building.grid.centreOf(cell))));

test("a route takes the door in a thin wall, however the wall and the building lie", () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const plans = fc.record({
    angle: between(0, 2 * Math.PI),
    slant: between(-2.5, 2.5),
    thickness: between(0.002, 0.1),
    door: between(0.6, 0.9),
    at: between(4, 4.6),
    far: fc.constantFrom(0, 5_700_000),
  });
  const check = ({ angle, slant, thickness, door, at, far }) => {
    const place = ([x, y]) => [
      far + x * Math.cos(angle) - y * Math.sin(angle),
      far + x * Math.sin(angle) + y * Math.cos(angle),
    ];
    const wall = (y, side) => [5 + (slant * (y - 3)) / 3 + side * thickness, y];
    const top = at + door * Math.cos(Math.atan(slant / 3));
    const stub = (from, to, side) => [
      wall(from, side),
      wall(to, side),
      wall(to, 1 - side),
      wall(from, 1 - side),
    ];
    const ring = [[0, 0], ...stub(0, at, 0), [10, 0], [10, 6], ...stub(6, top + thickness, 1), [0, 6]].map(
      place,
    );
    const [route] = routesIn(open(toWkt([ring]), place([0, 0.5]), place([9.5, 0.5])));
    expect(clearanceOf(route, [ring])).toBeGreaterThan(0.05);
    expect(apart(route[0], place([9.5, 0.5]))).toBeLessThan(0.15);
    expect(apart(route.at(-1), place([0, 0.5]))).toBeLessThan(0.4);
    const shortest = lengthOf([[9.5, 0.5], wall(at, 0), [0, 0.5]]);
    expect(lengthOf(route)).toBeLessThan(1.09 * shortest + 0.8);
  };
  fc.assert(fc.property(plans, check), { seed: 1, numRuns: 150 });
});

test("a corridor at any angle is walked with no turn", () => {
  const [route] = routesIn(
    open("POLYGON ((0 0, 24 7, 23.44 8.92, -0.56 1.92))", [0.584, 1.316], [22.664, 7.756]),
  );
  expect(route).toHaveLength(2);
});

test.each([
  ["lower case, a coordinate system and heights", "SRID=25832;polygon z((0 0 1,10 0 1,10 6 1,0 6 1,0 0 1))"],
  ["quotes and line ends", `"${ROOM.replaceAll(", ", ",\r\n")}"\r\n`],
  ["an open ring, clockwise, with a corner twice", "POLYGON ((0 0, 0 6, 0 6, 1e1 6, 10 0))"],
  ["polygons that share a side", "MULTIPOLYGON (((0 0, 5 0, 5 6, 0 6, 0 0)), ((5 0, 10 0, 10 6, 5 6, 5 0)))"],
  [
    "polygons that overlap",
    "GEOMETRYCOLLECTION (POLYGON EMPTY, POLYGON ((0 0, 7 0, 7 6, 0 6)), MULTIPOLYGON (((3 0, 10 0, 10 6, 3 6))))",
  ],
  ["a polygon on each line", "POLYGON ((0 0, 5 0, 5 6, 0 6))\nPOLYGON ((5 0, 10 0, 10 6, 5 6))"],
])("WKT with %s is the same floor", (_, text) => {
  expect(open(text).cells).toEqual(open(ROOM).cells);
});

describe("a mistake is named", () => {
  const WALLED = "POLYGON ((0 0, 4.95 0, 4.95 5.7, 5.05 5.7, 5.05 0, 10 0, 10 6, 0 6))";
  const circle = Array.from({ length: 10_001 }, (_, i) => [9 * Math.cos(i / 1600), 9 * Math.sin(i / 1600)]);
  test.each([
    ["plan.wkt:1:10: this polygon's sides cross at 5,3", "POLYGON ((0 0, 10 6, 10 0, 0 6))"],
    ["plan.wkt:2:1: this hole lies outside", "POLYGON ((0 0, 10 0, 10 6, 0 6),\n(20 1, 21 1, 21 2))"],
    ["plan.wkt:1:10: this ring has no area", "POLYGON ((0 0, 5 0, 10 0))"],
    ["fewer than three corners", "POLYGON ((0 0, 5 0, 0 0))"],
    ['plan.wkt:1:20: expected "," or ")", but found the end', "POLYGON ((0 0, 10 0"],
    ["with decimal points", "POLYGON ((0,5 0, 10,5 0, 10,5 6))"],
    ['but found "LINESTRING"', "LINESTRING (0 0, 10 0)"],
    ['but found "NaN"', "POLYGON ((0 0, NaN 0, 10 6))"],
    ["has no polygon", "POLYGON EMPTY"],
    ["nested more than 32", "GEOMETRYCOLLECTION (".repeat(5000)],
    ["limit of 10000 corners", toWkt([circle])],
    ["not centimetres", "POLYGON ((0 0, 1000 0, 1000 600, 0 600))"],
    ["not degrees", "POLYGON ((6.4 50.9, 6.401 50.9, 6.401 50.901))"],
    ["--group: 5,3 is inside a wall", WALLED, [0, 3], [5, 3]],
    ["--exit: 50,3 is outside the building. Its floor lies between 0,0 and 10,6", ROOM, [50, 3]],
    ["--group: there is no way from 9,3 to any exit", WALLED.replaceAll("5.7", "5.8")],
  ])("%s", (message, text, exit, group) => {
    expect(() => open(text, exit, group)).toThrow(message);
  });

  test.each([
    ['map.txt:3: no tile "?" (column 2)', "\n#####\n#.?.X\n#####"],
    ["map.txt: has no exit", "#####\n#.G.#\n#####"],
    ["there is no way from 1.5,1.5", "#####\n#G#.X\n#####"],
    ["map.txt: is empty", "\r\n"],
  ])("%s", (message, text) => {
    expect(() => readBuilding({ path: "map.txt", text })).toThrow(message);
  });
});

test("a map in either case gives its exits, groups and starts, and nobody slips between corners", () => {
  const rows = ["##xx###", "#...#g#", "#p.#..#", "#.....#", "#######"];
  const building = readBuilding({ path: "My Plan.txt", text: `${rows.join("\r\n")}\r\n\r\n` });
  expect(building.file).toMatchObject({
    id: "my-plan",
    exits: [[2.5, 4.5]],
    groups: [{ at: [5.5, 3.5], count: 5 }],
    starts: [[1.5, 2.5]],
  });
  expect(Math.min(...routesIn(building)[0].map(([, y]) => y))).toBeLessThan(2);
});

test("a building with only exits gets groups far from them, and a start at two", () => {
  const { file } = readBuilding(
    { path: "plan.wkt", text: ROOM },
    {
      exits: [
        [0, 1],
        [0, 2],
        [0, 5],
      ],
    },
  );
  expect(Math.max(...file.groups.map(({ at }) => at[0]))).toBeGreaterThan(9);
  expect(file.starts.map(([, y]) => Math.round(y))).toEqual([1, 5]);
});
