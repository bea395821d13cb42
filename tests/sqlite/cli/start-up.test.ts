import { once } from "node:events";
import { existsSync, readFileSync, readdirSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openDatabase } from "../../../lib/store/open.ts";
import { cli, startProcess, testFolder } from "../../support/cli.ts";
import { sqliteFile, STUDY } from "../../support/legiontools.ts";
import { rowsOf } from "../../support/rows.ts";
import { startTestServer } from "../../support/server.ts";

/** A database that a server has used, and closed. */
async function usedDatabase() {
  const server = await startTestServer();
  await server.workers(2);
  await server.api.dismiss({ task: "default" });
  await server.stop();
  return server.database;
}

async function expectRefusal(env, line, cwd) {
  const { code, stdout, stderr } = await cli([], { env: { PORT: "0", ...env }, cwd });
  expect({ code, stdout }).toEqual({ code: 1, stdout: "" });
  expect(stderr.split("\n")).toEqual([expect.stringMatching(line), ""]);
}

test.each([
  [{ PORT: "eighty" }, /^PORT: must be a whole number/],
  [{ DATABASE_URL: "mysql://localhost/retainer" }, /^DATABASE_URL: must start with file: or postgresql/],
  [{ PUBLIC_URL: "https://example.org/retainer" }, /^PUBLIC_URL: must be a scheme and host alone/],
])("the setting %j stops start-up with one line, before anything is written", async (env, line) => {
  const cwd = testFolder();
  await expectRefusal(env, line, cwd);
  expect(readdirSync(cwd)).toEqual([]);
});

test("a taken port stops start-up with one line, and the data stays as it was", async () => {
  const { url } = await usedDatabase();
  const before = await rowsOf(url);
  const other = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => other.close());
  await once(other, "listening");
  const { port } = other.address();

  await expectRefusal({ DATABASE_URL: url, PORT: String(port) }, new RegExp(`^Port ${port} is already in use`));
  expect(await rowsOf(url)).toEqual(before);
});

function replaceWith(file, sql) {
  rmSync(file);
  sqliteFile(sql, file);
}

const OTHER_PROGRAM = `CREATE TABLE _prisma_migrations (migration_name, checksum, finished_at, rolled_back_at);
  CREATE TABLE Post (id)`;
const LATER_MIGRATION = `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at)
  VALUES ('x', 'x', '29990101000000_later', 1)`;

test.each([
  ["overwritten in part", (file) => writeFileSync(file, readFileSync(file).fill(0xab, 8_192, 40_960)), /is damaged/],
  ["cut in half", (file) => truncateSync(file, statSync(file).size / 2), /is damaged/],
  ["cut to one byte", (file) => truncateSync(file, 1), /is damaged/],
  ["cut to nothing", (file) => truncateSync(file, 0), /is empty or missing, but was in use before/],
  ["text", (file) => writeFileSync(file, "Not a database. ".repeat(100)), /is damaged/],
  ["LegionTools'", (file) => replaceWith(file, STUDY), /is not a Retainer database.*import command/],
  ["another Prisma program's", (file) => replaceWith(file, OTHER_PROGRAM), /is not a Retainer database/],
  ["from a newer version", (file) => sqliteFile(LATER_MIGRATION, file), /is from a newer Retainer/],
])("a database that is %s stops start-up with one line, and is not touched", async (_name, spoil, line) => {
  const { url, file } = await usedDatabase();
  spoil(file);
  const before = readFileSync(file);

  await expectRefusal({ DATABASE_URL: url }, line);
  expect(readFileSync(file).equals(before)).toBe(true);
});

test("a log whose database has gone is not replaced by an empty one", async () => {
  const { url, file } = await usedDatabase();
  writeFileSync(`${file}-wal`, "the last commits");
  rmSync(file);

  await expect(openDatabase(url)).rejects.toThrow("is empty or missing, but was in use before");
  expect([existsSync(file), readFileSync(`${file}-wal`, "utf8")]).toEqual([false, "the last commits"]);
});

test("a second process on one file is refused with one line, and the first goes on", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1");

  await expectRefusal({ DATABASE_URL: server.database.url }, /^Another Retainer process is using .*PostgreSQL/);

  await server.fire();
  expect(await worker.accept()).toMatchObject({ outcome: "sent" });
});

test("the first start makes a private database and prints links that work; the token is kept across starts", async () => {
  const cwd = testFolder();
  const server = await startProcess({ RETAINER_ADMIN_TOKEN: "" }, { cwd });
  const linksOf = ({ stdout }) => stdout.match(/(?<=: +http:\/\/[^/]+)\/\S+/g);
  const [signIn, entry] = linksOf(server.output);
  expect((await server.request(entry)).headers.get("location")).toMatch(/^\/wait#./);
  expect(statSync(path.join(cwd, "data/retainer.db")).mode & 0o077).toBe(0);

  expect(await server.signal("SIGTERM")).toMatchObject({ code: 0, stderr: "" });
  await server.restart();

  expect(linksOf(server.output)).toEqual([signIn, entry]);
  expect((await server.request(signIn)).headers.get("set-cookie")).toContain("HttpOnly");
});
