import type { ToolsEntry } from "../cli/game-tools.ts";

/** The games that the commands, the server and the worker threads can load. The first is the one that mods are for. */
export const TOOLS: readonly ToolsEntry[] = [
  { id: "course", load: async () => (await import("./course/node/tools.ts")).courseTools },
  { id: "fire", load: async () => (await import("./fire/tools.ts")).fireTools },
  { id: "fit", load: async () => (await import("./fit/tools.ts")).fitTools },
  { id: "racket", load: async () => (await import("./racket/tools.ts")).racketTools },
];
