import { defineConfig } from "vitest/config";

/** An install may have to compile better-sqlite3. */
const INSTALL_MS = 30 * 60_000;

export default defineConfig({
  test: {
    include: ["tests/package/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: INSTALL_MS,
    expect: { poll: { timeout: 30_000 } },
  },
});
