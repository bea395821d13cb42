import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import type pg from "pg";
import { PACKAGE_ROOT } from "../../support/package.ts";
import { SetupError } from "../../support/setup-error.ts";
import { sha256 } from "../../support/signer.ts";
import { SELECT_APPLIED, upgradeScript, type AppliedMigration } from "../migrations.ts";
import { postgresProblem, reachPostgres } from "../postgres/url.ts";
import { backup as copyPages, codeOf, connect, type Sqlite } from "../sqlite/driver.ts";
import { appliedMigrations, checkIntegrity, explain, openFile, sqlitePath } from "../sqlite/file.ts";
import { postgresEnd, shapesOf, sqliteEnd, transfer, type OnProgress } from "./tables.ts";

const PAGES_PER_STEP = 2_000;

/**
 * Fills the empty file `target` with the database as it was at one moment, while servers go on writing. A backup is
 * a complete SQLite database, whichever kind it was taken from. It has the format of its source, so one taken before
 * an upgrade is the way back to the release that wrote the data.
 */
export function backUp(url: string, target: string, onProgress: OnProgress): Promise<void> {
  return url.startsWith("file:")
    ? fromSqlite(sqlitePath(url), target, onProgress)
    : fromPostgres(url, target, onProgress);
}

async function fromSqlite(file: string, target: string, onProgress: OnProgress): Promise<void> {
  let source: Sqlite | undefined;
  let backup: Sqlite | undefined;
  try {
    // Without a transaction that has read something, each of the server's commits would start the backup over.
    source = openFile(file, true);
    source.exec("BEGIN");
    appliedMigrations(source);
    await copyPages(source, target, {
      rate: PAGES_PER_STEP,
      progress: ({ totalPages, remainingPages }) => onProgress(totalPages - remainingPages, totalPages),
    });
    backup = connect(target);
    // One file, which leaves no others beside it when it is read.
    backup.exec("PRAGMA journal_mode = DELETE");
    checkIntegrity(backup);
  } catch (error) {
    throw codeOf(error) === "SQLITE_FULL" ? error : explain(error, file);
  } finally {
    backup?.close();
    source?.close();
  }
}

async function fromPostgres(url: string, target: string, onProgress: OnProgress): Promise<void> {
  const { client, applied } = await openSnapshot(url);
  let backup: Sqlite | undefined;
  try {
    backup = connect(target);
    backup.exec(`BEGIN; ${sqliteScriptOf(applied)} COMMIT; BEGIN; PRAGMA defer_foreign_keys = ON`);
    await transfer(shapesOf(backup), postgresEnd(client), sqliteEnd(backup), onProgress);
    backup.exec("COMMIT");
  } finally {
    backup?.close();
    await client.end();
  }
}

/** A connection that sees one moment. It is not `openDatabase`'s, which would upgrade an older format or refuse it. */
async function openSnapshot(url: string): Promise<{ client: pg.Client; applied: AppliedMigration[] }> {
  let client: pg.Client | undefined;
  try {
    ({ client } = await reachPostgres(url));
    await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
    const log = await client.query("SELECT 1 WHERE to_regclass('_prisma_migrations') IS NOT NULL");
    const applied = log.rowCount ? (await client.query<AppliedMigration>(SELECT_APPLIED)).rows : [];
    if (applied.length === 0) {
      throw new SetupError("The database is empty, so there is nothing to back up. Check DATABASE_URL.");
    }
    // This refuses a newer format, whose tables would be left behind.
    upgradeScript("postgresql", applied);
    return { client, applied };
  } catch (error) {
    await client?.end();
    throw postgresProblem(error);
  }
}

/** SQLite's side of these migrations, and of no later one. Both kinds of database give theirs the same names. */
function sqliteScriptOf(applied: readonly AppliedMigration[]): string {
  const folder = path.join(PACKAGE_ROOT, "prisma", "sqlite", "migrations");
  const skipped = readdirSync(folder)
    .filter((name) => /^\d+_\w+$/.test(name) && !applied.some((each) => each.migration_name === name))
    .map((name) => ({
      migration_name: name,
      checksum: sha256(readFileSync(path.join(folder, name, "migration.sql"), "utf8")),
    }));
  return upgradeScript("sqlite", skipped);
}
