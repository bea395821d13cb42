import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { CHROMIUM_ARGS, findChromium } from "../../scripts/chromium.js";
import { scratchFolder } from "../support/database.ts";
import { ServerProcess } from "../support/process.ts";
import { machineWith, ROOT, run, RUNTIMES } from "./npm.ts";

// These follow one clone of the last commit through its life, so they run in order. It begins on the newest Node.

const scratch = scratchFolder();
const cwd = path.join(scratch.folder, "fresh clone");
let env;
beforeAll(async () => {
  await run(["git", "clone", "--quiet", ROOT, cwd]);
  env = await machineWith(RUNTIMES.at(-1));
});
afterAll(scratch.remove);

async function npm(...args) {
  const server = await ServerProcess.start(env, { command: ["npm", ...args], cwd });
  onTestFinished(() => server.signal("SIGTERM"));
  return server;
}

/** The steps of the set-up that were not skipped. */
const stepsOf = (server) => server.output.stderr.match(/^[\w ]+(?=…$)/gm) ?? [];

test("npm start alone installs, builds, migrates and serves, and a signal to npm stops it cleanly", async () => {
  const server = await npm("start");

  expect(stepsOf(server)).toEqual([
    "Installing packages",
    "Generating the database clients",
    "Building the server",
    "Building the pages",
  ]);
  expect((await server.request("/wait")).text).toContain("<html");
  await server.api.createTask({ name: "kept" });
  expect(await server.signal("SIGTERM")).toMatchObject({ code: 0 });
  expect(existsSync(path.join(cwd, "data/retainer.db-wal"))).toBe(false);
});

test("npm run dev shows an edit without a reload", async () => {
  const page = path.join(cwd, "app/(worker)/wait/page.tsx");
  const original = readFileSync(page, "utf8");
  const server = await npm("run", "dev");
  const executablePath = findChromium();
  const browser = await chromium.launch({
    executablePath,
    channel: executablePath ? undefined : "chromium",
    args: CHROMIUM_ARGS,
  });
  onTestFinished(() => browser.close());
  const tab = await browser.newPage();
  tab.setDefaultTimeout(180_000);
  const listening = tab.waitForEvent("websocket", (socket) => socket.url().includes("hmr"));
  await Promise.all([listening.then((socket) => socket.waitForEvent("framereceived")), tab.goto(`${server.url}/wait`)]);
  await tab.evaluate(() => (globalThis.neverReloaded = true));

  onTestFinished(() => writeFileSync(page, original));
  writeFileSync(page, "export default function Page() {\n  return <p>Freshly edited</p>;\n}\n");

  await tab.getByText("Freshly edited").waitFor();
  expect(await tab.evaluate(() => globalThis.neverReloaded)).toBe(true);
});

test("a later start skips every step and keeps the data, and nothing has changed the checkout", async () => {
  const server = await npm("start");

  expect(stepsOf(server)).toEqual([]);
  expect(await server.task("kept")).toMatchObject({ name: "kept" });
  expect(await server.request("/wait")).toMatchObject({ status: 200, text: expect.not.stringContaining("Freshly") });
  expect(await server.signal("SIGINT")).toMatchObject({ code: 0 });
  expect(await run(["git", "status", "--porcelain"], cwd)).toBe("");
});

test("an edit to the server rebuilds the server alone", async () => {
  const main = path.join(cwd, "lib/cli/main.ts");
  writeFileSync(main, `${readFileSync(main, "utf8")}\n`);

  expect(stepsOf(await npm("start"))).toEqual(["Building the server"]);
});

test("npm start does not install again after npm ci", async () => {
  await run(["npm", "ci"], cwd, env);

  expect(stepsOf(await npm("start"))).toEqual([]);
});

test.each(RUNTIMES.slice(0, -1))("the same clone then serves on Node $node, with no new install", async (runtime) => {
  env = await machineWith(runtime);
  const server = await npm("start");

  expect(stepsOf(server)).toEqual([]);
  expect(await server.task("kept")).toMatchObject({ name: "kept" });
});
