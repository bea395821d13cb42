import { defineConfig } from "@playwright/test";
import { CHROMIUM_ARGS, findChromium } from "./scripts/chromium.js";
import { TESTS_AT_ONCE } from "./tests/support/parallel.ts";

const executablePath = findChromium();

export default defineConfig({
  testDir: "tests/browser",
  timeout: 120_000,
  expect: { timeout: 15_000 },
  workers: TESTS_AT_ONCE,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: { channel: executablePath ? undefined : "chromium", launchOptions: { executablePath, args: CHROMIUM_ARGS } },
});
