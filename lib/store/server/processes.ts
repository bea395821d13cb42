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
  /** The id that this process had until its lease ran out. It is lost, even if the database's clock says otherwise. */
  formerId?: string;
  seenAt: number;
  leaseMs: number;
}

export interface Others {
  /** The processes whose leases have run out, each with the time up to which its workers count as seen. */
  lost: Map<string, number>;
  /** The latest `seenAt` among the processes that hold a lease, if there are any. */
  liveSeenAt: number | null;
}

interface Seen {
  id: string;
  seenAt: bigint;
  live: bigint | number;
}

/** Only one process can have an SQLite file open, so there all others are lost. */
function selectSeen(kind: DatabaseKind): string {
  const live = kind === "sqlite" ? "0" : `CAST("expiresAt" > ${NOW_MS[kind]} AS INTEGER)`;
  return `SELECT "id", "seenAt", ${live} AS "live" FROM "Process"`;
}

function othersOf(rows: readonly Seen[], formerId?: string): Others {
  const isLive = (row: Seen): boolean => Boolean(row.live) && row.id !== formerId;
  const live = rows.filter(isLive).map((row) => Number(row.seenAt));
  return {
    lost: new Map(rows.filter((row) => !isLive(row)).map((row) => [row.id, Number(row.seenAt)])),
    liveSeenAt: live.length > 0 ? Math.max(...live) : null,
  };
}

/** For a process that has no lease yet. */
export async function loadOthers(db: Database): Promise<Others> {
  return othersOf(await db.read.$queryRawUnsafe<Seen[]>(selectSeen(db.kind)));
}

/** Writes this process's lease. Returns what is known of the others, or null if its own lease had run out. */
export async function renewLease(
  db: Database,
  { id, fresh, formerId, seenAt, leaseMs }: Renewal,
): Promise<Others | null> {
  const now = NOW_MS[db.kind];
  const expiresAt = `${now} + ${leaseMs}`;
  // All values are numbers or ids made by this process.
  const write = fresh
    ? `INSERT INTO "Process" ("id", "seenAt", "expiresAt") VALUES ('${id}', ${seenAt}, ${expiresAt})`
    : `UPDATE "Process" SET "seenAt" = ${seenAt}, "expiresAt" = ${expiresAt} WHERE "id" = '${id}' AND "expiresAt" > ${now}`;
  const own = `${write} RETURNING "id", "seenAt", 1 AS "live"`;
  const others = `${selectSeen(db.kind)} WHERE "id" <> '${id}'`;
  // If the database's clock steps back, a dead process would keep its lease for the length of the step.
  const shorten = `UPDATE "Process" SET "expiresAt" = ${expiresAt} WHERE "id" IN (
    SELECT "id" FROM "Process" WHERE "id" <> '${id}' AND "expiresAt" > ${expiresAt} + ${leaseMs} FOR UPDATE SKIP LOCKED)`;

  // Each round trip waits for a turn of the event loop, which is long while thousands of workers reconnect.
  const rows = await (db.postgres
    ? db.postgres.writeAtOnce<Seen>(
        `WITH own AS (${own}), shortened AS (${shorten}) SELECT * FROM own UNION ALL ${others}`,
      )
    : db.write(async (tx) => [
        ...(await tx.$queryRawUnsafe<Seen[]>(own)),
        ...(await tx.$queryRawUnsafe<Seen[]>(others)),
      ]));
  const rest = rows.filter((row) => row.id !== id);
  return rest.length < rows.length ? othersOf(rest, formerId) : null;
}

export async function endLease(db: Database, id: string, seenAt: number): Promise<void> {
  await db.write((tx) => tx.process.updateMany({ where: { id }, data: { seenAt, expiresAt: 0 } }));
}

/** Takes back what lost processes recorded under a date that has been given up. */
export async function capSeenAt(db: Database, now: number): Promise<void> {
  await db.write((tx) => tx.process.updateMany({ where: { seenAt: { gt: now } }, data: { seenAt: now } }));
}

export async function forgetLostProcesses(db: Database, now: number): Promise<void> {
  await db.write((tx) =>
    tx.$executeRawUnsafe(
      `DELETE FROM "Process" WHERE "seenAt" < ${now - KEEP_LOST_MS} AND "expiresAt" <= ${NOW_MS[db.kind]}
       AND "id" NOT IN (SELECT "processId" FROM "Stay" WHERE "openKey" > '' AND "processId" IS NOT NULL)`,
    ),
  );
}
