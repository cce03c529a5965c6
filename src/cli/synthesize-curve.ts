import { z } from "zod";
import { checkSchema, parseJson } from "../../ecs/content/json.ts";
import { InputError, quote, type SourceFile } from "../../ecs/content/problems.ts";
import { type Curve, parseCurve } from "../../ecs/synthesis/definitions.ts";
import {
  checkWidth,
  looksLikeJson,
  notANumber,
  type Row,
  readNumber,
  readRows,
  rowProblem,
} from "./synthesize-rows.ts";

const NO_NUMBERS = "a curve needs at least one number";
/** How far a row's x may lie from even spacing, as a share of one step, to allow for rounding. */
const SPACING_SLACK = 0.1;

/** Reads a list of numbers as text, CSV or JSON, or a curve file like those in `content/curves`. */
export function importCurve(file: SourceFile, id: string): Curve {
  if (!looksLikeJson(file)) return { format: 1, id, shape: "points", values: readHeights(file) };
  const document = parseJson(file);
  if (!Array.isArray(document.value)) return parseCurve(file);
  return {
    format: 1,
    id,
    shape: "points",
    values: checkSchema(document, z.array(z.number()).min(1, NO_NUMBERS)),
  };
}

function readHeights(file: SourceFile): number[] {
  const { heading, rows } = readTable(file);
  if (rows.length === 0) throw new InputError([{ file: file.path, message: NO_NUMBERS }]);
  const numbers = rows.map((row) => readCells(file, row));
  checkSeparators(file, rows);
  if (rows.length === 1) return numbers[0];
  if (heading && heading.cells.length > 1) for (const row of rows) checkWidth(file, row, heading);
  const width = numbers[0].length;
  const odd = numbers.findIndex((row) => row.length !== width || row.length > 2);
  if (odd >= 0) {
    throw rowProblem(file, rows[odd], "give one row of numbers, one column, or two columns of x and height");
  }
  if (width === 2)
    checkSpacing(
      file,
      rows,
      numbers.map(([x]) => x),
    );
  return numbers.map((row) => row[width - 1]);
}

/** The rows from the first that starts with a number, without empty columns at either side. */
function readTable(file: SourceFile): { heading?: Row; rows: Row[] } {
  const { rows, problem } = readRows(file, chooseDelimiter(file));
  if (problem) throw new InputError([problem]);
  const split = rows.map(({ line, cells }) => ({ line, cells: trimEmpty(cells).flatMap(splitAtSpaces) }));
  // A slip such as "0..5" in the first row must be reported, not skipped as a title.
  const start = split.findIndex(({ cells }) => /^[+\-−.,]*\d\S*\s*%?$/.test(cells[0]));
  return start < 0 ? { rows: [] } : { heading: split[start - 1], rows: split.slice(start) };
}

/** A comma separates numbers unless something else does, or it can only be a decimal comma. */
function chooseDelimiter(file: SourceFile): string {
  const lines = file.text.split(/[\r\n]+/).map((line) => line.trim());
  const start = lines.findIndex((line) => /^[\s"+\-−.,;|]*\d/.test(line));
  const data = lines.slice(start).filter((line) => /\d/.test(line) && !line.startsWith("#"));
  const marked = ["\t", ";", "|"].find((delimiter) => data.some((line) => line.includes(delimiter)));
  if (marked) return marked;
  if (data.some((line) => /[."]|,\s|^,|,$/.test(line))) return ",";
  if (data.some((line) => /\d +[-\d]/.test(line))) return ";";
  if (data.length < 2 || !data.every((line) => readNumber(line) !== undefined)) return ",";
  // Lines such as "1,5" are one number or two. Only evenly rising x values can make them two.
  const hasColumnNames = /\w"?,\s*"?\w/.test(lines.slice(0, start).findLast(Boolean) ?? "");
  const couldBePairs =
    data.every((line) => line.includes(",")) && unevenAt(data.map((line) => Number.parseInt(line, 10))) < 0;
  if (!couldBePairs) return ";";
  if (hasColumnNames) return ",";
  const message = `${quote(data[0])} could be one number with a decimal comma, or x and height. Write decimal points, or add the heading "x,y".`;
  throw new InputError([
    {
      file: file.path,
      line: file.text.split(/\r\n?|\n/).findIndex((line) => line.trim() === data[0]) + 1,
      message,
    },
  ]);
}

function trimEmpty(cells: string[]): string[] {
  return cells.slice(cells.findIndex(Boolean), cells.findLastIndex(Boolean) + 1);
}

function splitAtSpaces(cell: string): string[] {
  return /^[+\-−.,]*\d\S*(\s+[+\-−.,]*\d\S*)+/.test(cell) ? cell.split(/\s+(?!%)/) : [cell];
}

function readCells(file: SourceFile, row: Row): number[] {
  return row.cells.map((cell) => {
    const value = readNumber(cell);
    if (value === undefined) throw notANumber(file, row, cell);
    return value;
  });
}

/** Refuses "1,200" among numbers that give no sign of using decimal commas. */
function checkSeparators(file: SourceFile, rows: Row[]): void {
  for (const mark of [",", "."]) {
    const marked = rows.flatMap((row) =>
      row.cells.filter((cell) => cell.includes(mark)).map((cell) => ({ row, cell })),
    );
    const hasHundreds = rows.some((row) => row.cells.some((cell) => /^-?\d{2,3}$/.test(cell)));
    if (
      hasHundreds &&
      marked.length > 0 &&
      marked.every(({ cell }) => /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(cell))
    ) {
      const [{ row, cell }] = marked;
      throw rowProblem(
        file,
        row,
        `${quote(cell)} could hold a thousands separator. Remove it, or add a fourth decimal.`,
      );
    }
  }
}

function checkSpacing(file: SourceFile, rows: Row[], xs: number[]): void {
  const uneven = unevenAt(xs);
  if (uneven >= 0)
    throw rowProblem(file, rows[uneven], "the first of two columns is x, which must rise in even steps");
}

function unevenAt(xs: number[]): number {
  const step = (xs[xs.length - 1] - xs[0]) / (xs.length - 1);
  return step > 0 ? xs.findIndex((x, i) => Math.abs(x - xs[0] - i * step) > SPACING_SLACK * step) : 1;
}
