import { existsSync, realpathSync } from "node:fs";
import { SetupError } from "../support/setup-error.ts";
import { upgradeScript } from "./migrations.ts";
import { inLongTransaction } from "./postgres-transaction.ts";
import { appliedMigrations, checkIntegrity, explain, keepServersOut, openFile } from "./sqlite-file.ts";
import { postgresEnd, shapesOf, sqliteEnd, transfer, type OnProgress } from "./transfer.ts";

/** Copies an SQLite database, or a backup, into an empty PostgreSQL one: all of it or nothing. */
export async function copyToPostgres(
  file: string,
  url: string,
  onProgress: OnProgress,
): Promise<Record<string, number>> {
  if (!existsSync(file)) throw new SetupError(`There is no file ${file}. Check the path.`);
  const lock = keepServersOut(realpathSync(file), "Stop it first, or what it writes from now on would be left behind.");
  let opened;
  try {
    try {
      opened = openFile(file, true).exec("BEGIN");
      checkIntegrity(opened);
      upgradeScript("sqlite", appliedMigrations(opened), true);
    } catch (error) {
      throw explain(error, file);
    }
    const source = sqliteEnd(opened);
    const tables = shapesOf(opened);

    return await inLongTransaction(url, { readOnly: false }, async (client) => {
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
      return transfer(tables, source, target, onProgress);
    });
  } finally {
    opened?.close();
    lock?.close();
  }
}
