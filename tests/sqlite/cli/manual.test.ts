import { copyFileSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { shell, shellEnv, startProcess, testFolder } from "../../support/cli.ts";
import { codeBlocks } from "../../support/docs.ts";
import { DUMP, sqliteFile, STUDY } from "../../support/legiontools.ts";
import { startTestServer } from "../../support/server.ts";
import { ADMIN_TOKEN } from "../../support/site.ts";

// The copy to PostgreSQL is run in tests/postgresql.
const [serve, demo, runPool, fromElsewhere, backUp, restore, ...others] = codeBlocks("docs/cli.md", "sh");
const [oldUrls, importFiles, ...otherLegacy] = codeBlocks("docs/legiontools.md", "sh");

/** Runs a one-line block that starts a server, on a free port. */
function startBlock(block, cwd) {
  const command = ["sh", "-c", `exec env ${block.replace("PORT=8080 ", "")}`];
  return startProcess(shellEnv(), { command, cwd });
}

async function run(block, options) {
  const { code, stdout, stderr } = await shell(block, options);
  expect(code, stderr).toBe(0);
  return stdout;
}

test("no block of these pages goes untested", () => {
  expect([others, otherLegacy]).toEqual([[expect.stringContaining("crowd-retainer copy")], []]);
});

test("the command line's page serves, runs a pool, backs up and restores", { timeout: 180_000 }, async () => {
  const cwd = testFolder();
  const server = await startBlock(serve, cwd);
  const workers = await server.workers(3, { task: "captions", reconnection: true });
  for (const worker of workers.slice(0, 2)) worker.socket.on("alert", ({ fireId }) => worker.claim(fireId));

  const printed = await run(runPool, { cwd, env: { RETAINER_ADMIN_TOKEN: ADMIN_TOKEN } });
  expect(printed).toMatch(/captions +open +3 [^]*filled, 2 of 2 sent[^]*Dismissed 1 worker[^]*"final":true[^]*Wrote/);
  expect(readFileSync(path.join(cwd, "pay.csv"), "utf8")).toContain("w3");

  const { token } = await server.api.createKey({ name: "laptop" });
  const remote = fromElsewhere.replace("https://retainer.example.org", server.url).replace("your-api-key", token);
  expect(await run(remote, { cwd: testFolder() })).toMatch(/captions +open +0/);

  await run(backUp, { cwd });
  await server.api.createTask({ name: "after the backup" });
  // A crash leaves the log that a careless restore would replay over the backup.
  await server.signal("SIGKILL");
  await run(restore, { cwd });
  await server.restart();
  expect((await server.api.listTasks()).items).toMatchObject([{ name: "captions" }]);
  expect(await server.api.getWaitTime({ workerId: "w3" })).toMatchObject({ final: true });
});

test("the demo starts with five simulated workers", async () => {
  const server = await startBlock(demo, testFolder());

  expect((await server.signal("SIGINT")).stdout).toContain("5 simulated workers waiting");
});

test("the page on LegionTools counts and fires through the old URLs", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1", { task: "captions" });

  expect(await run(oldUrls, { env: { RETAINER_URL: server.url, RETAINER_TOKEN: ADMIN_TOKEN } })).toBe("1");
  expect(await worker.accept()).toEqual({ outcome: "sent", url: "https://example.org/caption?workerId=w1" });
});

test("the page on LegionTools imports both kinds of file", async () => {
  const cwd = testFolder();
  sqliteFile(STUDY, path.join(cwd, "legiontools.db"));
  copyFileSync(DUMP, path.join(cwd, "retainer.sql"));

  await run(importFiles, { cwd });

  const { api } = await startTestServer({ database: { url: `file:${cwd}/data/retainer.db` } });
  for (const workerId of ["Ann", "A1"]) expect(await api.getWaitTime({ workerId })).toMatchObject({ seconds: 42 });
});
