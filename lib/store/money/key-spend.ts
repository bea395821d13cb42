import { DAY_SECONDS } from "../../contract/fields.ts";
import type { Queries } from "../database.ts";

/** What a key's unfinished fires may yet cost, and what those that finished in the last 24 hours did, in mills. */
export async function committedByKey(q: Queries, keyId: string, now: number): Promise<number> {
  const since = BigInt(now - DAY_SECONDS * 1_000);
  // Each half is answered from the index alone, and one statement sees a fire that is just finishing only once.
  const [row] = await q.$queryRaw<{ mills: bigint }[]>`SELECT CAST(
    (SELECT COALESCE(SUM("keyMills"), 0) FROM "Fire" WHERE "keyId" = ${keyId} AND "finishedAt" IS NULL) +
    (SELECT COALESCE(SUM("keyMills"), 0) FROM "Fire" WHERE "keyId" = ${keyId} AND "finishedAt" > ${since})
    AS BIGINT) AS "mills"`;
  return Number(row?.mills ?? 0);
}

/**
 * Returns the key's cap in cents, or 0 once it is revoked. Writing its row makes its fires in other tasks, and in other
 * processes, wait for this transaction.
 */
export async function lockCapOf(tx: Queries, id: string): Promise<number> {
  const [row] = await tx.$queryRaw<{ cents: bigint | number | null }[]>`
    UPDATE "ApiKey" SET "name" = "name" WHERE "id" = ${id} AND "revokedAt" IS NULL RETURNING "maxCentsPerDay" AS "cents"`;
  return Number(row?.cents ?? 0);
}
