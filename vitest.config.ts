import { defineConfig } from "vitest/config";
import { TESTS_AT_ONCE } from "./tests/support/parallel.ts";
import { SlowFirst } from "./tests/support/sequencer.ts";

const shared = {
  // Files share their modules, so a process loads and warms up the server once. Each test still has its own database.
  isolate: false,
  testTimeout: 60_000,
  hookTimeout: 60_000,
  expect: { poll: { timeout: 20_000 } },
};

const integration = (database: string, include: string[]) => ({
  test: { ...shared, name: database, include, env: { TEST_DATABASE: database } },
});

export default defineConfig({
  test: {
    maxWorkers: TESTS_AT_ONCE,
    sequence: { sequencer: SlowFirst },
    projects: [
      { test: { ...shared, name: "unit", include: ["tests/unit/**/*.test.ts"] } },
      integration("sqlite", ["tests/{integration,sqlite}/**/*.test.ts"]),
      ...(process.env.TEST_DATABASE_URL
        ? [integration("postgresql", ["tests/{integration,postgresql}/**/*.test.ts"])]
        : []),
    ],
  },
});
