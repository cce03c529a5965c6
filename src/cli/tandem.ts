#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { InputError } from "../../ecs/content/problems.ts";
import { VERSION } from "../version.ts";
import { calibrateCommand } from "./calibrate.ts";
import { characterizeCommand } from "./characterize.ts";
import { chunksCommand } from "./chunks.ts";
import { generateCommand } from "./generate.ts";
import { kitchenCommand } from "./kitchen.ts";
import { mergeCommand } from "./merge.ts";
import { newCommand } from "./new.ts";
import { EXIT, note } from "./output.ts";
import { reportCommand } from "./report.ts";
import { serveCommand } from "./serve.ts";
import { simulateCommand } from "./simulate.ts";
import { soakCommand } from "./soak.ts";
import { studyCommand } from "./study.ts";
import { suggestCommand } from "./suggest.ts";
import { synthesizeCommand } from "./synthesize.ts";
import { validateCommand } from "./validate.ts";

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
