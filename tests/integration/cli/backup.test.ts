import { readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { backUp } from "../../../lib/store/transfer/backup.ts";
import { cli, testFolder } from "../../support/cli.ts";
import { rowsOf } from "../../support/rows.ts";
import { startTestServer, testDatabase } from "../../support/server.ts";

test("a backup of a running server is one private file, on which a server carries on", async () => {
  const server = await startTestServer();
  const [sent, waiting] = await server.workers(2);
  await server.advance(45_000);
  await server.fire();
  await sent.accept();
  const cwd = testFolder();

  const { json } = await cli(["backup", "--json"], { cwd, env: { DATABASE_URL: server.database.url } });

  const name = expect.stringMatching(/^retainer-\d{8}T\d{6}Z\.db$/);
  expect(readdirSync(path.join(cwd, "data/backups"))).toEqual([name]);
  expect(statSync(json.file)).toMatchObject({ size: json.bytes, mode: 0o100600 });
  const database = { url: `file:${json.file}` };
  const kept = ["fire", "seat", "ledgerEntry", "setting"];
  expect(await rowsOf(database.url, kept)).toEqual(await rowsOf(server.database.url, kept));
  const restored = await startTestServer({ database });
  expect(await restored.api.getWaitTime({ workerId: "w1" })).toMatchObject({ seconds: 45, payCents: 10, final: true });
  expect((await restored.connect(waiting.token)).state).toMatchObject({ phase: "waiting", workerId: "w2" });
});

test("a backup taken while pay is being written shows one moment", async () => {
  const server = await startTestServer({ settings: {} });
  // Enough pages that SQLite copies them in several steps.
  await server.core.db.write((tx) => tx.setting.create({ data: { name: "ballast", value: "x".repeat(20e6) } }));
  const file = path.join(testFolder(), "backup.db");
  const payOne = async () => {
    await server.worker("w1");
    await server.advance(9_000);
    await server.api.dismiss({ task: "default" });
  };
  await payOne();

  let finished = false;
  const { url, schema } = server.database;
  // From PostgreSQL the ballast is written in one step. In this process, that could stall the server's transactions.
  const backingUp = schema
    ? cli(["backup", file], { env: { DATABASE_URL: url } }).then(({ code, stderr }) => expect(code, stderr).toBe(0))
    : backUp(url, file, () => {});
  const backup = backingUp.finally(() => (finished = true));
  while (!finished) await payOne();
  await backup;

  const { task, stay, ledgerEntry } = await rowsOf(`file:${file}`);
  const earned = ledgerEntry.reduce((sum, entry) => sum + entry.cents, 0);
  expect(earned).toBeGreaterThan(0);
  expect([Number(task[0].earnedCents), stay.reduce((sum, each) => sum + each.payCents, 0)]).toEqual([earned, earned]);
});

test("a backup replaces no file, and one that fails leaves none", async () => {
  const cwd = testFolder();
  const backup = (file) => cli(["backup", file], { cwd, env: { DATABASE_URL: testDatabase().url } });
  writeFileSync(path.join(cwd, "old.db"), "last week's");

  expect(await backup("old.db")).toMatchObject({ code: 1, stderr: expect.stringContaining("exists already") });
  expect(await backup("new.db")).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^(There is no database|The database is empty).*\n$/),
  });
  expect([readdirSync(cwd), readFileSync(path.join(cwd, "old.db"), "utf8")]).toEqual([["old.db"], "last week's"]);
});
