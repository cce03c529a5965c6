import { type Curve, type Preset, parseCurve, parsePreset } from "../synthesis/definitions.ts";
import type { ChunkDefinition } from "./chunk-schema.ts";
import { MAIN_PACK } from "./packs.ts";
import { parseChunk } from "./parse-chunk.ts";
import { parseTree, type TreeDefinition } from "./parse-tree.ts";
import { type Prefab, readPrefab, resolvePrefab } from "./prefabs.ts";
import {
  collecting,
  InputError,
  type Problem,
  problemAt,
  quote,
  type SourceFile,
  unknownName,
} from "./problems.ts";
import { type Profile, parseProfile } from "./profile.ts";
import { parseStudy, type Study } from "./study.ts";

/** Named after the folders that hold them. */
export const CONTENT_KINDS = ["prefabs", "bt", "chunks", "curves", "presets", "profiles", "studies"] as const;
export type ContentKind = (typeof CONTENT_KINDS)[number];

export interface ContentFile extends SourceFile {
  kind: ContentKind;
  /** Set if it is not built in. */
  modded?: boolean;
}

export interface Content {
  files: readonly ContentFile[];
  /** The file that each chunk, prefab, tree, curve and preset came from. */
  sources: ReadonlyMap<object, ContentFile>;
  prefabs: ReadonlyMap<string, Prefab>;
  trees: ReadonlyMap<string, TreeDefinition>;
  chunks: ReadonlyMap<string, ChunkDefinition>;
  curves: ReadonlyMap<string, Curve>;
  presets: ReadonlyMap<string, Preset>;
  profiles: ReadonlyMap<string, Profile>;
  studies: ReadonlyMap<string, Study>;
}

/** Parses and checks every file, and throws all the mistakes together. */
export function loadContent(files: readonly ContentFile[]): Content {
  const problems: Problem[] = [];
  const sources = new Map<object, ContentFile>();
  const load = <T extends { id: string }>(kind: ContentKind, parse: (file: SourceFile) => T) =>
    parseAll(
      files.filter((file) => file.kind === kind),
      parse,
      sources,
      problems,
    );
  const prefabFiles = load("prefabs", readPrefab);
  const prefabs = new Map<string, Prefab>();
  for (const file of prefabFiles.values()) {
    const prefab = collecting(problems, () => resolvePrefab(file, prefabFiles));
    if (!prefab) continue;
    sources.set(prefab, sources.get(file) as ContentFile);
    prefabs.set(prefab.id, prefab);
  }
  const trees = load("bt", parseTree);
  const chunks = load("chunks", (file) => parseChunk(file, { prefabs, trees }));
  const curves = load("curves", parseCurve);
  const presets = load("presets", (file) => parsePreset(file, curves.keys()));
  const profiles = load("profiles", parseProfile);
  // A study would only repeat the mistakes of the rooms that it names.
  const studies =
    problems.length > 0
      ? new Map()
      : load("studies", (file) => parseStudy(file, [...chunks.keys()], [...presets.keys()]));
  if (problems.length > 0) throw new InputError(withoutEchoes(problems));
  return { files, sources, prefabs, trees, chunks, curves, presets, profiles, studies };
}

export function chunksInPack(content: Content, pack: string = MAIN_PACK): string[] {
  const chunks = [...content.chunks.values()];
  const ids = chunks.filter((chunk) => chunk.pack === pack).map(({ id }) => id);
  if (ids.length > 0) return ids;
  throw new InputError(unknownName("pack", pack, new Set(chunks.map((chunk) => chunk.pack))));
}

/** The rooms that levels are made from: the main pack's, and those of any packs that are asked for. */
export function chunksInUse(content: Content, packs: readonly string[] = []): string[] {
  return [...new Set([MAIN_PACK, ...packs])].flatMap((pack) => chunksInPack(content, pack));
}

export function findChunk(content: Content, id: string): ChunkDefinition {
  const chunk = content.chunks.get(id);
  if (!chunk) throw new InputError(unknownName("chunk", id, content.chunks.keys()));
  return chunk;
}

function parseAll<T extends { id: string }>(
  files: readonly ContentFile[],
  parse: (file: SourceFile) => T,
  sources: Map<object, ContentFile>,
  problems: Problem[],
): Map<string, T> {
  const items = new Map<string, T>();
  for (const file of files) {
    const item = collecting(problems, () => parse(file));
    if (!item) continue;
    const earlier = sources.get(items.get(item.id) ?? item)?.path;
    const offset = Math.max(0, file.text.search(/"id"\s*:/));
    if (earlier)
      problems.push(
        problemAt(file, offset, `the id ${quote(item.id)} is taken by ${earlier}. Choose another.`),
      );
    else {
      items.set(item.id, item);
      sources.set(item, file);
    }
  }
  return items;
}

/** A broken tree or prefab also looks missing to every chunk that uses it, which would mislead. */
function withoutEchoes(problems: readonly Problem[]): Problem[] {
  const broken = problems.map(({ file = "" }) => file.match(/(?:bt|prefabs)[\\/]([^\\/]+)\.\w+$/)?.[1]);
  return problems.filter(({ message }) => {
    const missing = message.match(/^no (?:tree|prefab) "([^"]+)"/)?.[1];
    return missing === undefined || !broken.includes(missing);
  });
}
