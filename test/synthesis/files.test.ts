import { describe, expect, it } from "vitest";
import { parseCurve } from "../../ecs/content/curve.ts";
import type { SourceFile } from "../../ecs/content/problems.ts";
import { parsePreset } from "../../ecs/games/course/synthesis/definitions.ts";
import { parseLevel } from "../../ecs/games/course/synthesis/level.ts";
import { DEFAULT_WEIGHTS } from "../../ecs/games/course/synthesis/request.ts";
import { synthesize } from "../../ecs/games/course/synthesis/synthesize.ts";
import { weightList } from "../../src/cli/number-flags.ts";
import { formatLevel } from "../../src/games/course/commands/level-table.ts";
import { pinList } from "../../src/games/course/commands/synthesize-flags.ts";
import { parseDegreeTable } from "../../src/games/course/degree-table.ts";
import { importCurve } from "../../src/text/curve-file.ts";
import { requestWith } from "./helpers.ts";

const file = (text: string): SourceFile => ({ path: "f", text });
const json = (value: unknown): SourceFile => file(JSON.stringify(value));
const level = synthesize(requestWith());

describe("degree tables", () => {
  it.each([
    "id,degree\na,0.25\nb,0.5",
    "\uFEFFID,Degree\r\na,0.25\r\n\r\n,\r\nb,.5\r\n",
    "Degrees, by room\n\nid;degree\na;0,25\nb;0,5",
    "sep=;\nid;degree\na;25 %\nb;50%",
    'degree\tnote\tid\n0.25\t"two\nlines"\ta\n5e-1\t\tb',
    'id, degree\n"a", "0,25"\nid,degree\n b , 0.5 ',
    '{"format":1,"ticks":9,"chunks":[{"id":"a","degree":0.25,"trials":2,"completed":2},{"id":"b","degree":0.5}]}',
  ])("reads %j", (text) => {
    const candidates = [
      { id: "a", degree: 0.25 },
      { id: "b", degree: 0.5 },
    ];
    expect(parseDegreeTable(file(text))).toEqual({ candidates, warnings: [] });
  });

  it.each([
    ["id,degree\na,0,25", /f:2: 3 cells under 2 headings/],
    ["id,degree\n\na,25", /f:3: a degree lies between 0 and 1/],
    ["id,degree\na,high", /f:2: "high" is not a number/],
    ["id,degree\na,0.1\na,0.2", /f:3: "a" is listed twice/],
    ['id,degree\n"a,0.1\nb,0.2', /f:2:1: a quotation mark/],
    ["id,degree,degree\na,0.1,0.2", /two columns are named "degree"/],
    ["name,degree\na,0.1", /no row names both/],
    ["id,degree\n", /lists no chunks/],
    ['{"chunks":[{"id":"a","degree":2}]}', /f:1:31 chunks\[0\].degree/],
  ])("refuses %j", (text, message) => {
    expect(() => parseDegreeTable(file(text))).toThrow(message);
  });

  it("leaves out chunks that agents did not always finish", () => {
    const chunks = [
      { id: "a", degree: 0.2, trials: 10, completed: 10 },
      { id: "b", degree: 0.4, trials: 10, completed: 9 },
      { id: "c", degree: null, trials: 10, completed: 0 },
    ];
    const { candidates, warnings } = parseDegreeTable(json({ format: 1, chunks }));
    expect(candidates).toEqual([{ id: "a", degree: 0.2 }]);
    expect(warnings).toEqual([expect.stringMatching(/"b".*9 of 10/), expect.stringMatching(/"c".*0 of 10/)]);
  });
});

