import { execFileSync } from "node:child_process";
import { BIN, env } from "../support/server.ts";
import { atLeast } from "./figures.ts";
import { secondsOf } from "./timing.ts";

/** The whole command, start-up included: 300 trials together and 300 unaided in each of the 15 rooms. */
export function workers() {
  const outputs = new Set();
  const [one, two] = ["1", "2"].map((jobs) =>
    secondsOf(() => {
      const args = [BIN, "characterize", "--trials", "300", "--jobs", jobs, "--json"];
      outputs.add(execFileSync(process.execPath, args, { env, encoding: "utf8", stdio: "pipe" }));
    }),
  );
  if (outputs.size > 1) throw new Error("Two workers gave other figures than one");
  return [atLeast("Speed of two workers / of one", one / two, 1.6)];
}
