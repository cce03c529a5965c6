import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT, scratchFolder, tandem } from "../support/cli.ts";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const SHORT = JSON.parse(read("test/fixtures/short-study/studies/short.json"));
const json = (value) => JSON.stringify(value);

/** A folder in which commands must succeed, and whose `runs` are reported on. */
function laboratory(files) {
  const folder = scratchFolder(files);
  const run = (line) => {
    const result = tandem(line.split(" "), folder);
    expect(result.status, result.stderr).toBe(0);
    return result;
  };
  const edit = (name, change) => {
    const value = JSON.parse(readFileSync(join(folder, name), "utf8"));
    change(value);
    writeFileSync(join(folder, name), json(value));
  };
  const report = (flags = "") => run(`report runs --json ${flags}`.trim()).json();
  return { folder, run, edit, report };
}

const sizesOf = ({ conditionSummary }) =>
  Object.fromEntries(
    conditionSummary.filter(({ measure }) => measure === "degree").map(({ condition, n }) => [condition, n]),
  );

test("level files are told apart by what was asked for, and their seeds are pooled", () => {
  const tiny = (mean) =>
    json({ format: 1, id: "tiny", title: "Tiny", mean, variance: 0.02, size: 2, curve: "flat" });
  const { run, report } = laboratory({ "a/presets/tiny.json": tiny(0.3), "b/presets/tiny.json": tiny(0.5) });
  const levels = [
    ["--preset low --seed 1"],
    ["--preset low --seed 2"],
    ["--preset high --seed 1"],
    ["--preset low --pack generated --seed 1"],
    ["--mean 0.4 --size 2 --seed 1"],
    ["--mean 0.4 --size 2 --seed 2"],
    ["--mean 0.4 --size 3 --seed 1"],
    ["--preset tiny --seed 1", " --content a"],
    ["--preset tiny --seed 1", " --content b"],
  ];
  for (const [index, [flags, mod = ""]] of levels.entries()) {
    run(`synthesize ${flags} --out ${index}.json${mod}`);
    run(`simulate ${index}.json --record runs/${index}.json${mod}`);
  }
  run("simulate 7.json --seed 2 --record runs/without-its-mod.json");
  expect(sizesOf(report())).toEqual({
    low: 2,
    high: 1,
    "low (pack generated)": 1,
    "mean degree 0.4 (size 2)": 2,
    "mean degree 0.4 (size 3)": 1,
    "tiny (mean 0.3)": 2,
    "tiny (mean 0.5)": 1,
  });
});

test("room lists, versions of a room, and profiles that share an id are told apart", () => {
  const door = { ...JSON.parse(read("content/chunks/open-door.json")), id: "door" };
  const human = JSON.parse(read("content/profiles/human.json"));
  const { run, report } = laboratory({
    "door.json": json({ format: 1, chunks: ["door"] }),
    "two.json": json({ format: 1, chunks: ["open-door", "pumpkin"] }),
    "a/chunks/door.json": json(door),
    "b/chunks/door.json": json({ ...door, collaborationZones: [{ from: [6, 1], to: [7, 2] }] }),
    "slow.json": json({ ...human, pace: 0.5 }),
  });
  const runs = [
    "door.json --content a",
    "door.json --content a --seed 2",
    "door.json --content b",
    "two.json",
  ];
  for (const [index, flags] of runs.entries()) run(`simulate ${flags} --record runs/${index}.json`);
  expect(sizesOf(report())).toEqual({
    "door (rooms' version 1)": 2,
    "door (rooms' version 2)": 1,
    "open-door + pumpkin": 1,
  });

  run("simulate two.json --profile human --record runs/4.json");
  run("simulate two.json --profile slow.json --record runs/5.json");
  const rooms = report().roomSummary.filter(
    ({ chunk, measure }) => chunk === "pumpkin" && measure === "degree",
  );
  expect(rooms.map(({ players, n }) => [players, n])).toEqual([
    ["optimal agents", 1],
    ["human-profile agents, profile 1", 1],
    ["human-profile agents, profile 2", 1],
  ]);
});

const playedStudies = new Map();

/** The recordings of two pairs, by name. Agents play each study once, since they would play it the same again. */
function recordingsOf(study, first, prefix) {
  const key = json([study, first]);
  if (!playedStudies.has(key)) {
    const { folder, run } = laboratory({ [`mod/studies/${study.id}.json`]: json(study) });
    run(`study ${study.id} --first ${first} --pairs 2 --simulate runs --content mod`);
    const names = readdirSync(join(folder, "runs"));
    playedStudies.set(
      key,
      names.map((name) => [name, readFileSync(join(folder, "runs", name))]),
    );
  }
  return Object.fromEntries(playedStudies.get(key).map(([name, text]) => [prefix + name, text]));
}

