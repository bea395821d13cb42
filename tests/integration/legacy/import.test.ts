import { readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { expect, test } from "vitest";
import { readLegacyFile } from "../../../lib/services/legacy/file.ts";
import { importTables } from "../../../lib/services/legacy/import.ts";
import { cli, testFolder } from "../../support/cli.ts";
import { DUMP, SCHEMA, sqliteFile, STUDY } from "../../support/legiontools.ts";
import { rowsOf } from "../../support/rows.ts";
import { startTestServer, testDatabase } from "../../support/server.ts";

const NOTHING = { tasks: 0, stays: 0, fires: 0, bans: 0, tutorials: 0 };

/** Behind the back of the server's pools, as another process would. */
const importInto = (server, file) => importTables(server.core.db, readLegacyFile(file), server.clock.now());

const timeWaited = async (server, workerId) =>
  (await server.request(`/retainer/php/getTimeWaited.php?${new URLSearchParams({ workerId })}`)).text;

const staysOf = async (server, workerId) => (await server.api.listStays({ workerId })).items.reverse();

test("the command imports tasks, stays, fires and bans, as UTC whatever the machine's zone", async () => {
  const database = testDatabase();
  // The first stay spans the hour that New York's clocks skipped.
  const env = { DATABASE_URL: database.url, TZ: "America/New_York" };
  const { json, code } = await cli(["import", sqliteFile(STUDY), "--json"], { env });
  const added = { tasks: 3, stays: 5, fires: 2, bans: 1, tutorials: 2 };
  expect({ code, ...json }).toEqual({
    code: 0,
    added,
    alreadyThere: NOTHING,
    updatedStays: 0,
    repeats: 0,
    skipped: [],
    warnings: [],
  });

  const server = await startTestServer({ database });
  expect(await server.task("captions")).toMatchObject({ instructions: "Keep **this** open.", online: 0, queued: 0 });
  expect(await staysOf(server, "Ann")).toMatchObject([
    { number: 0, task: "captions", startedAt: "2015-03-08T01:59:00.000Z", seconds: 3_690, endReason: "imported" },
    { number: 1, task: "l'été", seconds: 42, final: true },
  ]);
  expect((await server.api.listFires({ task: "l'été" })).items).toMatchObject([
    { url: "https://task.example/b", state: "expired", count: 3, sent: 1, createdAt: "2015-03-09T10:00:40.000Z" },
  ]);
  await expect(server.worker("MAL")).rejects.toMatchObject({ code: "banned" });
});

test("getTimeWaited.php answers what the old database's own arithmetic gives, for every worker", async () => {
  const file = sqliteFile(`${SCHEMA}
    WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 1500)
    INSERT INTO workers SELECT i, 'W' || (i * 7 % 601), '0', datetime(1400000000 + i * 7919 % 50000, 'unixepoch'),
      iif(i % 4 = 0, '0000-00-00 00:00:00', datetime(1400000000 + i * 7919 % 50000 + i % 97, 'unixepoch')) FROM n`);
  const old = new DatabaseSync(file, { returnArrays: true });
  const answers = old
    .prepare(
      `SELECT wid, coalesce(CAST(unixepoch(endTime) - unixepoch(startTime) AS TEXT), '') FROM workers
       WHERE id IN (SELECT max(id) FROM workers GROUP BY wid)`,
    )
    .all();
  old.close();
  const server = await startTestServer();
  await importInto(server, file);

  expect(answers.map(([, answer]) => answer)).toEqual(expect.arrayContaining(["", "0", "96"]));
  for (const [workerId, answer] of answers) expect(await timeWaited(server, workerId), workerId).toBe(answer);
});

test("imported stays are never owed", async () => {
  const server = await startTestServer();
  await importInto(server, sqliteFile(STUDY));

  expect((await rowsOf(server.database.url)).ledgerEntry).toEqual([]);
  expect((await server.task("captions")).spend).toMatchObject({ earnedCents: 0, committedCents: 0 });
  expect((await server.api.getWaitTime({ workerId: "Ann" })).totals).toEqual({
    stays: 2,
    seconds: 3_732,
    payCents: { USD: 0 },
  });
});

test("a second run changes nothing", async () => {
  const server = await startTestServer();
  const file = sqliteFile(STUDY);
  const first = await importInto(server, file);
  const before = await rowsOf(server.database.url);

  expect(await importInto(server, file)).toMatchObject({ added: NOTHING, alreadyThere: first.added });
  expect(await rowsOf(server.database.url)).toEqual(before);
});

test("a second run does not bring back the stays of a worker who was erased", async () => {
  const server = await startTestServer();
  const file = sqliteFile(STUDY);
  await importInto(server, file);
  for (const workerId of ["Ann", "Dee"]) await server.api.eraseWorker({ workerId });

  expect((await importInto(server, file)).added).toEqual(NOTHING);
  expect([await staysOf(server, "Ann"), await staysOf(server, "Dee")]).toEqual([[], []]);
});

test("the command reads a dump, and lists the rows that it skips", async () => {
  const { stdout } = await cli(["import", DUMP], { env: { DATABASE_URL: testDatabase().url } });

  expect(stdout).toMatch(/^Skipped workers row 5: wid: is missing\.\n[^]*stays +5 +0\n[^]*1 row skipped/);
});

test("a later copy of the file adds its new stays, and the end of one that was open", async () => {
  const server = await startTestServer();
  const file = sqliteFile(STUDY);
  await importInto(server, file);
  expect(await timeWaited(server, "Cy")).toBe("");

  sqliteFile(
    `UPDATE workers SET endTime = '2015-03-09 11:00:07' WHERE wid = 'Cy';
     INSERT INTO workers VALUES (6, 'Ann', '2', '2015-03-10 10:00:00', '2015-03-10 10:00:09')`,
    file,
  );
  expect(await importInto(server, file)).toMatchObject({ added: { ...NOTHING, stays: 1 }, updatedStays: 1 });
  expect(await staysOf(server, "Cy")).toMatchObject([{ number: 0, seconds: 7 }]);
  expect(await timeWaited(server, "Ann")).toBe("9");
});

test("old stays and fires go before those that the server has seen, and an open stay goes on", async () => {
  const server = await startTestServer();
  await server.api.createTask({ name: "captions", instructions: "Today's" });
  await server.worker("ann", { task: "captions" });
  await server.advance(9_000);
  const fire = await server.fire({ task: "captions", url: "submitOnly.php" });
  const worker = await server.worker("ann", { task: "captions" });
  await server.advance(18_000);

  await importInto(server, sqliteFile(STUDY));

  expect(await server.task("captions")).toMatchObject({ instructions: "Today's", online: 1 });
  expect((await server.api.listWorkers({ task: "captions" })).items).toMatchObject([{ number: 3 }]);
  expect((await server.api.listFires({ task: "captions" })).items).toMatchObject([{ id: fire.id }, { sent: 2 }]);
  await server.api.dismiss({ task: "captions" });
  await worker.ended();
  expect(await timeWaited(server, "Ann")).toBe("18");
  await server.worker("ann", { task: "captions" });
  expect((await staysOf(server, "Ann")).map(({ number, seconds, payCents }) => [number, seconds, payCents])).toEqual([
    [0, 3_690, 0],
    [1, 42, 0],
    [2, 9, 2],
    [3, 18, 4],
    [4, 0, 0],
  ]);
});

test("whoever finished a tutorial in LegionTools is not asked again, in that task alone", async () => {
  const server = await startTestServer();
  const onboarding = { consent: "Do you agree?" };
  await server.api.createTask({ name: "captions", onboarding });
  await server.api.createTask({ name: "other", onboarding });
  await server.worker("Eve", { task: "captions" });
  await server.api.dismiss({ task: "captions" });

  await importInto(server, sqliteFile(`${STUDY} INSERT INTO tutorialLog VALUES (4, 'eve', 'captions')`));

  expect(await timeWaited(server, "Dee")).toBe("");
  const phaseOf = async (workerId, task = "captions") => (await server.worker(workerId, { task })).state.phase;
  const phases = [await phaseOf("Ann"), await phaseOf("Dee"), await phaseOf("Eve"), await phaseOf("Bob")];
  expect(phases).toEqual(["waiting", "waiting", "waiting", "tutorial"]);
  await server.api.dismiss({ task: "captions" });
  expect(await phaseOf("Ann", "other")).toBe("tutorial");
});

test("any other file is refused by name, before a database is even made", async () => {
  const cwd = testFolder();
  writeFileSync(path.join(cwd, "notes.txt"), "Workers to pay: A1");

  const { code, stderr } = await cli(["import", "notes.txt"], { cwd });

  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringMatching(/^notes\.txt is neither .*\n$/) });
  expect(readdirSync(cwd)).toEqual(["notes.txt"]);
});
