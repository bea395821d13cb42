import type { Participant } from "../../rules/model/participant.ts";
import type { Case } from "../../rules/money/approvals.ts";
import type { Payout } from "../../rules/money/payouts.ts";
import { insertRows } from "../../store/bulk.ts";
import type { Queries } from "../../store/database.ts";
import { loadOwed } from "../../store/money/accounts.ts";
import { slicesOf } from "../../support/slices.ts";
import type { Core } from "../pool/core.ts";
import { KEYS_PER_QUERY } from "./chunks.ts";

/**
 * Adds to a payout the rewards that have become owed since it was ordered, because Prolific did not pay all of them. Each
 * entry of the ledger gets one payment at most. It must run under the task's lock.
 */
export async function addOwedRewards(
  { db, clock }: Core,
  tx: Queries,
  payout: Payout,
  cases: readonly Case[],
): Promise<void> {
  const { id: payoutId, taskId, upTo, createdAt } = payout;
  const creditors = cases.flatMap(({ participant }) =>
    participant && participant.rewardCents > 0 && participant.createdAt <= (upTo ?? Infinity)
      ? participant.workerKey
      : [],
  );
  for await (const keys of slicesOf([...new Set(creditors)], KEYS_PER_QUERY)) {
    const theirs = { taskId, workerKey: { in: keys } };
    const entries = await tx.ledgerEntry.findMany({
      where: { ...theirs, kind: "reward", cents: { gt: 0 }, createdAt: { gte: upTo ?? createdAt } },
    });
    const earlier = await tx.payment.findMany({ where: { ...theirs, OR: [{ payoutId }, { state: "unclear" }] } });
    const owedTo = await loadOwed(tx, taskId, keys);
    // Another bonus could be taken for an unclear one, so those workers are left nothing here.
    const leftCents = new Map(
      earlier.filter(({ state }) => state === "unclear").map(({ workerKey }) => [workerKey, 0]),
    );
    const payments = entries.flatMap(({ id: entryId, workerId, workerKey, cents: entryCents }) => {
      const id = `${payoutId}-${entryId}`;
      const owed = owedTo(workerKey);
      const left = leftCents.get(workerKey) ?? owed.cents - owed.adjustmentCents;
      const cents = earlier.some((payment) => payment.id === id) ? 0 : Math.min(entryCents, left);
      leftCents.set(workerKey, left - cents);
      return cents > 0 ? { id, workerId, workerKey, cents, adjustmentCents: 0 } : [];
    });
    if ((await insertRows(tx, db.kind, "Payment", payments, { shared: { payoutId, taskId, state: "queued" } })) === 0)
      continue;
    await tx.payout.updateMany({
      where: { id: payoutId, nextRunAt: null },
      data: { nextRunAt: clock.now(), failures: 0 },
    });
  }
}

/**
 * Takes up to `cents` of an owed reward out of queued payments, and returns how much of it no payment has any more.
 * What has left is never set against later earnings. It must run under the task's lock.
 */
export async function unqueueReward(tx: Queries, participant: Participant, cents: number): Promise<number> {
  const { taskId, workerKey, wave } = participant;
  const entry = await tx.ledgerEntry.findFirst({
    where: { taskId, workerKey, wave, kind: "reward" },
    orderBy: { createdAt: "desc" },
  });
  if (!entry) return 0;
  const owedCents = (await loadOwed(tx, taskId, [workerKey], Number(entry.createdAt)))(workerKey).cents;
  const queued = await tx.payment.findMany({ where: { taskId, workerKey, state: "queued" }, orderBy: { id: "desc" } });
  const unsentCents = Math.min(
    cents,
    queued.reduce((sum, payment) => sum + payment.cents, owedCents),
  );
  let left = unsentCents - Math.max(0, owedCents);
  for (const { id, cents: queuedCents, adjustmentCents } of queued) {
    if (left <= 0) break;
    const rest = queuedCents - left;
    if (rest <= 0) await tx.payment.delete({ where: { id } });
    else
      await tx.payment.update({
        where: { id },
        data: { cents: rest, adjustmentCents: Math.min(rest, adjustmentCents) },
      });
    left -= queuedCents;
  }
  return Math.max(0, unsentCents);
}
