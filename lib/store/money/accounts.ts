import type { PaymentState } from "../../contract/pay.ts";
import type { LedgerKind } from "../../rules/model/records.ts";
import { balanceOf, owedOf, paymentsBetween, type Balance, type Owed, type Payout } from "../../rules/money/payouts.ts";
import type { DatabaseKind, Queries } from "../database.ts";
import { jsonRows, type Select } from "../json-rows.ts";

/** One worker's time and money in one task. */
export interface Account {
  readonly workerKey: string;
  readonly workerId: string;
  readonly stays: number;
  readonly waitedMs: number;
  /** The time that the ledger pays for: waiting, and tracked seats. Imported stays have none. */
  readonly workedMs: number;
  readonly waiting: boolean;
  readonly earned: Partial<Record<LedgerKind, number>>;
  readonly payments: Partial<Record<PaymentState, number>>;
}

type Sum = bigint | number;
type StaySums = Record<"workerKey" | "workerId", string> & Record<"stays" | "ended" | "waitedMs" | "workedMs", Sum>;

interface CentsRow {
  workerKey: string;
  name: string;
  cents: Sum;
}

function byWorker(rows: readonly CentsRow[]): Map<string, Record<string, number>> {
  const sums = new Map<string, Record<string, number>>();
  for (const { workerKey, name, cents } of rows) sums.set(workerKey, { ...sums.get(workerKey), [name]: Number(cents) });
  return sums;
}

/**
 * A page of accounts in order of key, starting at `from`. Each query walks one range of an index, so a page costs the
 * same however long the task's past is. Simulated workers have no account, nor do those who never connected and have
 * nothing in the ledger. A scan of many pages names its database in `scanOn`, and so leaves less garbage.
 */
export async function loadAccounts(
  q: Queries,
  taskId: string,
  from: string,
  limit: number,
  scanOn?: DatabaseKind,
): Promise<{ accounts: Account[]; next: string | null }> {
  const select = <Row>(...columns: (keyof Row & string)[]): Select<Row> =>
    scanOn ? jsonRows<Row>(q, scanOn, columns) : (parts, ...values) => q.$queryRaw<Row[]>(parts, ...values);
  const cents = select<CentsRow>("workerKey", "name", "cents");
  const rows = await select<StaySums>("workerKey", "workerId", "stays", "ended", "waitedMs", "workedMs")`
    SELECT s."workerKey", MIN(s."workerId") AS "workerId", COUNT(*) AS "stays", COUNT(s."endedAt") AS "ended",
      CAST(SUM(s."paidMs") AS BIGINT) AS "waitedMs",
      CAST(SUM(CASE WHEN s."origin" = 'import' THEN 0 ELSE s."paidMs" + COALESCE(t."endedAt" - t."takenAt", 0) END)
        AS BIGINT) AS "workedMs"
    FROM "Stay" s LEFT JOIN "Seat" t ON s."phase" = 'sent' AND t."id" = s."id"
    WHERE s."taskId" = ${taskId} AND s."workerKey" >= ${from} AND s."origin" <> 'simulated'
      AND (s."startedAt" IS NOT NULL OR EXISTS (
        SELECT 1 FROM "LedgerEntry" e WHERE e."taskId" = s."taskId" AND e."workerKey" = s."workerKey" AND e."stayId" = s."id"))
    GROUP BY s."workerKey" ORDER BY s."workerKey" LIMIT ${limit + 1}`;
  const next = rows.splice(limit)[0]?.workerKey ?? null;
  const last = rows.at(-1)?.workerKey ?? from;
  // Payments come first, so that none is seen without the earnings that it pays.
  const payments = byWorker(
    await cents`
    SELECT "workerKey", "state" AS "name", SUM("cents") AS "cents" FROM "Payment"
    WHERE "taskId" = ${taskId} AND "workerKey" BETWEEN ${from} AND ${last} GROUP BY "workerKey", "state"`,
  );
  const earned = byWorker(
    await cents`
    SELECT "workerKey", "kind" AS "name", SUM("cents") AS "cents" FROM "LedgerEntry"
    WHERE "taskId" = ${taskId} AND "workerKey" BETWEEN ${from} AND ${last} GROUP BY "workerKey", "kind"`,
  );
  const accounts = rows.map((row) => ({
    workerKey: row.workerKey,
    workerId: row.workerId,
    stays: Number(row.ended),
    waitedMs: Number(row.waitedMs),
    workedMs: Number(row.workedMs),
    waiting: row.stays > row.ended,
    earned: earned.get(row.workerKey) ?? {},
    payments: payments.get(row.workerKey) ?? {},
  }));
  return { accounts, next };
}

export async function loadAccount(q: Queries, taskId: string, workerKey: string): Promise<Account | undefined> {
  return (await loadAccounts(q, taskId, workerKey, 1)).accounts.find((account) => account.workerKey === workerKey);
}

export type Money = Pick<Account, "earned" | "payments">;

