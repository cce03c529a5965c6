import { cpus } from "node:os";
import { unknownName } from "../../ecs/content/problems.ts";
import { loadPhysics } from "../../ecs/space/physics/physics.ts";
import { formatTable } from "../../src/node/output.ts";
import { crowd } from "./crowd.ts";
import { fire } from "./fire.ts";
import { fit } from "./fit.ts";
import { drillFrame, fitFrame, frame, racketFrame } from "./frame.ts";
import { kitchens } from "./kitchens.ts";
import { network } from "./network.ts";
import { racketDrills } from "./racket.ts";
import { length, memory, tick } from "./simulation.ts";
import { startup } from "./startup.ts";
import { synthesis } from "./synthesis.ts";
import { workers } from "./workers.ts";

/** Each gives rows of [figure, value, limit, whether it is within the limit]. Name some to run only those. */
const BENCHMARKS = {
  tick,
  length,
  memory,
  workers,
  startup,
  synthesis,
  frame,
  network,
  kitchens,
  fire,
  crowd,
  "drill-frame": drillFrame,
  "fit-frame": fitFrame,
  racket: racketDrills,
  "racket-frame": racketFrame,
  fit,
};

await loadPhysics();
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(unknownName("benchmark", unknown, Object.keys(BENCHMARKS)));
  process.exit(2);
}
const rows = [];
for (const [name, run] of Object.entries(BENCHMARKS)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  console.error(`Running ${name}`);
  rows.push(...(await run()));
}
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
console.log(
  formatTable([
    ["figure", "value", "limit", ""],
    ...rows.map((row) => [...row.slice(0, 3), row[3] ? "ok" : "MISSED"]),
  ]),
);
process.exitCode = rows.every((row) => row[3]) ? 0 : 1;
