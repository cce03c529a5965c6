/** Exit statuses that scripts rely on. */
export const EXIT = { failedCheck: 1, badInput: 2 } as const;

export function toJsonText(document: unknown): string {
  return `${JSON.stringify(document, null, 2)}\n`;
}

export function printJson(document: unknown): void {
  process.stdout.write(toJsonText(document));
}

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** Progress and warnings stay out of standard output, which may be piped. */
export function note(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** Lines up rows of cells, of which the first is the heading. Columns of numbers go to the right. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const columns = rows[0].map((_, column) => ({
    width: Math.max(...rows.map((row) => row[column].length)),
    numeric: rows.slice(1).every((row) => /^(-?\d|-?$)/.test(row[column])),
  }));
  const pad = (cell: string, column: number): string =>
    columns[column].numeric ? cell.padStart(columns[column].width) : cell.padEnd(columns[column].width);
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

/** A dash stands for a figure that could not be measured. */
export function formatFigure(value: number | null, digits: number): string {
  return value === null ? "-" : value.toFixed(digits);
}
