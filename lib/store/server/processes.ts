import type { Database, DatabaseKind } from "../database.ts";

const NOW_MS: Record<DatabaseKind, string> = {
  sqlite: "CAST(unixepoch('subsec') * 1000 AS INTEGER)",
  postgresql: "CAST(extract(epoch FROM clock_timestamp()) * 1000 AS BIGINT)",
};

/** Long after every stay of a lost process has been settled. */
const KEEP_LOST_MS = 3_600_000;

export interface Renewal {
  id: string;
  /** True to begin a lease; false to extend one that has not run out. */
  fresh: boolean;
  seenAt: number;
  leaseMs: number;
}

interface Seen {
  id: string;
  seenAt: bigint;
}

/**
 * Writes this process's lease. Returns the processes whose leases have run out, each with the time up to which its
 * workers count as seen, or null if this process's own lease had run out.
 */
export async function renewLease(
  db: Database,
  { id, fresh, seenAt, leaseMs }: Renewal,
): Promise<Map<string, number> | null> {
  const now = NOW_MS[db.kind];
  const expiresAt = `${now} + ${leaseMs}`;
  // All values are numbers or ids made by this process.
  const write = fresh
    ? `INSERT INTO "Process" ("id", "seenAt", "expiresAt") VALUES ('${id}', ${seenAt}, ${expiresAt})`
    : `UPDATE "Process" SET "seenAt" = ${seenAt}, "expiresAt" = ${expiresAt} WHERE "id" = '${id}' AND "expiresAt" > ${now}`;
  const own = `${write} RETURNING "id", "seenAt"`;
  const others = `SELECT "id", "seenAt" FROM "Process" WHERE "id" <> '${id}'`;

  // Each round trip waits for a turn of the event loop, which is long while thousands of workers reconnect.
  const rows = await (db.postgres
    ? db.postgres.writeAtOnce<Seen>(
        `WITH own AS (${own}) SELECT * FROM own UNION ALL ${others} AND "expiresAt" <= ${now}`,
      )
    : db.write(async (tx) => [
        ...(await tx.$queryRawUnsafe<Seen[]>(own)),
        // Only one process can have an SQLite file open, so all others are lost.
        ...(await tx.$queryRawUnsafe<Seen[]>(others)),
      ]));
  const seen = new Map(rows.map((row) => [row.id, Number(row.seenAt)]));
  const renewed = seen.delete(id);
  return renewed ? seen : null;
}

export async function endLease(db: Database, id: string, seenAt: number): Promise<void> {
  await db.write((tx) => tx.process.updateMany({ where: { id }, data: { seenAt, expiresAt: 0 } }));
}

export async function forgetLostProcesses(db: Database, now: number): Promise<void> {
  await db.write((tx) =>
    tx.$executeRawUnsafe(
      `DELETE FROM "Process" WHERE "seenAt" < ${now - KEEP_LOST_MS} AND "expiresAt" <= ${NOW_MS[db.kind]}
       AND "id" NOT IN (SELECT "processId" FROM "Stay" WHERE "openKey" > '' AND "processId" IS NOT NULL)`,
    ),
  );
}
