import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { createClient } from "../../../lib/client/index.ts";
import { readLegacyFile } from "../../../lib/services/legacy/file.ts";
import { importTables } from "../../../lib/services/legacy/import.ts";
import { backUp } from "../../../lib/store/transfer/backup.ts";
import { copyToPostgres } from "../../../lib/store/transfer/copy.ts";
import { openDatabase } from "../../../lib/store/open.ts";
import { cli, shell, testFolder } from "../../support/cli.ts";
import { postgresQuery } from "../../support/database.ts";
import { codeBlocks } from "../../support/docs.ts";
import { SCHEMA, sqliteFile } from "../../support/legiontools.ts";
import { tablesOfModels } from "../../support/prisma-models.ts";
import { rowsOf } from "../../support/rows.ts";
import { startTestServer, testDatabase } from "../../support/server.ts";

const copy = (source, target) => copyToPostgres(source.file, target.url, () => {});

/** What a server leaves behind with one worker sent and one still waiting. */
async function stoppedServer(kind = "sqlite") {
  const settings = { instructions: 'Zoë\'s "task" \\ 🙂', feePercent: 33.3 };
  const server = await startTestServer({ database: testDatabase(kind), settings });
  const sent = await server.worker("sent");
  const waiting = await server.worker("waiting", { params: { z: "1", a: "2" } });
  await server.advance(45_000);
  await server.fire();
  await sent.accept();
  const { token: key } = await server.api.createKey({ name: "program" });
  // More rows than go in one batch.
  const past = sqliteFile(`${SCHEMA} WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 600)
    INSERT INTO workers (wid, startTime) SELECT i, '2015-01-01' FROM n`);
  await importTables(server.core.db, readLegacyFile(past), 0);
  await server.stop();
  return { source: server.database, clock: server.clock, key, workerToken: waiting.token };
}

test("the manual's copy moves every table, and keys and open stays keep working", async () => {
  const { source, clock, key, workerToken } = await stoppedServer();
  const database = testDatabase();
  const bytes = readFileSync(source.file);
  const script = codeBlocks("docs/cli.md", "sh")
    .find((block) => block.includes("crowd-retainer copy"))
    .replace(/postgresql:\S+/, `'${database.url}'`)
    .replace("data/retainer.db", `${source.file} --json`);

  const { code, stdout } = await shell(script, { cwd: testFolder() });

  expect(code).toBe(0);
  const { tables } = JSON.parse(stdout);
  expect(new Set(Object.keys(tables))).toEqual(new Set(tablesOfModels("sqlite").map(({ name }) => name)));
  expect(tables).toMatchObject({ Stay: 602, Seat: 1, LedgerEntry: 1 });
  expect(await rowsOf(database.url)).toEqual(await rowsOf(source.url));
  expect(readFileSync(source.file).equals(bytes)).toBe(true);

  const server = await startTestServer({ database, clock });
  const worker = await server.connect(workerToken);
  expect(worker.state).toMatchObject({ phase: "waiting", waitedMs: 45_000 });
  await createClient({ url: server.url, token: key }).fire({ task: "default", url: "https://task.example/", count: 1 });
  expect(await worker.accept()).toEqual({ outcome: "sent", url: "https://task.example/?workerId=waiting&z=1&a=2" });
});

test("a backup of PostgreSQL is restored by copying it into an empty database", async () => {
  const { source } = await stoppedServer("postgresql");
  const file = path.join(testFolder(), "backup.db");
  const target = testDatabase();
  await backUp(source.url, file, () => {});

  expect((await cli(["copy", file, "--to", target.url])).stdout).toMatch(/^Copied and verified 1,2\d\d rows/);
  expect(await rowsOf(target.url)).toEqual(await rowsOf(source.url));
});

test("a target that holds data is refused, and stays as it was", async () => {
  const { source } = await stoppedServer();
  const target = await startTestServer({ settings: {} });
  const before = await rowsOf(target.database.url);

  await expect(copy(source, target.database)).rejects.toThrow("already holds data");
  expect(await rowsOf(target.database.url)).toEqual(before);
});

test("a source that is being served, or is not Retainer's, is refused", async () => {
  const { database } = await startTestServer({ database: testDatabase("sqlite") });

  await expect(copy(database, testDatabase())).rejects.toThrow("Stop it first");
  await expect(copy({ file: sqliteFile(SCHEMA) }, testDatabase())).rejects.toThrow("is not a Retainer database");
});

test("if one value does not arrive as it left, nothing is kept", async () => {
  const { source } = await stoppedServer();
  const { url, schema } = testDatabase();
  await (await openDatabase(url)).close();
  await postgresQuery(`SET search_path = ${schema};
    CREATE FUNCTION skim() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.cents = NEW.cents - 1; RETURN NEW; END $$;
    CREATE TRIGGER skim BEFORE INSERT ON "LedgerEntry" FOR EACH ROW EXECUTE FUNCTION skim()`);

  await expect(copy(source, { url })).rejects.toThrow("LedgerEntry changed on the way");
  expect(Object.values(await rowsOf(url)).flat()).toEqual([]);
});
