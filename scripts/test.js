// Runs the unit, integration and browser tests. `scripts/setup.js` has built the product by now.
import { findChromium } from "./chromium.js";
import { node } from "./steps.js";

console.error(
  process.env.TEST_DATABASE_URL
    ? "The integration tests run on SQLite and on PostgreSQL."
    : "TEST_DATABASE_URL is not set, so the integration tests run on SQLite alone, and not on PostgreSQL.",
);
node(["node_modules/vitest/vitest.mjs", "run"], {}, "inherit");
if (!findChromium()) node(["node_modules/@playwright/test/cli.js", "install", "chromium", "--no-shell"]);
node(["node_modules/@playwright/test/cli.js", "test"], {}, "inherit");