describe("imported curves", () => {
  it.each([
    "0.5\n2\n1.5\n",
    "0.5 2  1.5",
    "0.5,2,1.5",
    "0.5, 2, 1.5,",
    "0,5;2;1,5",
    "0,5 2 1,5",
    "0,5\r\n2\r\n\r\n1,5",
    '"0,5"\n"2"\n"1,5"',
    "My curve, version 2\nheight\n0.5\n# the peak\n2\n1.5",
    "x,y\n0,0.5\n0.5,2\n1,1.5",
    "Y,note,X\n0.5,start,0\n2,,1\n1.5,end,2",
    "room;height\n1;0,5\n2;2\n3;1,5",
    "[0.5, 2, 1.5,] // a list",
    '{"format":1,"id":"mine","shape":"points","values":[0.5,2,1.5]}',
  ])("reads %j", (text) => {
    expect(importCurve(file(text), "mine")).toMatchObject({ id: "mine", values: [0.5, 2, 1.5] });
  });

  it.each([
    ["0,5\n1,2\n2,7", /f:1: "0,5" could be one number with a decimal comma, or x and height/],
    ["900\n1,200\n800", /f:2: "1,200" could hold a thousands separator/],
    ["0.1\nO.5\n0.9", /f:2: "O.5" is not a number/],
    ["height\nNaN\n0.5\n0.9", /f:2: "NaN" is not a number/],
    ["x,y\n0,\n1,\n2,", /f:2: a number is missing/],
    ['0.5\n"1,200"', /f:2: "1,200" could hold/],
    ["0..1\n0.5", /f:1: "0..1" is not a number/],
    ["0.1,,0.9", /a number is missing/],
    ["x,y\n0,0.1\n0.9,0.5\n1,0.2", /f:3: .* even steps/],
    ["1 2 3\n4 5 6", /one row of numbers, one column, or two/],
    ["", /at least one number/],
    ['[1, "two"]', /f:1:5/],
  ])("refuses %j", (text, message) => {
    expect(() => importCurve(file(text), "mine")).toThrow(message);
  });
});

describe("level files", () => {
  it("reads back a level, alone or as the one level of --json", () => {
    expect(parseLevel(json(level))).toEqual(level);
    expect(parseLevel(json({ levels: [level] }))).toEqual(level);
    expect(() => parseLevel(json({ levels: [level, level] }))).toThrow(/holds 2 levels/);
  });

  it("reads one written by hand, and drops figures that an edit made stale", () => {
    const byHand = { format: 1, chunks: ["maze"] };
    expect(parseLevel(json(byHand), ["maze"])).toEqual(byHand);
    expect(parseLevel(json({ ...level, ...byHand }))).toEqual(byHand);
  });

  it("locates mistakes", () => {
    const misspelt = file('{"format": 1,\n"chunks": ["mase"]}');
    expect(() => parseLevel(misspelt, ["maze"])).toThrow(/f:2:12 chunks\[0\]: .* Did you mean "maze"/);
    expect(() => parseLevel(json({ format: 2, chunks: ["maze"] }))).toThrow(/reads format 1 only/);
    expect(() => parseLevel(json({ format: 1, chunks: [] }))).toThrow(/at least one room/);
    expect(() => parseLevel(json(null))).toThrow(/f:1:1/);
  });
});

it("locates mistakes in curves and presets", () => {
  expect(() => parseCurve(json({ format: 1, id: "c", shape: "waves", cycle: 2 }))).toThrow(
    /Did you mean "cycles"/,
  );
  const preset = { format: 1, id: "p", title: "P", mean: 0.5, variance: 0, size: 3, curve: "bel" };
  expect(() => parsePreset(json(preset), ["bell"])).toThrow(/curve: .* Did you mean "bell"/);
});

it("reads weights and pins from flags", () => {
  expect(weightList(DEFAULT_WEIGHTS)("mean=2, progress=0,5", { size: 0 })).toEqual({
    mean: 2,
    progress: 0.5,
    size: 0,
  });
  expect(() => weightList(DEFAULT_WEIGHTS)("progres=1")).toThrow(/Did you mean "progress"/);
  expect(() => weightList(DEFAULT_WEIGHTS)("mean=-1")).toThrow(/from 0 to/);
  expect(pinList("2=maze", pinList("1=cage"))).toEqual([
    { position: 1, id: "cage" },
    { position: 2, id: "maze" },
  ]);
  expect(() => pinList("maze")).toThrow(/counted from 1/);
});

it("prints each room with its chart, and each target beside what was reached", () => {
  const text = formatLevel(level);
  for (const id of level.chunks) expect(text).toMatch(new RegExp(`${id} +0\\.\\d{3} +\\|.*[o*].*\\|`));
  expect(text).toMatch(new RegExp(`mean +0.5 ± 0.02 +${level.mean.toFixed(4)}`));
});
