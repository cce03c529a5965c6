import type { Content, ContentFile, ContentKind, LeftOut } from "./content.ts";
import { InputError, type Problem, quote, unknownName } from "./problems.ts";

/** What messages call one thing of each kind. */
export const NOUNS: Record<ContentKind, string> = {
  prefabs: "prefab",
  bt: "tree",
  chunks: "chunk",
  curves: "curve",
  presets: "preset",
  profiles: "profile",
  studies: "study",
  buildings: "building",
  spaces: "space",
  themes: "theme",
  courts: "court",
};

/** Works on a file that does not parse. */
export function claimedId({ kind, path, text }: ContentFile): string {
  const written = kind === "bt" ? undefined : text.match(/"id"\s*:\s*"([\w-]{1,64})"/)?.[1];
  return (written ?? path.replace(/^.*[\\/]/, "").replace(/\..*/, "")).toLowerCase();
}

/** What has been left out looks missing to the files that use it, so their messages are given the real cause. */
export function leaveOut(file: ContentFile, found: readonly Problem[], earlier: readonly LeftOut[]): LeftOut {
  const causes = new Set<LeftOut>();
  const problems = found.map((problem) => {
    const cause = earlier.find((other) => problem.message.startsWith(`no ${nameOf(other)}.`));
    if (!cause) return problem;
    causes.add(cause);
    return { ...problem, message: `needs the ${nameOf(cause)}, and ${cause.file.path} does not load` };
  });
  return { file, id: claimedId(file), problems, causes: [...causes] };
}

function nameOf({ file, id }: LeftOut): string {
  return `${NOUNS[file.kind]} ${quote(id)}`;
}

export function problemsOf(leftOut: readonly LeftOut[]): Problem[] {
  return leftOut.flatMap(({ problems }) => problems);
}

/** Throws the mistakes that keep an id from loading, if there are any. Call it before saying that there is no such id. */
export function refuseIfLeftOut(content: Content, kind: ContentKind, id: string): void {
  if (content[kind === "bt" ? "trees" : kind].has(id)) return;
  const chain = new Set(content.leftOut.filter((entry) => entry.file.kind === kind && entry.id === id));
  for (const { causes } of chain) for (const cause of causes) chain.add(cause);
  if (chain.size > 0) throw new InputError(problemsOf([...chain].reverse()));
}

/** A thing by its id. If there is none, the message gives the mistakes in its file, or else the ids that there are. */
export function findContent<Found>(
  content: Content,
  kind: ContentKind,
  id: string,
  refuse?: (message: string) => never,
): Found {
  refuseIfLeftOut(content, kind, id);
  const all = content[kind === "bt" ? "trees" : kind];
  if (all.has(id)) return all.get(id) as Found;
  const message = unknownName(NOUNS[kind], id, all.keys());
  refuse?.(message);
  throw new InputError(message);
}
