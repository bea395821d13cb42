import { existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { causeOf, SetupError } from "../../support/setup-error.ts";
import { upgradeScript } from "../migrations.ts";
import { inLongTransaction } from "../postgres/transaction.ts";
import { backup, type Sqlite } from "../sqlite/driver.ts";
import { appliedMigrations, checkIntegrity, explain, keepServersOut, openFile, prepareFile } from "../sqlite/file.ts";
import { postgresEnd, shapesOf, sqliteEnd, transfer, type OnProgress } from "./tables.ts";

type RowCounts = Record<string, number>;

/**
 * Copies an SQLite database, or a backup, into an empty PostgreSQL one: all of it or nothing. What an earlier release
 * wrote is upgraded on the way, and the file stays as it is.
 */
export async function copyToPostgres(file: string, url: string, onProgress: OnProgress): Promise<RowCounts> {
  if (!existsSync(file)) throw new SetupError(`There is no file ${file}. Check the path.`);
  const lock = keepServersOut(realpathSync(file), "Stop it first, or what it writes from now on would be left behind.");
  let source;
  try {
    let isCurrent;
    try {
      source = openFile(file, true);
      source.exec("BEGIN");
      checkIntegrity(source);
      const applied = appliedMigrations(source);
      if (applied.length === 0) throw new SetupError(`The database ${file} is empty. Check the path.`);
      isCurrent = upgradeScript("sqlite", applied) === "";
    } catch (error) {
      throw explain(error, file);
    }
    return await (isCurrent ? fill(url, source, onProgress) : fillFromUpgraded(url, source, onProgress));
  } finally {
    source?.close();
    lock?.close();
  }
}

async function fillFromUpgraded(url: string, older: Sqlite, onProgress: OnProgress): Promise<RowCounts> {
  let folder, upgraded;
  try {
    try {
      // Only its owner can open such a folder, which the secrets in the database need.
      folder = mkdtempSync(path.join(tmpdir(), "retainer-copy-"));
      const file = path.join(folder, "upgraded.db");
      await backup(older, file);
      prepareFile(file, false)?.close();
      upgraded = openFile(file, true);
    } catch (error) {
      throw new SetupError(
        `${older.location() ?? "The file"} is from an older Retainer, and a copy of it could not be upgraded in ${tmpdir()}. ` +
          `If there is no room there, set TMPDIR to another folder. The cause: ${causeOf(error)}`,
      );
    }
    return await fill(url, upgraded, onProgress);
  } finally {
    upgraded?.close();
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}

function fill(url: string, source: Sqlite, onProgress: OnProgress): Promise<RowCounts> {
  const tables = shapesOf(source);
  return inLongTransaction(url, async (client) => {
    const target = postgresEnd(client);
    const refuseData = async (): Promise<void> => {
      for (const table of tables) {
        if ((await target.count(table)) === 0) continue;
        throw new SetupError(
          `The PostgreSQL database already holds data (in ${table.name}). Copy into one that no server has started on.`,
        );
      }
    };
    // Looking before the lock too spares a server that is running there.
    await refuseData();
    await client.query(`LOCK TABLE "${tables.map((table) => table.name).join('", "')}" IN EXCLUSIVE MODE`);
    await refuseData();
    return transfer(tables, sqliteEnd(source), target, onProgress);
  });
}
