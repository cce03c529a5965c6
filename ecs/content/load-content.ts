import type { ChunkDefinition } from "./chunk-schema.ts";
import type { Content, ContentFile, ContentKind, ContentRules } from "./content.ts";
import { placeKindOf } from "./content.ts";
import { parseCurve } from "./curve.ts";
import { deferChunk } from "./deferred-chunk.ts";
import { Layer } from "./layer.ts";
import { NOUNS, problemsOf, refuseIfLeftOut } from "./left-out.ts";
import { loadPrefabs } from "./load-prefabs.ts";
import { MAIN_PACK } from "./packs.ts";
import { parseChunk } from "./parse-chunk.ts";
import { parseTree } from "./parse-tree.ts";
import { InputError, type SourceFile, unknownName } from "./problems.ts";
import { parseProfile } from "./profile.ts";
import { parseStudy } from "./study.ts";

/** Parses and checks every file, and throws all the mistakes together. */
export function loadContent<Rules extends ContentRules>(
  game: Rules,
  files: readonly ContentFile[],
): Content<Rules> {
  const content = loadWhatWorks(game, files);
  if (content.leftOut.length > 0) throw new InputError(problemsOf(content.leftOut));
  return content;
}

/**
 * Leaves out each of the mods' files that has a mistake or needs one that has. A built-in mistake is thrown. If these very
 * built-in files `haveLoaded` before, each of their rooms is parsed only when it is needed.
 */
export function loadWhatWorks<Rules extends ContentRules>(
  game: Rules,
  files: readonly ContentFile[],
  haveLoaded = false,
): Content<Rules> {
  const builtIn = loadLayer(
    game,
    files.filter(({ modded }) => !modded),
    undefined,
    haveLoaded,
  );
  if (builtIn.leftOut.length > 0) throw new InputError(problemsOf(builtIn.leftOut));
  const own = files.filter(({ modded }) => modded);
  return own.length > 0 ? loadLayer(game, own, builtIn) : builtIn;
}

/** The built-in files, or the mods' files over them. */
export function loadLayer<Rules extends ContentRules>(
  game: Rules,
  files: readonly ContentFile[],
  builtIn?: Content<Rules>,
  defersRooms = false,
): Content<Rules> {
  const { components, leaves } = game.mechanics;
  const layer = new Layer(files);
  const prefabs = layer.over(builtIn?.prefabs, "prefabs", loadPrefabs(layer, components, builtIn?.prefabs));
  const load = <T extends { id: string }>(
    kind: ContentKind,
    below: ReadonlyMap<string, T> | undefined,
    parse: (file: SourceFile) => T,
  ): Map<string, T> => layer.over(below, kind, layer.load(kind, parse));
  const trees = load("bt", builtIn?.trees, (file) => {
    const tree = parseTree(file, leaves);
    const problems = game.checkTree?.(tree) ?? [];
    if (problems.length > 0) throw new InputError(problems);
    return tree;
  });
  const chunks = load("chunks", builtIn?.chunks, (file) => {
    const parse = (): ChunkDefinition => parseChunk(file, { game, prefabs, trees, builtIn });
    return defersRooms ? deferChunk(file, parse) : parse();
  });
  const curves = load("curves", builtIn?.curves, parseCurve);
  const packs = new Set([...chunks.values()].map(({ pack }) => pack));
  const { parseTheme } = game;
  const themes = parseTheme
    ? load("themes", builtIn?.themes, (file) => parseTheme(file, prefabs))
    : new Map();
  const courts = game.parseCourt ? load("courts", builtIn?.courts, game.parseCourt) : new Map();
  const ownIds = [...themes.keys(), ...courts.keys()];
  const presets = load(
    "presets",
    builtIn?.presets,
    (file) => game.parsePreset(file, curves.keys(), packs, ownIds) as ReturnType<Rules["parsePreset"]>,
  );
  const profiles = load("profiles", builtIn?.profiles, parseProfile);
  const buildings = game.parseBuilding
    ? load("buildings", builtIn?.buildings, game.parseBuilding)
    : new Map();
  const spaces = game.parseSpace ? load("spaces", builtIn?.spaces, game.parseSpace) : new Map();
  const studies = load("studies", builtIn?.studies, (file) =>
    parseStudy(
      file,
      [...chunks.keys(), ...buildings.keys(), ...spaces.keys(), ...courts.keys()],
      [...presets.keys()],
      {
        noun: NOUNS[placeKindOf(game)],
        practice: game.practice,
      },
    ),
  );
  const failed = new Set(layer.leftOut.map(({ file }) => file));
  return {
    game,
    files: [...(builtIn?.files ?? []), ...files.filter((file) => !failed.has(file))],
    leftOut: layer.leftOut,
    sources: new Map([...(builtIn?.sources ?? []), ...layer.sources]),
    builtIn,
    prefabs,
    trees,
    chunks,
    curves,
    presets,
    profiles,
    studies,
    buildings,
    spaces,
    themes,
    courts,
  };
}

export function chunksInPack(content: Content, pack: string = MAIN_PACK): string[] {
  const chunks = [...content.chunks.values()];
  const ids = chunks.filter((chunk) => chunk.pack === pack).map(({ id }) => id);
  if (ids.length > 0) return ids;
  throw new InputError(unknownName("pack", pack, new Set(chunks.map((chunk) => chunk.pack))));
}

/** The packs that the mods' rooms are in. */
export function moddedPacks({ chunks, sources }: Content): string[] {
  return [...chunks.values()].flatMap((chunk) => (sources.get(chunk)?.modded ? chunk.pack : []));
}

/** The rooms that levels are made from: the main pack's, and those of any packs that are asked for. */
export function chunksInUse(content: Content, packs: readonly string[] = []): string[] {
  return [...new Set([MAIN_PACK, ...packs])].flatMap((pack) => chunksInPack(content, pack));
}

export function findChunk(content: Content, id: string): ChunkDefinition {
  const chunk = content.chunks.get(id);
  if (chunk) return chunk;
  refuseIfLeftOut(content, "chunks", id);
  throw new InputError(unknownName("chunk", id, content.chunks.keys()));
}

/** With those that were left out, so that a level which names one gets its mistakes from `findChunk`. */
export function claimedChunks({ chunks, leftOut }: Content): string[] {
  return [...chunks.keys(), ...leftOut.flatMap(({ file, id }) => (file.kind === "chunks" ? id : []))];
}
