import { defineConfig } from "vitest/config";

const patience = { testTimeout: 60_000, hookTimeout: 60_000, expect: { poll: { timeout: 20_000 } } };

const integration = (database: string, include: string[]) => ({
  test: { ...patience, name: database, include, env: { TEST_DATABASE: database } },
});

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      { test: { ...patience, name: "unit", include: ["tests/unit/**/*.test.ts"] } },
      integration("sqlite", ["tests/{integration,sqlite}/**/*.test.ts"]),
      ...(process.env.TEST_DATABASE_URL
        ? [integration("postgresql", ["tests/{integration,postgresql}/**/*.test.ts"])]
        : []),
    ],
  },
});
