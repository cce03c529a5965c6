#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { Command, CommanderError } from "commander";
import { InputError } from "../../ecs/content/problems.ts";
import { EXIT, note } from "../node/output.ts";
import { VERSION } from "../version.ts";
import { calibrateCommand } from "./commands/calibrate.ts";
import { characterizeCommand } from "./commands/characterize.ts";
import { chunksCommand } from "./commands/chunks.ts";
import { generateCommand } from "./commands/generate.ts";
import { kitchenCommand } from "./commands/kitchen.ts";
import { mergeCommand } from "./commands/merge.ts";
import { newCommand } from "./commands/new.ts";
import { reportCommand } from "./commands/report.ts";
import { serveCommand } from "./commands/serve.ts";
import { simulateCommand } from "./commands/simulate.ts";
import { soakCommand } from "./commands/soak.ts";
import { studyCommand } from "./commands/study.ts";
import { suggestCommand } from "./commands/suggest.ts";
import { synthesizeCommand } from "./commands/synthesize.ts";
import { validateCommand } from "./commands/validate.ts";

// V8 spends over a second optimizing Rapier as soon as it is warm, and Node waits for that before it exits.
// With a hundred times the budget, only a run that is long enough to gain by it does so.
setFlagsFromString("--wasm-tiering-budget=200000000");

const program = new Command("tandem")
  .description("A two-player obstacle course whose levels need as much teamwork as you ask for")
  .version(VERSION)
  .exitOverride();

for (const command of [
  serveCommand(),
  chunksCommand(),
  characterizeCommand(),
  mergeCommand(),
  synthesizeCommand(),
  simulateCommand(),
  soakCommand(),
  validateCommand(),
  newCommand(),
  suggestCommand(),
  kitchenCommand(),
  generateCommand(),
  studyCommand(),
  reportCommand(),
  calibrateCommand(),
]) {
  program.addCommand(command.exitOverride());
}

// A reader that stops early, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) note(error.message);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : EXIT.badInput;
}
