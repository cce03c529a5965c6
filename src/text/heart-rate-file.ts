import { InputError, problemAt, quote, type SourceFile } from "../../ecs/content/problems.ts";
import { readNumber } from "./read-number.ts";
import { checkWidth, DELIMITERS, notANumber, type Row, readRows, rowProblem } from "./rows.ts";

/** A watch's record of a pulse. */
export interface HeartRates {
  path: string;
  /** Whether its times are by a calendar, in milliseconds since 1970. If not, they count from its own start. */
  isDated: boolean;
  samples: { time: number; beats: number }[];
}

/** Beats a minute. A watch writes 0 where it has no reading. */
const PLAUSIBLE = { least: 25, most: 250 };

const BEATS_HEADING =
  /^(hr|heart.?rate|bpm|pulse?|herzfrequenz|hf)\b|\(bpm\)|^(heart.?rate_?bpm|beats.per.minute)$|(^|\.)heart_rate$/i;
const TIME_HEADING = /time|date|^zeit|^(secs?|seconds|elapsed.*|t)$/i;

/** When a reading was filed, and not when it was taken. */
const FILING_TIME = /creat|update/i;

/** A summary's own headings, such as Polar's "Average heart rate (bpm)". */
const SUMMARY = /\b(average|avg|max|min|sit|rest(ing)?)\b/i;

/** Reads TCX, or a table with a column of times and one of beats a minute. */
export function readHeartRates(file: SourceFile): HeartRates {
  const { isDated, samples } = /^\s*</.test(file.text) ? readTcx(file) : readTable(file);
  const read = samples.filter(({ beats }) => beats >= PLAUSIBLE.least && beats <= PLAUSIBLE.most);
  if (read.length === 0)
    throw new InputError([
      {
        file: file.path,
        message: `has no heart rates from ${PLAUSIBLE.least} to ${PLAUSIBLE.most} beats a minute`,
      },
    ]);
  return { path: file.path, isDated, samples: read };
}

/** By its tags alone, so that no entity is ever expanded. */
function readTcx(file: SourceFile): Omit<HeartRates, "path"> {
  const samples: HeartRates["samples"] = [];
  let point: { time?: number; isInRate?: boolean } | undefined;
  for (const { 1: closes, 2: tag, 3: text, index } of file.text.matchAll(
    /<(\/?)(?:\w{1,20}:)?(\w{1,40})[^<>]{0,500}>([^<]*)/g,
  )) {
    const name = tag.toLowerCase();
    if (name === "trackpoint") point = closes ? undefined : {};
    else if (point && name === "heartratebpm") point.isInRate = !closes;
    else if (point && !closes && (name === "time" || (name === "value" && point.isInRate))) {
      const value = name === "time" ? dateOf(text.trim()) : readNumber(text);
      if (value === undefined)
        throw new InputError([
          problemAt(file, index, `${quote(text.trim())} is not a ${name === "time" ? "time" : "number"}`),
        ]);
      if (name === "time") point.time = value;
      else if (point.time !== undefined) samples.push({ time: point.time, beats: value });
    }
  }
  if (!/<\/(\w+:)?TrainingCenterDatabase>/i.test(file.text))
    throw new InputError([
      { file: file.path, message: "is not a whole TCX file. Export the activity again, as TCX or CSV." },
    ]);
  return { isDated: true, samples };
}

function isNamed(cell: string): boolean {
  return BEATS_HEADING.test(cell) && !SUMMARY.test(cell);
}

/** Fitbit's and Apple's name for the readings. */
function isValue(cell: string): boolean {
  return /^value$/i.test(cell);
}

function headingAmong(rows: readonly Row[], isBeats: (cell: string) => boolean): number {
  return rows.findIndex(
    ({ cells }) => cells.some(isBeats) && cells.some((cell) => !isBeats(cell) && TIME_HEADING.test(cell)),
  );
}

