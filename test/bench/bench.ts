import { cpus } from "node:os";
import { loadPhysics } from "../../ecs/physics/physics.ts";
import { formatTable } from "../../src/cli/output.ts";
import { kitchens } from "./kitchens.ts";
import { network } from "./network.ts";

/** Each gives rows of [figure, value, limit, whether it is within the limit]. Name some to run only those. */
const BENCHMARKS = { network, kitchens };

await loadPhysics();
const wanted = process.argv.slice(2);
const rows = [];
for (const [name, run] of Object.entries(BENCHMARKS)) {
  if (wanted.length === 0 || wanted.includes(name)) rows.push(...(await run()));
}
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
console.log(
  formatTable([
    ["figure", "value", "limit", ""],
    ...rows.map((row) => [...row.slice(0, 3), row[3] ? "ok" : "MISSED"]),
  ]),
);
process.exitCode = rows.every((row) => row[3]) ? 0 : 1;
