import { defineConfig } from "vitest/config";
import { PATIENCE } from "../support/patience.ts";

export default defineConfig({
  test: {
    include: ["test/nat/two-homes.ts"],
    reporters: "verbose",
    expect: { poll: { timeout: PATIENCE } },
    testTimeout: 4 * PATIENCE,
  },
});
