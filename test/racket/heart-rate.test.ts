import { describe, expect, test } from "vitest";
import { addHeartRates } from "../../src/analysis/heart-rate.ts";
import { readMeasurement } from "../../src/games/racket/page/heart-sensor.ts";
import { racketReport } from "../../src/games/racket/report.ts";
import { readHeartRates } from "../../src/text/heart-rate-file.ts";

test.each([
  [[0x00, 72], 72],
  [[0x01, 0x2c, 0x01], 300],
  [[0x1e, 130, 9, 0, 0x20, 0x03], 130],
  [[0x17, 130, 0, 0x20, 0x03], 130],
  [[0x04, 72], undefined],
  [[0x01, 72], undefined],
  [[0x00, 0], undefined],
  [[], undefined],
])("a sensor's bytes %j are %s beats a minute", (bytes, beats) => {
  expect(readMeasurement(new DataView(Uint8Array.from(bytes).buffer))).toBe(beats);
});

const read = (text) => readHeartRates({ path: "watch", text });
const NOON = Date.UTC(2025, 2, 31, 12);
const LOCAL_NOON = new Date(2025, 2, 31, 12).getTime();

const tcx = (prefix, ...points) =>
  `<?xml version="1.0"?><TrainingCenterDatabase><Lap><AverageHeartRateBpm><Value>55</Value></AverageHeartRateBpm><Track>${points.map(([time, beats]) => `<Trackpoint>\n<Time>${time}</Time>${beats ? `<HeartRateBpm xsi:type="x"> <Value>${beats}</Value></HeartRateBpm>` : ""}</Trackpoint>`).join("")}</Track></Lap></TrainingCenterDatabase>`.replace(
    /<(\/?)(?=[A-Z])/g,
    `<$1${prefix}`,
  );

describe("a watch's export", () => {
  const points = [
    ["2025-03-31T12:00:00.000Z", 100],
    ["2025-03-31T12:00:00.5Z"],
    ["2025-03-31T14:00:01+02:00", 110],
  ];
  test.each([
    ["TCX", tcx("", ...points), NOON],
    ["TCX with a prefix", tcx("ns2:", ...points), NOON],
    [
      "the game's own",
      "time,heart rate\r\n2025-03-31T12:00:00.000Z,100\r\n2025-03-31T12:00:01.000Z,110\r\n",
      NOON,
    ],
    [
      "a table with a title and gaps",
      "My run\n\nBPM;Timestamp\n100,0;2025-03-31 13:00:00 +0100\n--;2025-03-31 12:00:00\n0;2025-03-31 12:00:00\n110;1743422401\n",
      NOON,
    ],
    [
      "a date and a time",
      "Date\tTime\tHeart Rate (bpm)\n31.03.2025\t12:00:00\t100\n31.03.2025\t12:00:01\t110",
      LOCAL_NOON,
    ],
    [
      "Polar's",
      "Name,Date,Start time,Average heart rate (bpm),HR max\nA,31-03-2025,12:00:00,105,190\nSample rate,Time,HR (bpm),Pace (min/km)\n1,00:00:00,100,\n,00:00:01,110,",
      LOCAL_NOON,
    ],
    ["Fitbit's", "Id,Time,Value\n7,3/31/2025 12:00:00 PM,100\n7,3/31/2025 12:00:01 PM,110", LOCAL_NOON],
    ["a day that can be no month", "time,hr\n31/03/2025 12:00:00,100\n31/03/2025 12:00:01,110", LOCAL_NOON],
    [
      "Samsung's",
      "health.heart_rate,6\nhealth.heart_rate.update_time,health.heart_rate.start_time,health.heart_rate.heart_rate\n1,2025-03-31 12:00:00.000,100\n1,2025-03-31 12:00:01.000,110",
      LOCAL_NOON,
    ],
    [
      "Apple's",
      "type,creationDate,startDate,value\nHeartRate,1,2025-03-31 12:00:00 +0000,100\nStepCount,1,2025-03-31 12:00:00 +0000,60\nHeartRate,1,2025-03-31 12:00:01 +0000,110",
      NOON,
    ],
    ["seconds", "secs,hr\n5,100\n6,110", 0],
    ["a time of day", "Time,Heart Rate\n9:59:59,100\n10:00:00,110", 0],
  ])("is read as %s", (_, text, start) => {
    expect(read(text)).toMatchObject({
      isDated: start > 0,
      samples: [
        { time: start, beats: 100 },
        { time: start + 1000, beats: 110 },
      ],
    });
  });

  test.each([
    ["time,hr\n03/04/2025 12:00:00,100", /watch:2.*day or the month first/],
    ["time,hr\n1,fast", /watch:2.*"fast" is not a number/],
    ["time,hr\n1,100,5", /watch:2.*decimal comma/],
    ["time,steps\n1,100", /no heading with a time and a heart rate/],
    ["time,hr\n1,0", /no heart rates/],
    [tcx("", ["noon", 100]), /watch:2.*"noon" is not a time/],
    [tcx("", ...points).slice(0, -30), /not a whole TCX file/],
  ])("is refused, with its place: %j", (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});

describe("a run's heart rate", () => {
  // A minute of play, with a pause of 100 s after 40 s of it.
  const runOf = (
    clock = [
      [0, NOON],
      [2400, NOON + 140_000],
    ],
  ) => ({ file: "run", figures: {}, recording: { frames: [{ tick: 3600 }], clock } });
  const beatsAt = (second) =>
    second < 30 ? 80 : second < 40 ? 120 : second < 140 ? 60 : second < 160 ? 150 : 70;
  const watch = (path, start = NOON) => ({
    path,
    isDated: start > 0,
    samples: Array.from({ length: 200 }, (_, second) => ({
      time: start + 1000 * second + 500,
      beats: beatsAt(second),
    })),
  });
  const add = (runs, files) => {
    const notes = [];
    addHeartRates(racketReport, runs, files, notes);
    return [runs.map(({ figures }) => figures.heartRate), notes.join()];
  };

  test("leaves out its first 30 s and its pauses", () =>
    expect(add([runOf()], [watch("a")])).toEqual([[140], ""]));

  test("is missing, with a note, where no file or two files cover it", () => {
    expect(add([runOf(), runOf([[0, NOON + 3_600_000]])], [watch("a")])).toEqual([
      [140, null],
      expect.stringMatching(/time zone/),
    ]);
    expect(add([runOf()], [watch("a"), watch("b")])).toEqual([[null], expect.stringMatching(/a and b both/)]);
  });

  test("is taken from a file with no dates only if there is one run", () => {
    expect(add([runOf()], [watch("a", 0)])[1]).toMatch(/taken to start as run does/);
    expect(() => add([runOf(), runOf()], [watch("a", 0)])).toThrow(/has no dates/);
  });
});
