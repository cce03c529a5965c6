// `npm test`. Browsers play in real time and mostly wait, so the rest runs beside them on what they leave of the CPU.
// With arguments, it is one plain run of vitest.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { constants, setPriority } from "node:os";
import { fileURLToPath } from "node:url";

const VITEST = fileURLToPath(new URL("../node_modules/vitest/vitest.mjs", import.meta.url));
const start = (args, stdio) => spawn(process.execPath, [VITEST, "run", ...args], { stdio });

/** Browser files that claim nothing about time, longest first. Whichever set ends first goes on to them, so that no core idles. */
const SHARED = ["real-rooms", "studio", "fire", "racket", "budgets", "trainer"].map(
  (name) => `test/browser/${name}.test.ts`,
);

async function passes(child) {
  const [status] = await once(child, "close");
  return status === 0;
}

/** What it prints is kept until it ends, so that two runs do not mix. */
async function run(args, priority) {
  const child = start(args, ["ignore", "pipe", "pipe"]);
  if (priority) setPriority(child.pid, priority);
  const chunks = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => chunks.push(data));
  const passed = await passes(child);
  const output = String(Buffer.concat(chunks));
  process.stdout.write(output);
  return { passed, output };
}

async function runAll() {
  console.log(
    "The tests take about 15 minutes, and each set reports as it ends. `npm run test:quick` takes half a minute.",
  );
  const waiting = [...SHARED];
  const others = ["test/browser", "test/server"]
    .flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`))
    .filter((path) => path.endsWith(".test.ts") && !SHARED.includes(path));
  const lane = async (args, priority) => {
    const results = [await run(args, priority)];
    while (waiting.length > 0) results.push(await run(["--project", "real-time", waiting.shift()]));
    return results;
  };
  const lanes = await Promise.all([
    lane(["--project", "headless"], constants.priority.PRIORITY_LOW),
    lane(["--project", "real-time", ...others]),
  ]);
  const failed = lanes.flat().filter(({ passed }) => !passed);
  // Again, because a log that is cut short keeps only its end.
  for (const { output } of failed)
    console.log(output.replace(/^.*?(?=Failed (Tests|Suites)|Unhandled)/s, ""));
  console.log(failed.length === 0 ? "Every set of tests passed." : "Some tests FAILED: see above.");
  return failed.length === 0;
}

const args = process.argv.slice(2);
process.exitCode = (await (args.length > 0 ? passes(start(args, "inherit")) : runAll())) ? 0 : 1;