function readTable(file: SourceFile): Omit<HeartRates, "path"> {
  for (const delimiter of DELIMITERS) {
    const { rows, problem } = readRows(file, delimiter);
    const isBeats = headingAmong(rows, isNamed) < 0 ? isValue : isNamed;
    const at = headingAmong(rows, isBeats);
    if (at < 0) continue;
    if (problem) throw new InputError([problem]);
    const heading = rows[at];
    const beats = heading.cells.findIndex(isBeats);
    const times = heading.cells.flatMap((cell, column) =>
      column !== beats && TIME_HEADING.test(cell) && !FILING_TIME.test(cell) ? column : [],
    );
    // Apple's export may hold steps and much else, in the same column.
    const type = isBeats === isNamed ? -1 : heading.cells.findIndex((cell) => /^type$/i.test(cell));
    // A date and a time of day may have a column each.
    const isSplit = /^date$/i.test(heading.cells[times[0]]) && /^time$/i.test(heading.cells[times[1]] ?? "");
    const read = rows.slice(at + 1).flatMap((row) => {
      checkWidth(file, row, heading);
      const cell = row.cells[beats] ?? "";
      if (/^(-*|n\/?a|null)$/i.test(cell) || (type >= 0 && !/heart.?rate$/i.test(row.cells[type]))) return [];
      const value = readNumber(cell);
      if (value === undefined) throw notANumber(file, row, cell);
      const typed = times.slice(0, isSplit ? 2 : 1).map((column) => row.cells[column] ?? "");
      return { row, ...timeOf(file, row, typed.join(" ")), beats: value };
    });
    const odd = read.find(({ isDated }) => isDated !== read[0].isDated);
    if (odd) throw rowProblem(file, odd.row, "this time is not written as those before it are");
    const start = read[0]?.isDated ? 0 : (startOf(rows.slice(0, at)) ?? -read[0]?.time);
    return {
      isDated: start >= 0 && (read[0]?.isDated || start > 0),
      samples: read.map(({ time, beats }) => ({ time: start + time, beats })),
    };
  }
  const message =
    'has no heading with a time and a heart rate. Name its columns such as "time" and "heart rate".';
  throw new InputError([{ file: file.path, message }]);
}

/** Polar writes the day, as DD-MM-YYYY, and the time of the start in two rows above the table. */
function startOf([heading, values]: readonly Row[]): number | undefined {
  const under = (name: RegExp): string =>
    values?.cells[heading.cells.findIndex((cell) => name.test(cell))] ?? "";
  return dateOf(
    `${under(/^date$/i).replace(/^(\d\d)-(\d\d)-(\d{4})$/, "$3-$2-$1")} ${under(/^start time$/i)}`,
  );
}

/** Puts the year first, unless the day and the month could be either way round. With dots, the day is first. */
function yearFirst(text: string): string {
  return text.replace(/^(\d\d?)([-/.])(\d\d?)\2(\d{4}),?/, (whole, first, mark, second, year) => {
    const isDayFirst = mark === "." || Number(first) > 12 || Number(first) === Number(second);
    if (!isDayFirst && Number(second) <= 12) return whole;
    const [month, day] = isDayFirst ? [second, first] : [first, second];
    return `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  });
}

/** One with no zone is in this machine's. */
function dateOf(text: string): number | undefined {
  const match =
    /^(\d{4})[-/](\d\d)[-/](\d\d)[T ]\s*(\d?\d)(:\d\d:\d\d(?:[.,]\d+)?)\s*([AP]M)?\s*(Z|[+-]\d\d:?\d\d)?$/i.exec(
      yearFirst(text),
    );
  if (!match) return undefined;
  const [, year, month, day, written, rest, half, zone = ""] = match;
  const hour = half ? `${(Number(written) % 12) + (/P/i.test(half) ? 12 : 0)}` : written;
  const offset = zone.toUpperCase().replace(/(\d\d)(\d\d)/, "$1:$2");
  return (
    Date.parse(`${year}-${month}-${day}T${hour.padStart(2, "0")}${rest.replace(",", ".")}${offset}`) ||
    undefined
  );
}

/** Seconds, from which a number is a date: the year 2001. */
const DATED_FROM = 1e9;

function timeOf(file: SourceFile, row: Row, text: string): { time: number; isDated: boolean } {
  const [date, number] = [dateOf(text), readNumber(text)];
  if (date !== undefined) return { time: date, isDated: true };
  if (number !== undefined)
    return { time: number >= 1000 * DATED_FROM ? number : 1000 * number, isDated: number >= DATED_FROM };
  if (/^(\d+:)?\d+:\d\d([.,]\d+)?$/.test(text))
    return {
      time: 1000 * text.split(":").reduce((seconds, part) => 60 * seconds + (readNumber(part) ?? 0), 0),
      isDated: false,
    };
  const cause = /^\d\d?[/-]\d\d?[/-]\d/.test(yearFirst(text))
    ? "could have the day or the month first"
    : "is not a time";
  throw rowProblem(
    file,
    row,
    `${quote(text)} ${cause}. Write it as 2025-03-31 14:05:09, or as seconds from the start.`,
  );
}
