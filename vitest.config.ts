import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "node",
          maxWorkers: 2,
          // As the command line does, so that each file does not wait for V8 to optimize Rapier.
          execArgv: ["--wasm-tiering-budget=200000000"],
          include: ["test/**/*.test.ts"],
          exclude: ["test/browser/**"],
          testTimeout: 180_000,
        },
      },
      {
        // Browsers play in real time, so they get the machine to themselves.
        test: {
          name: "browser",
          include: ["test/browser/*.test.ts"],
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          testTimeout: 240_000,
          hookTimeout: 60_000,
        },
      },
    ],
  },
});
