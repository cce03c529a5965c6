import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { vocabularyOf } from "../speech/grammar.ts";
import { DICTIONARY_FILE, LICENSES_FILE, MODEL_FILES, WASM_FILE } from "../speech/model-files.ts";

/** For the build: what goes in the speech folder, by name. The dictionary is cut down to what these phrases need. */
export function speechModel(phrases: readonly string[]): Map<string, Buffer | string> {
  const library = dirname(createRequire(import.meta.url).resolve("soundswallower"));
  const read = (name: string): Buffer => readFileSync(join(library, "model/en-us", name));
  // The library's package has no licence file, so that is a copy of its repository's.
  const libraryLicense = readFileSync(new URL("../speech/soundswallower-license.txt", import.meta.url));
  return new Map<string, Buffer | string>([
    [WASM_FILE, readFileSync(join(library, "soundswallower.web.wasm"))],
    ...MODEL_FILES.map((name): [string, Buffer] => [name, read(name)]),
    [DICTIONARY_FILE, entriesFor(vocabularyOf(phrases), String(read(DICTIONARY_FILE)))],
    [LICENSES_FILE, `# SoundSwallower\n\n${libraryLicense}\n# Its English model\n\n${read("README.txt")}`],
  ]);
}

/** A line is a word and its phones. A further pronunciation is written as "word(2)". */
function entriesFor(words: string[], dictionary: string): string {
  const wanted = new Set(words);
  const wordOf = (line: string): string => line.slice(0, line.search(/[\s(]/));
  const lines = dictionary.split("\n").filter((line) => wanted.has(wordOf(line)));
  for (const line of lines) wanted.delete(wordOf(line));
  if (wanted.size > 0) throw new Error(`The speech model's dictionary lacks: ${[...wanted].join(", ")}`);
  return `${lines.join("\n")}\n`;
}
