import { readFileSync } from "node:fs";
import Papa from "papaparse";

const csv = readFileSync(new URL("../fixtures/reference-chunks.csv", import.meta.url), "utf8");

/** The published figures for the fifteen rooms. */
export const REFERENCE = Papa.parse(csv, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
