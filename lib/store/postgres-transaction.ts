import type { ClientBase } from "pg";
import { openDatabase } from "./open.ts";

/**
 * One transaction of plain SQL, free of the time limits that the server's own have. With `readOnly` it sees the
 * database as it was at one moment, and holds nobody up.
 */
export async function inLongTransaction<Result>(
  url: string,
  { readOnly }: { readOnly: boolean },
  work: (client: ClientBase) => Promise<Result>,
): Promise<Result> {
  const db = await openDatabase(url, { readOnly });
  let client;
  try {
    if (!db.postgres) throw new Error("The database is not PostgreSQL");
    client = await db.postgres.pool.connect();
    await client.query(readOnly ? "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY" : "BEGIN");
    const result = await work(client);
    await client.query("COMMIT");
    return result;
  } finally {
    // Closing the connection rolls back whatever was not committed.
    client?.release(true);
    await db.close();
  }
}
