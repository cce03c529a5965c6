import { defineConfig } from "vitest/config";

/** These depend on the clock, so they take turns, and test/run.js gives them first call on the CPU. */
const REAL_TIME = ["test/browser/*.test.ts", "test/server/*.test.ts"];

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "headless",
          maxWorkers: 2,
          // Files share the loaded content and the compiled simulation, which take longer than most of their tests.
          isolate: false,
          // As the command line does, so that each file does not wait for V8 to optimize Rapier.
          execArgv: ["--wasm-tiering-budget=200000000"],
          include: ["test/**/*.test.ts"],
          exclude: REAL_TIME,
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
      {
        test: {
          name: "real-time",
          include: REAL_TIME,
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          testTimeout: 240_000,
          hookTimeout: 60_000,
        },
      },
    ],
  },
});
