import type { Command } from "commander";
import { TOOLS } from "./tools.ts";

/** What `tandem --help` says of a command, which it can say without loading it. */
interface CommandEntry {
  name: string;
  operands?: string;
  description: string;
  load(): Promise<Command>;
}

export const COMMANDS: readonly CommandEntry[] = [
  {
    name: "serve",
    description: "serve the game and its broker, to this machine only unless --lan or --host is given",
    load: async () => (await import("../cli/commands/serve.ts")).serveCommand(TOOLS),
  },
  {
    name: "site",
    description: "write the game to a folder for any static host, for play over the internet",
    load: async () => (await import("../cli/commands/site.ts")).siteCommand(TOOLS),
  },
  {
    name: "chunks",
    description: "list the rooms, with their teamwork, from the lowest degree to the highest",
    load: async () => (await import("./course/commands/chunks.ts")).chunksCommand(),
  },
  {
    name: "characterize",
    operands: "[id...]",
    description: "have agents play rooms, and measure how much teamwork each takes",
    load: async () => (await import("../cli/commands/characterize.ts")).characterizeCommand(TOOLS),
  },
  {
    name: "merge",
    operands: "<shard-file...>",
    description: "join the shards of a characterization into what one run would have given",
    load: async () => (await import("../cli/commands/merge.ts")).mergeCommand(TOOLS),
  },
  {
    name: "synthesize",
    description: "line rooms up into a level that needs as much teamwork as you ask for",
    load: async () => (await import("./course/commands/synthesize.ts")).synthesizeCommand(),
  },
  {
    name: "simulate",
    operands: "<level-file>",
    description: "have two agents play a whole level",
    load: async () => (await import("../cli/commands/simulate.ts")).simulateCommand(TOOLS),
  },
  {
    name: "soak",
    description: "have agents play many levels with spells of random input, and check that nothing breaks",
    load: async () => (await import("../cli/commands/soak.ts")).soakCommand(TOOLS),
  },
  {
    name: "validate",
    operands: "[path...]",
    description: "check content and level files, and have agents play any new rooms",
    load: async () => (await import("../cli/commands/validate.ts")).validateCommand(TOOLS),
  },
  {
    name: "new",
    operands: "<id>",
    description: "make a working room and its trees in a mod folder",
    load: async () => (await import("./course/commands/new.ts")).newCommand(),
  },
  {
    name: "suggest",
    operands: "<room-file...>",
    description: "make rooms that are like the given ones",
    load: async () => (await import("./course/commands/suggest.ts")).suggestCommand(),
  },
  {
    name: "kitchen",
    description: "breed a cooperative kitchen, or import one from Overcooked-AI",
    load: async () => (await import("./course/commands/kitchen.ts")).kitchenCommand(),
  },
  {
    name: "generate",
    description: "make a pack of kitchens and of rooms like the built-in ones",
    load: async () => (await import("./course/commands/generate.ts")).generateCommand(),
  },
  {
    name: "fire",
    description: "place fires in a building, for a drill that is as hard as you ask for",
    load: async () => (await import("./fire/fire-command.ts")).fireCommand(),
  },
  {
    name: "fit",
    operands: "<space-file>",
    description: "fit a level to a real room, with fences at its walls and obstacles on its furniture",
    load: async () => (await import("./fit/fit-command.ts")).fitCommand(),
  },
  {
    name: "racket",
    description: "make a table-tennis drill that is as intense as you ask for",
    load: async () => (await import("./racket/racket-command.ts")).racketCommand(),
  },
  {
    name: "study",
    operands: "<id>",
    description: "print a study's links, one for each pair, or have agents stand in for the pairs",
    load: async () => (await import("../cli/commands/study.ts")).studyCommand(TOOLS),
  },
  {
    name: "report",
    operands: "<recording...>",
    description: "turn recordings into tidy CSV files and an HTML report",
    load: async () => (await import("../cli/commands/report.ts")).reportCommand(TOOLS),
  },
  {
    name: "calibrate",
    operands: "<recording...>",
    description: "fit a profile to recordings, and blend their degrees with its own",
    load: async () => (await import("./course/commands/calibrate.ts")).calibrateCommand(),
  },
];
