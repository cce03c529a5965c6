import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { ROOT } from "./server.ts";

const csv = readFileSync(join(ROOT, "test/fixtures/reference-chunks.csv"), "utf8");

/** The published figures for the fifteen rooms. */
export const REFERENCE = Papa.parse(csv, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