describe.each(["this release", "release 0.1.0"])("in studies recorded by %s,", (release) => {
  const isOld = release !== "this release";

  /** Two pairs play the short study, and two more play it with these changes. */
  function twoStudies(changes, first = 3) {
    const lab = laboratory({
      ...recordingsOf(SHORT, 1, "runs/"),
      ...recordingsOf({ ...SHORT, ...changes }, first, "runs/then-"),
    });
    for (const name of isOld ? readdirSync(join(lab.folder, "runs")) : [])
      lab.edit(`runs/${name}`, (recording) => {
        delete recording.profileHash;
        for (const field of ["hash", "items", "scale"]) delete recording.study[field];
      });
    return lab.report();
  }
  const comparedIn = ({ anova }) =>
    anova
      .filter(({ measure }) => measure === "degree")
      .map(({ study, conditions, pairs }) => [study, conditions, pairs]);

  test("two that share their conditions' names are described and compared apart", () => {
    expect(comparedIn(twoStudies({ id: "other" }, 1))).toEqual([
      ["short", "one (study short); two (study short)", 2],
      ["other", "one (study other); two (study other)", 2],
    ]);
  });

  test("a change of rooms between pairs divides the study", () => {
    const conditions = [SHORT.conditions[0], { id: "two", rooms: ["pumpkin"] }];
    const expected = isOld
      ? ["one; two (open-door + open-door)", "one; two (pumpkin)"]
      : [1, 2].map((version) => `one (study version ${version}); two (study version ${version})`);
    expect(comparedIn(twoStudies({ conditions }))).toEqual(expected.map((names) => ["short", names, 2]));
  });

  test("a change to the consent text does not", () => {
    expect(comparedIn(twoStudies({ consent: "Mended." }))).toEqual([["short", "one; two", 4]]);
  });

  if (!isOld)
    test("a change of scale divides it, even where the pairs are numbered afresh", () => {
      const compared = comparedIn(twoStudies({ scale: { ...SHORT.scale, points: 5 } }, 1));
      expect(compared.map(([, , pairs]) => pairs)).toEqual([2, 2]);
    });
});

describe("an answer of 11 on a scale of 7", () => {
  const SHORT_MOD = "--content mod";

  /** Release 0.1.0 made this recording, so it has no scale. */
  function answered(change = () => {}) {
    const stored = "test/fixtures/browser-recordings-1/downloaded";
    const lab = laboratory({
      "runs/run.json": read(join(stored, readdirSync(join(ROOT, stored)).sort()[0])),
      "mod/studies/short.json": json(SHORT),
    });
    lab.edit("runs/run.json", ({ study }) => {
      study.answers = [
        [2, 11],
        [4, 7],
      ];
      change(study);
    });
    return lab;
  }

  test.each([
    ["the recorded scale", (study) => Object.assign(study, { scale: SHORT.scale }), ""],
    ["the scale of an installed study", undefined, SHORT_MOD],
    ["the scale of the built-in study", (study) => Object.assign(study, { id: "replication" }), ""],
  ])("is named and not scored, by %s", (_, change, flags) => {
    const { notes, levels, answers, reliability } = answered(change).report(flags);
    expect(notes).toContainEqual(
      expect.stringMatching(/run.json study.answers\[0\]\[1\]: .* 11 .* 1 to 7\./),
    );
    expect(answers.map(({ score }) => score)).toEqual([2, null, 4, 7]);
    expect(levels[0].score).toBe((2 + 5.5) / 2);
    expect(reliability[0].respondents).toBe(1);
  });

  test("is said to be unchecked where the scale is unknown", () => {
    expect(answered().report().notes).toContainEqual(
      expect.stringMatching(/run.json: its answers cannot be checked.*--content/),
    );
  });

  test("is scored where the recording's own scale has 11 points", () => {
    const lab = answered((study) => Object.assign(study, { scale: { ...SHORT.scale, points: 11 } }));
    expect(lab.report(SHORT_MOD).levels[0].score).toBe(6);
  });
});

test("intervals end the released columns, and are drawn under each chart's title and unit", () => {
  const { folder, run, report } = laboratory({ "mod/studies/short.json": json(SHORT) });
  run("study short --pairs 3 --simulate runs --content mod");
  run("report runs");
  const written = (name) => readFileSync(join(folder, "report", name), "utf8");
  const headings = ["condition-summary", "room-summary", "comparisons", "correlations"].map(
    (name) => written(`${name}.csv`).split("\r\n")[0],
  );
  expect(headings).toEqual([
    "condition,measure,n,mean,sd,min,max,ciLow,ciHigh",
    "chunk,hash,measure,n,mean,sd,min,max,agents,ciLow,ciHigh,players",
    "measure,first,second,difference,t,df,p,pBonferroni,note,ciLow,ciHigh,study",
    "measure,rooms,r,p,note,ciLow,ciHigh,players",
  ]);

  const time = report().conditionSummary.find(({ measure }) => measure === "completionTime");
  // Student's t for 2 degrees of freedom, from a table.
  expect(time.ciHigh).toBeCloseTo(time.mean + (4.302653 * time.sd) / Math.sqrt(3), 4);
  const figures = written("report.html").match(/<figure>.*?<\/figure>/g);
  for (const figure of figures)
    expect(figure).toMatch(/^<figure><figcaption><b>[^<]+<\/b> \([a-z ]+\)<\/figcaption><svg/);

  const chart = figures.find((figure) => figure.includes("<b>Completion time</b> (seconds)"));
  const ticks = [...chart.matchAll(/<text x="([\d.]+)"[^>]*middle">([-\d.]+)</g)].map((match) =>
    match.slice(1).map(Number),
  );
  const [[left, least], [right, most]] = [ticks[0], ticks.at(-1)];
  const ends = chart.match(/class="interval" d="M([\d.]+) [^H]*H([\d.]+)/).slice(1);
  expect(ends.map((x) => least + ((x - left) / (right - left)) * (most - least))).toEqual([
    expect.closeTo(time.ciLow, 6),
    expect.closeTo(time.ciHigh, 6),
  ]);
});
