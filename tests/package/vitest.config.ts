import { defineConfig } from "vitest/config";

/** An install may have to compile better-sqlite3. */
const INSTALL_MS = 20 * 60_000;

export default defineConfig({
  test: {
    include: ["tests/package/*.test.ts"],
    fileParallelism: false,
    testTimeout: INSTALL_MS,
    hookTimeout: INSTALL_MS,
  },
});
