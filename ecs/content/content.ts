import type { ChunkDefinition, Components } from "./chunk-schema.ts";
import type { ComponentSet } from "./component-set.ts";
import type { Curve } from "./curve.ts";
import type { Problem, SourceFile } from "./problems.ts";
import type { Profile } from "./profile.ts";
import type { Study } from "./study.ts";
import type { LeafSignature, TreeDefinition } from "./tree-definition.ts";

/** Named after the folders that hold them. */
export const CONTENT_KINDS = [
  "prefabs",
  "bt",
  "chunks",
  "curves",
  "presets",
  "profiles",
  "studies",
  "buildings",
  "spaces",
  "themes",
  "courts",
] as const;
export type ContentKind = (typeof CONTENT_KINDS)[number];

export interface ContentFile extends SourceFile {
  kind: ContentKind;
  /** Set if it is not built in. Its id then goes before a built-in one. */
  modded?: boolean;
  /** Why it has no text, if it could not be read. */
  unreadable?: Omit<Problem, "file">;
}

/** A file that has a mistake, or that needs one which has. */
export interface LeftOut {
  file: ContentFile;
  /** As far as it can be made out. */
  id: string;
  problems: readonly Problem[];
  /** The files that it needs and that were left out before it. */
  causes: readonly LeftOut[];
}

export interface Prefab {
  id: string;
  /** What it extends, the nearest first. */
  ancestors: Prefab[];
  /** As written, with no defaults filled in. */
  components: Record<string, unknown>;
  /** For drawing it where it is no entity: on a wall, or as a player. */
  appearance: Pick<Components, "look" | "size">;
}

/** As much of a game as it takes to read its content. */
export interface ContentRules {
  mechanics: { components: ComponentSet; leaves: ReadonlyMap<string, LeafSignature> };
  /** Throws an `InputError` for a file with mistakes. `ownIds` are those of the game's themes or courts. */
  parsePreset(
    file: SourceFile,
    curveIds: Iterable<string>,
    packs: Iterable<string>,
    ownIds: Iterable<string>,
  ): { id: string };
  /** The same, for a game that is played in buildings. Any other passes over their files. */
  parseBuilding?(file: SourceFile): { id: string };
  /** The same, for one that is fitted to real rooms. */
  parseSpace?(file: SourceFile): { id: string };
  /** The same, for one whose levels are dressed in prefabs that a theme chooses. */
  parseTheme?(file: SourceFile, prefabs: ReadonlyMap<string, Prefab>): { id: string };
  /** The same, for one that is played with a ball. */
  parseCourt?(file: SourceFile): { id: string };
  /** For a game other than the first, whose presets name the common curves. */
  usesCurves?: boolean;
  /** What a study that names no practice has, if not the room `practice`. */
  practice?: string;
  /** The mistakes in a tree that no room will check. */
  checkTree?(tree: TreeDefinition): Problem[];
}

declare module "../core/world.ts" {
  interface World {
    readonly content: Content;
  }
}

/** The things that one file can name in another. */
export type Scope = Pick<Content, "game" | "prefabs" | "trees" | "curves">;

/** Each map holds what an id means to a user: a mod's own thing, or else the built-in one. */
export interface Content<Rules extends ContentRules = ContentRules> {
  /** The game that it was read for. */
  game: Rules;
  /** Those that loaded. Loading them again gives the same things. */
  files: readonly ContentFile[];
  leftOut: readonly LeftOut[];
  /** The file that each chunk, prefab, tree, curve and preset came from. */
  sources: ReadonlyMap<object, ContentFile>;
  /** What built-in files see, if there are mods. Use `scopeOf`. */
  builtIn?: Scope;
  prefabs: ReadonlyMap<string, Prefab>;
  trees: ReadonlyMap<string, TreeDefinition>;
  chunks: ReadonlyMap<string, ChunkDefinition>;
  curves: ReadonlyMap<string, Curve>;
  presets: ReadonlyMap<string, ReturnType<Rules["parsePreset"]>>;
  profiles: ReadonlyMap<string, Profile>;
  studies: ReadonlyMap<string, Study>;
  buildings: ReadonlyMap<string, ReturnType<NonNullable<Rules["parseBuilding"]>>>;
  spaces: ReadonlyMap<string, ReturnType<NonNullable<Rules["parseSpace"]>>>;
  themes: ReadonlyMap<string, ReturnType<NonNullable<Rules["parseTheme"]>>>;
  courts: ReadonlyMap<string, ReturnType<NonNullable<Rules["parseCourt"]>>>;
}

/** The kinds that only some games read, each with its parser. */
const OWN_PARSERS = {
  buildings: "parseBuilding",
  spaces: "parseSpace",
  themes: "parseTheme",
  courts: "parseCourt",
} as const;

export function isOwnKind(kind: ContentKind | undefined): kind is keyof typeof OWN_PARSERS {
  return kind !== undefined && kind in OWN_PARSERS;
}

export function readsKind(game: ContentRules, kind: ContentKind): boolean {
  return !isOwnKind(kind) || game[OWN_PARSERS[kind]] !== undefined;
}

/** The kind of thing that a game's levels are played in. */
export function placeKindOf(game: ContentRules): ContentKind {
  return (["buildings", "spaces", "courts"] as const).find((kind) => readsKind(game, kind)) ?? "chunks";
}

/** The files that things came from, each once. */
export function filesOf(content: Content, things: readonly (object | false | undefined)[]): ContentFile[] {
  return [...new Set(things)].flatMap((thing) => (thing && content.sources.get(thing)) || []);
}
