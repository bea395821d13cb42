import { defineConfig } from "vitest/config";

/** An install may have to fetch everything, and build the pages. */
const INSTALL_MS = 20 * 60_000;

export default defineConfig({
  test: {
    include: ["tests/package/*.test.ts"],
    fileParallelism: false,
    testTimeout: INSTALL_MS,
    hookTimeout: INSTALL_MS,
  },
});
