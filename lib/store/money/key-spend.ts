import { DAY_SECONDS } from "../../contract/fields.ts";
import type { Queries } from "../database.ts";

/** What a key's unfinished fires may yet cost, and what those that finished in the last 24 hours did. */
export async function committedByKey(q: Queries, keyId: string, now: number): Promise<number> {
  const OR = [
    { keyId, finishedAt: null },
    { keyId, finishedAt: { gt: now - DAY_SECONDS * 1_000 } },
  ];
  return (await q.fire.aggregate({ where: { OR }, _sum: { keyCents: true } }))._sum.keyCents ?? 0;
}

/** Writing the key's row makes its fires in other tasks, and in other processes, wait for this transaction. */
export async function lockKey(tx: Queries, id: string): Promise<void> {
  await tx.$executeRaw`UPDATE "ApiKey" SET "name" = "name" WHERE "id" = ${id}`;
}
