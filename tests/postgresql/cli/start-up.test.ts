import { expect, test } from "vitest";
import { cli } from "../../support/cli.ts";
import { postgresQuery } from "../../support/database.ts";
import { rowsOf } from "../../support/rows.ts";
import { startTestServer, testDatabase } from "../../support/server.ts";

async function refusal(url) {
  const { code, stdout, stderr } = await cli([], { env: { PORT: "0", DATABASE_URL: url } });
  expect({ code, stdout, lines: stderr.split("\n").length - 1 }).toEqual({ code: 1, stdout: "", lines: 1 });
  return stderr;
}

test("a database that does not exist stops start-up with one line, which leaves out the password", async () => {
  const url = Object.assign(new URL(process.env.TEST_DATABASE_URL), { pathname: "/retainer_none" });
  url.password ||= "a-secret";

  const line = await refusal(url.href);

  expect(line).toContain('Cannot use the PostgreSQL database: database "retainer_none" does not exist');
  expect(line).not.toContain(url.password);
});

test("a database from a newer version stops start-up with one line, and is not touched", async () => {
  const server = await startTestServer({ settings: {} });
  const { url, schema } = server.database;
  await server.stop();
  const before = await rowsOf(url);
  await postgresQuery(`INSERT INTO ${schema}._prisma_migrations (id, checksum, migration_name, finished_at)
    VALUES ('x', 'x', '29990101000000_later', now())`);

  expect(await refusal(url)).toContain("is from a newer Retainer");
  await postgresQuery(`DELETE FROM ${schema}._prisma_migrations WHERE id = 'x'`);
  expect(await rowsOf(url)).toEqual(before);
});

test("another program's table of the same name stops start-up, and nothing is added beside it", async () => {
  const { url, schema } = testDatabase();
  await postgresQuery(`CREATE SCHEMA ${schema}; CREATE TABLE ${schema}."Stay" (hotel text)`);

  expect(await refusal(url)).toContain('"Stay" already exists');
  expect(await postgresQuery("SELECT tablename FROM pg_tables WHERE schemaname = $1", [schema])).toHaveLength(1);
});
