import { defineConfig } from "vitest/config";
import { PATIENCE } from "./test/support/patience.ts";

/** Browsers play at the speed of the clock, so these take turns, and test/run.js gives them first call on the CPU. */
const REAL_TIME = ["test/browser/*.test.ts", "test/server/*.test.ts"];

/** Shared with the quick set. */
export const HEADLESS = {
  maxWorkers: 2,
  setupFiles: ["test/support/fast-imports.ts"],
  // Files share the loaded content and the compiled simulation, which take longer than most of their tests.
  isolate: false,
  // As the command line does, so that each file does not wait for V8 to optimize Rapier.
  execArgv: ["--wasm-tiering-budget=200000000"],
  testTimeout: 600_000,
  hookTimeout: 600_000,
};

export default defineConfig({
  test: {
    projects: [
      { test: { ...HEADLESS, name: "headless", include: ["test/**/*.test.ts"], exclude: REAL_TIME } },
      {
        test: {
          name: "real-time",
          include: REAL_TIME,
          fileParallelism: false,
          maxConcurrency: 2,
          sequence: { groupOrder: 1 },
          expect: { poll: { timeout: PATIENCE } },
          testTimeout: 4 * PATIENCE,
          hookTimeout: PATIENCE,
        },
      },
    ],
  },
});
