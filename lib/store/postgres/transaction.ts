import type { ClientBase } from "pg";
import { openDatabase } from "../open.ts";

/** One transaction of plain SQL, free of the time limits that the server's own have. */
export async function inLongTransaction<Result>(
  url: string,
  work: (client: ClientBase) => Promise<Result>,
): Promise<Result> {
  const db = await openDatabase(url);
  let client;
  try {
    if (!db.postgres) throw new Error("The database is not PostgreSQL");
    client = await db.postgres.pool.connect();
    await client.query("BEGIN");
    const result = await work(client);
    await client.query("COMMIT");
    return result;
  } finally {
    // Closing the connection rolls back whatever was not committed.
    client?.release(true);
    await db.close();
  }
}
