import { setImmediate as nextTurn } from "node:timers/promises";
import type { Database } from "../database.ts";

const ROWS_PER_COMMIT = 1_000;

/** Each refers only to those after it. A task with a ledger or a payout is never purged. */
const TABLES = ["Seat", "Fire", "Stay", "Participant"] as const;

/** Removes what belongs to a task that nobody can reach any more. If it is cut short, it can be run again. */
export async function purgeRowsOf(db: Database, taskId: string): Promise<void> {
  const id = db.kind === "sqlite" ? "?" : "$1";
  const removeAll = async (table: string, owner: string, key: string): Promise<void> => {
    const sql = `DELETE FROM "${table}" WHERE (${key}) IN
      (SELECT ${key} FROM "${table}" WHERE "${owner}" = ${id} LIMIT ${ROWS_PER_COMMIT})`;
    while ((await db.write((tx) => tx.$executeRawUnsafe(sql, taskId))) === ROWS_PER_COMMIT) await nextTurn();
  };
  for (const table of TABLES) await removeAll(table, "taskId", '"id"');
  await removeAll("ListEntry", "scope", '"scope", "list", "workerKey"');
  await removeAll("Sample", "taskId", '"taskId", "at"');
  await removeAll("Recruiter", "taskId", '"taskId"');
}
