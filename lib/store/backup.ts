import Sqlite from "better-sqlite3";
import { upgradeScript } from "./migrations.ts";
import { inLongTransaction } from "./postgres-transaction.ts";
import { appliedMigrations, checkIntegrity, explain, openFile, sqlitePath } from "./sqlite-file.ts";
import { postgresEnd, shapesOf, sqliteEnd, transfer, type OnProgress } from "./transfer.ts";

const PAGES_PER_STEP = 2_000;

/**
 * Fills the empty file `target` with the database as it was at one moment, while servers go on writing. A backup is
 * a complete SQLite database, whichever kind it was taken from.
 */
export function backUp(url: string, target: string, onProgress: OnProgress): Promise<void> {
  return url.startsWith("file:")
    ? fromSqlite(sqlitePath(url), target, onProgress)
    : fromPostgres(url, target, onProgress);
}

async function fromSqlite(file: string, target: string, onProgress: OnProgress): Promise<void> {
  let source: Sqlite.Database | undefined;
  let backup: Sqlite.Database | undefined;
  try {
    // Without a transaction that has read something, each of the server's commits would start the backup over.
    source = openFile(file, true).exec("BEGIN");
    appliedMigrations(source);
    await source.backup(target, {
      progress({ totalPages, remainingPages }) {
        onProgress(totalPages - remainingPages, totalPages);
        return PAGES_PER_STEP;
      },
    });
    backup = new Sqlite(target);
    // One file, which leaves no others beside it when it is read.
    backup.pragma("journal_mode = DELETE");
    checkIntegrity(backup);
  } catch (error) {
    const ofTarget = error instanceof Sqlite.SqliteError && error.code === "SQLITE_FULL";
    throw ofTarget ? error : explain(error, file);
  } finally {
    backup?.close();
    source?.close();
  }
}

async function fromPostgres(url: string, target: string, onProgress: OnProgress): Promise<void> {
  const backup = new Sqlite(target);
  try {
    backup.exec(`BEGIN; ${upgradeScript("sqlite", [])} COMMIT; BEGIN; PRAGMA defer_foreign_keys = ON`);
    await inLongTransaction(url, { readOnly: true }, (client) =>
      transfer(shapesOf(backup), postgresEnd(client), sqliteEnd(backup), onProgress),
    );
    backup.exec("COMMIT");
  } finally {
    backup.close();
  }
}
