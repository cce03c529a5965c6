import { basename } from "node:path";
import { distance } from "fastest-levenshtein";
import { CONTENT_KINDS, type ContentKind } from "../../ecs/content/content.ts";
import { LIMITS } from "../../ecs/content/limits.ts";
import { collecting } from "../../ecs/content/problems.ts";
import { readSourceFile } from "./files.ts";

// Tells files that were meant for us, but are misnamed or misplaced, from whatever else people keep beside them.

/** Notes, editors' schemas and backups. */
const NOT_OURS = /^(readme|licen[cs]e)\b|\.schema\.json$|(\.(md|bak|orig|tmp|sw[a-p])|~)$/i;

/** Keys that give a kind of file away, in the order in which they are tried. */
const TELLTALES: [ContentKind | undefined, RegExp][] = [
  // Levels, degrees and recordings.
  [undefined, /"(chunks|levels|files|frames|routes|game)"\s*:/],
  ["spaces", /"floor"\s*:\s*\[\s*\[/],
  ["courts", /"racket"\s*:\s*\{/],
  ["themes", /"pieces"\s*:\s*\{/],
  ["buildings", /"(walkable|tile|exits|groups)"\s*:/],
  ["chunks", /"(exitOpensWhen|collaborationZones)"\s*:|"map"\s*:\s*\[\s*"/],
  ["studies", /"consent"\s*:/],
  ["profiles", /"paceSpread"\s*:/],
  ["presets", /^(?=.*"variance"\s*:)(?=.*"curve"\s*:)|"(difficulty|play|targets|workout|adapt)"\s*:/s],
  ["curves", /"shape"\s*:\s*"(points|steps|bell|waves)"/],
  ["prefabs", /^(?=.*"format"\s*:\s*\d)(?=.*"id"\s*:)/s],
];

const OTHER_NAMES: Record<string, ContentKind> = {
  rooms: "chunks",
  trees: "bt",
  bts: "bt",
  behaviours: "bt",
  behaviors: "bt",
  study: "studies",
};

export function isNotOurs(path: string): boolean {
  const name = basename(path);
  return NOT_OURS.test(name) || (/^degrees(-\w+)?\.json$/i.test(name) && /"chunks"\s*:/.test(peek(path)));
}

/** Such as `cafe.json.txt`, as Notepad saves it. */
export function hasOurExtension(path: string): boolean {
  return /\.(json[c5]?|mdsl)(\.|$)/i.test(basename(path));
}

/** The kind of content that a file holds, judged by its text, which need not be sound. */
export function guessKind(path: string, text: string = peek(path)): ContentKind | undefined {
  if (/\.mdsl(\.|$)/i.test(basename(path)) || /^\s*root\s*[{[]/.test(text)) return "bt";
  return /^\s*(\{|\/[/*])/.test(text) && !/\.[cm]?[jt]sx?$/.test(path)
    ? TELLTALES.find(([, telltale]) => telltale.test(text))?.[0]
    : undefined;
}

export function isLevelOrData(path: string): boolean {
  return TELLTALES[0][1].test(peek(path, LIMITS.dataFileBytes));
}

/** The kind whose folder this name is a slip for. */
export function kindMeantBy(folderName: string): ContentKind | undefined {
  const typed = folderName.toLowerCase();
  const names = [...CONTENT_KINDS.map((kind) => [kind, kind] as const), ...Object.entries(OTHER_NAMES)];
  return names.find(([name]) => distance(name, typed) <= Math.min(2, Math.floor((name.length - 2) / 2)))?.[1];
}

function peek(path: string, maxBytes: number = LIMITS.contentFileBytes): string {
  return collecting([], () => readSourceFile(path, maxBytes).text) ?? "";
}
