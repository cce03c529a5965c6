import { z } from "zod";
import { checkSchema, parseJson } from "../../ecs/content/json.ts";
import { collecting, InputError, type Problem, quote, type SourceFile } from "../../ecs/content/problems.ts";
import type { Candidate } from "../../ecs/synthesis/request.ts";
import {
  checkWidth,
  DELIMITERS,
  looksLikeJson,
  notANumber,
  type Row,
  readNumber,
  readRows,
  rowProblem,
} from "./rows.ts";

export interface DegreeTable {
  candidates: Candidate[];
  /** One for each chunk that was left out. */
  warnings: string[];
}

const DEGREE_RANGE = "a degree lies between 0 and 1";
/** What R, pandas and spreadsheets write for a missing value. */
const MISSING = /^(|na|n\/a|#n\/a|nan|null|none|-)$/i;
const MOST_PROBLEMS = 20;

const entrySchema = z.object({
  id: z.string().trim().min(1, "give a chunk's id"),
  degree: z.number().min(0, DEGREE_RANGE).max(1, DEGREE_RANGE).nullable(),
  trials: z.number().optional(),
  completed: z.number().optional(),
});
const tableSchema = z.object({ format: z.literal(1).optional(), chunks: z.array(entrySchema) });

type Entry = z.infer<typeof entrySchema> & { problem(message: string): Problem };

/** Reads the output of `characterize`, or a CSV with `id` and `degree` columns. */
export function parseDegreeTable(file: SourceFile): DegreeTable {
  const table: DegreeTable = { candidates: [], warnings: [] };
  const seen = new Set<string>();
  for (const { id, degree, trials = 0, completed = trials, problem } of looksLikeJson(file)
    ? jsonEntries(file)
    : csvEntries(file)) {
    if (seen.has(id)) throw new InputError([problem(`${quote(id)} is listed twice`)]);
    seen.add(id);
    const leftOut = `${file.path}: ${quote(id)} is left out`;
    if (completed < trials)
      table.warnings.push(`${leftOut}: only ${completed} of ${trials} trials were completed.`);
    else if (degree === null) table.warnings.push(`${leftOut}: it has no degree.`);
    else table.candidates.push({ id, degree });
  }
  if (table.candidates.length > 0) return table;
  const message =
    seen.size === 0 ? "lists no chunks" : "lists no chunk that has a degree from complete trials";
  throw new InputError([{ file: file.path, line: 1, message }]);
}

function jsonEntries(file: SourceFile): Entry[] {
  const document = parseJson(file);
  return checkSchema(document, tableSchema).chunks.map((entry, index) => ({
    ...entry,
    problem: (message) => document.problem(["chunks", index, "id"], message),
  }));
}

function csvEntries(file: SourceFile): Entry[] {
  const [heading, ...rows] = rowsFromHeading(file);
  const names = heading.cells.map((cell) => cell.toLowerCase());
  const twice = ["id", "degree"].find((name) => names.indexOf(name) !== names.lastIndexOf(name));
  if (twice) throw rowProblem(file, heading, `two columns are named "${twice}"`);
  const problems: Problem[] = [];
  const entries = rows
    // Files that were joined end to end repeat their heading.
    .filter((row) => !isHeading(row))
    .map((row) =>
      collecting(problems, () => {
        checkWidth(file, row, heading);
        return readEntry(file, row, names);
      }),
    );
  if (problems.length > 0) throw new InputError(problems.slice(0, MOST_PROBLEMS));
  return entries.filter((entry) => entry !== undefined);
}

/** The right delimiter is the one that reveals the heading. Titles above that are skipped. */
function rowsFromHeading(file: SourceFile): Row[] {
  let unclosedQuote: Problem | undefined;
  for (const delimiter of DELIMITERS) {
    const { rows, problem } = readRows(file, delimiter);
    const start = rows.findIndex(isHeading);
    if (start >= 0 && problem) throw new InputError([problem]);
    if (start >= 0) return rows.slice(start);
    if (delimiter === ",") unclosedQuote = problem;
  }
  const message =
    'no row names both an "id" and a "degree" column. Give such a CSV, or the JSON of "tandem characterize".';
  throw new InputError([unclosedQuote ?? { file: file.path, line: 1, message }]);
}

function isHeading({ cells }: Row): boolean {
  return ["id", "degree"].every((name) => cells.some((cell) => cell.toLowerCase() === name));
}

function readEntry(file: SourceFile, row: Row, names: string[]): Entry {
  const numberIn = (name: string): number | undefined => {
    const cell = row.cells[names.indexOf(name)] ?? "";
    const value = readNumber(cell);
    if (value === undefined && !MISSING.test(cell)) throw notANumber(file, row, cell);
    return value;
  };
  const id = row.cells[names.indexOf("id")];
  if (!id) throw rowProblem(file, row, "the id is missing");
  const degree = numberIn("degree") ?? null;
  if (degree !== null && (degree < 0 || degree > 1)) {
    const cell = quote(row.cells[names.indexOf("degree")]);
    throw rowProblem(
      file,
      row,
      `${DEGREE_RANGE}, but ${quote(id)} has ${cell}. A percentage needs its % sign.`,
    );
  }
  const problem = (message: string): Problem => ({ file: file.path, line: row.line, message });
  return { id, degree, trials: numberIn("trials"), completed: numberIn("completed"), problem };
}
