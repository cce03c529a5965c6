import { type ChunkDefinition, chunkSchema } from "./chunk-schema.ts";
import { MAIN_PACK } from "./packs.ts";
import type { SourceFile } from "./problems.ts";

const STATE = Symbol("deferred");

interface Deferred {
  [STATE]: { parse(): ChunkDefinition; parsed: ChunkDefinition | undefined };
}

/** Every chunk has the same getters, and so the same fast shape in V8. */
const FIELDS: PropertyDescriptorMap = Object.fromEntries(
  [...Object.keys(chunkSchema.shape), "tiles"]
    .filter((key) => !["$schema", "id", "pack"].includes(key))
    .map((key) => [key, { enumerable: true, get: getterOf(key as keyof ChunkDefinition) }]),
);

/**
 * For a file that is known to be sound: a chunk that is parsed when more than its id and its pack is first asked for.
 * Parsing the rooms is most of the time that a command takes to start, and most commands need few of them.
 */
export function deferChunk({ text }: SourceFile, parse: () => ChunkDefinition): ChunkDefinition {
  const [id, pack = MAIN_PACK] = ["id", "pack"].map(
    (key) => text.match(new RegExp(`^  "${key}": "([\\w-]+)"`, "m"))?.[1],
  );
  // It is not laid out as ours are.
  if (id === undefined || (pack === MAIN_PACK && text.includes('"pack"'))) return parse();
  const chunk = Object.defineProperty({ id, pack }, STATE, { value: { parse, parsed: undefined } });
  return Object.defineProperties(chunk, FIELDS) as ChunkDefinition;
}

function getterOf(key: keyof ChunkDefinition): (this: Deferred) => unknown {
  return function () {
    const state = this[STATE];
    state.parsed ??= state.parse();
    return state.parsed[key];
  };
}