/** Returns a function that gives each of these workers' money in one wave. */
export async function loadMoney(
  q: Queries,
  taskId: string,
  keys: string[],
): Promise<(of: { workerKey: string; wave: number }) => Money> {
  const of = { where: { taskId, workerKey: { in: keys } }, _sum: { cents: true } } as const;
  const paid = await q.payment.groupBy({ by: ["workerKey", "state"], ...of });
  const payments = byWorker(paid.map((row) => ({ ...row, name: row.state, cents: row._sum.cents ?? 0 })));
  const booked = new Map<string, { wave: number; kind: string; cents: number }[]>();
  for (const { workerKey, wave, kind, _sum } of await q.ledgerEntry.groupBy({
    by: ["workerKey", "wave", "kind"],
    ...of,
  })) {
    booked.set(workerKey, [...(booked.get(workerKey) ?? []), { wave, kind, cents: _sum.cents ?? 0 }]);
  }
  return ({ workerKey, wave }) => {
    const sums = booked.get(workerKey) ?? [];
    const owed = sums.filter(({ kind }) => kind !== "base");
    const centsBefore = (end: number): number =>
      owed.reduce((sum, each) => sum + (each.wave < end ? each.cents : 0), 0);
    return {
      earned: Object.fromEntries(sums.filter((each) => each.wave === wave).map(({ kind, cents }) => [kind, cents])),
      payments: paymentsBetween(payments.get(workerKey) ?? {}, centsBefore(wave), centsBefore(wave + 1)),
    };
  };
}

export function balanceOfAccount({ earned, payments }: Money): Balance & { payCents: number } {
  const { wait = 0, seat = 0, quick = 0, payoff = 0, adjustment = 0, reward = 0 } = earned;
  const payCents = wait + seat + quick + payoff + adjustment + reward;
  return { payCents, ...balanceOf(payCents, payments) };
}

/** What each of these workers is owed of their earnings, all or up to a time. Under the task's lock it is exact. */
export async function loadOwed(
  q: Queries,
  taskId: string,
  keys: string[],
  upTo = Number.MAX_SAFE_INTEGER,
): Promise<(workerKey: string) => Owed> {
  const ofWorkers = { taskId, workerKey: { in: keys } };
  const booked = await q.ledgerEntry.groupBy({
    by: ["workerKey", "kind"],
    // What has been taken back since is not paid either.
    where: { ...ofWorkers, kind: { not: "base" }, OR: [{ createdAt: { lte: upTo } }, { cents: { lt: 0 } }] },
    _sum: { cents: true },
  });
  const payments = await q.payment.groupBy({
    by: ["workerKey"],
    where: { ...ofWorkers, state: { not: "failed" } },
    _sum: { cents: true, adjustmentCents: true },
  });
  const earned = byWorker(booked.map((row) => ({ ...row, name: row.kind, cents: row._sum.cents ?? 0 })));
  const claimed = new Map(payments.map(({ workerKey, _sum }) => [workerKey, _sum]));
  return (workerKey) => {
    const byKind = earned.get(workerKey) ?? {};
    const sums = claimed.get(workerKey);
    return owedOf(
      { cents: Object.values(byKind).reduce((sum, cents) => sum + cents, 0), adjustmentCents: byKind.adjustment ?? 0 },
      { cents: sums?.cents ?? 0, adjustmentCents: sums?.adjustmentCents ?? 0 },
    );
  };
}

/** A worker may have several payments in one payout. */
export async function countPayees(q: Queries, payoutId: string): Promise<number> {
  const [row] = await q.$queryRaw<{ workers: Sum }[]>`
    SELECT COUNT(DISTINCT "workerKey") AS "workers" FROM "Payment" WHERE "payoutId" = ${payoutId}`;
  return Number(row?.workers ?? 0);
}

/**
 * How many people a payout has yet to pay, and on how many of them it has given up. A failed payment counts until a
 * later one is paid or nothing is left to pay, and an approval until the reward is settled in any way.
 */
export async function countStillDue(q: Queries, payout: Payout): Promise<{ stillDue: number; givenUp: number }> {
  const [row] = await q.$queryRaw<{ stillDue: Sum; givenUp: Sum }[]>`
    SELECT COUNT(DISTINCT "workerKey") AS "stillDue",
      COUNT(CASE WHEN "state" IN ('failed', 'review') THEN 1 END) AS "givenUp"
    FROM (
      SELECT p."workerKey", p."state" FROM "Payment" p
      WHERE p."payoutId" = ${payout.id} AND p."state" <> 'paid' AND (p."state" <> 'failed' OR (NOT EXISTS (
        SELECT 1 FROM "Payment" later JOIN "Payout" o ON o."id" = later."payoutId"
        WHERE later."taskId" = p."taskId" AND later."workerKey" = p."workerKey" AND later."state" = 'paid'
          AND o."number" > ${payout.number})
        AND (SELECT SUM(e."cents") FROM "LedgerEntry" e
          WHERE e."taskId" = p."taskId" AND e."workerKey" = p."workerKey" AND e."kind" <> 'base'
        ) > (SELECT COALESCE(SUM(s."cents"), 0) FROM "Payment" s
          WHERE s."taskId" = p."taskId" AND s."workerKey" = p."workerKey" AND s."state" = 'paid')))
      UNION ALL
      SELECT r."workerKey", a."state" FROM "Approval" a JOIN "Participant" r ON r."id" = a."participantId"
      WHERE a."payoutId" = ${payout.id} AND a."state" <> 'approved'
        AND r."claim" IN ('screenOut', 'atTask', 'earned') AND r."settlement" IS NULL
    ) AS due`;
  return { stillDue: Number(row?.stillDue ?? 0), givenUp: Number(row?.givenUp ?? 0) };
}
