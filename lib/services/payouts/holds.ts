import { majorUnits, type Payment } from "../../rules/money/payouts.ts";
import {
  splitOff,
  unrecordedBonuses,
  type ShownBonus,
  type ShownSubmission,
  type Split,
} from "../../rules/money/unrecorded.ts";
import type { Queries } from "../../store/database.ts";
import { toPayment } from "../../store/money/rows.ts";
import { lockTask } from "../../store/pool/drafts.ts";
import { newId } from "../../support/ids.ts";
import { slicesOf } from "../../support/slices.ts";
import type { Core } from "../pool/core.ts";
import { KEYS_PER_QUERY } from "./chunks.ts";

function problemOf({ cents }: ShownBonus): string {
  return (
    `Prolific already shows a bonus of ${majorUnits(cents)} that Retainer has no record of, as after restoring a backup. ` +
    "If that bonus was for this pay, this was paid. If it was for something else, this is still owed."
  );
}

/**
 * Makes `unclear` as much of these workers' queued pay as Prolific may have paid already. The submissions must have
 * been read before this, so that every bonus of ours which they show has its payment in the database.
 */
export async function holdUnrecorded(
  { db }: Core,
  taskId: string,
  byWorker: ReadonlyMap<string, readonly ShownSubmission[]>,
): Promise<void> {
  const withBonuses = [...byWorker].filter(([, theirs]) => theirs.some(({ bonuses }) => bonuses.length > 0));
  if (withBonuses.length === 0) return;
  const ofWorkers = { taskId, workerKey: { in: withBonuses.map(([workerKey]) => workerKey) } };
  const submissionIds = withBonuses.flatMap(([, theirs]) => theirs.map(({ id }) => id));
  await db.write(async (tx) => {
    await lockTask(tx, db.kind, taskId);
    const queued = await tx.payment.findMany({ where: { ...ofWorkers, state: "queued" }, orderBy: { id: "asc" } });
    const byHand = await tx.payment.findMany({
      where: { ...ofWorkers, state: { not: "failed" }, payout: { method: "hand" } },
    });
    const known: Payment[] = [];
    for await (const ids of slicesOf(submissionIds, KEYS_PER_QUERY)) {
      known.push(...(await tx.payment.findMany({ where: { submissionId: { in: ids } } })).map(toPayment));
    }
    for (const [workerKey, submissions] of withBonuses) {
      const isTheirs = (payment: { workerKey: string }): boolean => payment.workerKey === workerKey;
      const byHandCents = byHand.filter(isTheirs).map(({ cents }) => cents);
      const bonuses = unrecordedBonuses(submissions, known, byHandCents);
      for (const split of splitOff(queued.filter(isTheirs).map(toPayment), bonuses)) await record(tx, split);
    }
  });
}

async function record(tx: Queries, { payment, holds, rest }: Split): Promise<void> {
  const { id, payoutId, taskId, workerId, workerKey } = payment;
  // With no ordinal and no time to check, a held payment is settled only by a person.
  const held = { state: "unclear", ordinal: null, checkAt: null, batchId: null, sentAt: null };
  const parts = holds.map(({ bonus, ...amounts }) => ({
    ...amounts,
    ...held,
    submissionId: bonus.submissionId,
    problem: problemOf(bonus),
  }));
  // The payment's own row keeps the rest or, if there is none, becomes one of the holds.
  await tx.payment.update({ where: { id }, data: { ...(rest.cents > 0 ? rest : parts.pop()) } });
  for (const part of parts)
    await tx.payment.create({ data: { id: newId(), payoutId, taskId, workerId, workerKey, ...part } });
}
