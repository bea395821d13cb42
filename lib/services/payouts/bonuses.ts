import type { ProlificApi } from "../../platforms/prolific/api.ts";
import { orRefusal, ProlificError } from "../../platforms/prolific/errors.ts";
import { holdsPlace, type BonusBatch, type ListedSubmission } from "../../platforms/prolific/replies.ts";
import type { Core } from "../pool/core.ts";
import { workerKeyOf } from "../../rules/engine/model.ts";
import { nextOrdinal, type Payment, type Payout } from "../../rules/money/payouts.ts";
import { updateRows } from "../../store/bulk.ts";
import type { Queries } from "../../store/database.ts";
import { toPayment } from "../../store/money-rows.ts";
import { lockTask } from "../../store/pools.ts";
import { mapFewAtOnce } from "./chunks.ts";

// The one place where money leaves. A payment is `sending` in the database before Prolific is asked to pay it, and
// only a `queued` one can become so. Whatever then happens to the call or the process, it is asked for at most once.

/** The most that Prolific advises. */
const BATCH_ROWS = 200;

interface Bonus {
  readonly payment: Payment;
  readonly cents: number;
  readonly studyId: string;
  readonly submissionId: string;
  /** The bonuses that the submission showed before this one. */
  readonly shown: readonly number[];
}

interface Sending {
  readonly core: Core;
  readonly api: ProlificApi;
  readonly payout: Payout;
}

/** Sends a payout's queued payments. It throws if Prolific should be left alone for a while; the rest stay queued. */
export async function sendBonuses(sending: Sending, submissions: readonly ListedSubmission[]): Promise<void> {
  // Of a participant's submissions, the last in this order wins: the newest that was not returned.
  const ranked = [...submissions.filter((each) => !holdsPlace(each)), ...submissions.filter(holdsPlace)];
  const submissionIds = new Map(ranked.map((each) => [workerKeyOf(each.participant_id), each.id]));
  const where = { payoutId: sending.payout.id, state: "queued" };
  for (;;) {
    const queued = await sending.core.db.read.payment.findMany({ where, orderBy: { id: "asc" }, take: BATCH_ROWS });
    if (queued.length === 0) return;
    const found = await mapFewAtOnce(queued.map(toPayment), (payment) =>
      locate(sending, payment, submissionIds.get(payment.workerKey)),
    );
    const bonuses = found.filter((bonus) => bonus !== null);
    for (const studyId of new Set(bonuses.map((bonus) => bonus.studyId))) {
      const ofStudy = bonuses.filter((bonus) => bonus.studyId === studyId);
      await sendBatch(sending, studyId, ofStudy);
    }
  }
}

/** Finds the worker's submission in the task's study or, failing that, the one that they entered with. */
async function locate(
  { core, api, payout }: Sending,
  payment: Payment,
  listedId: string | undefined,
): Promise<Bonus | null> {
  const { taskId, workerKey, cents } = payment;
  const enteredWith = async (): Promise<string | null | undefined> => {
    const where = { taskId, workerKey, submissionId: { not: null } };
    return (await core.db.read.stay.findFirst({ where, orderBy: { number: "desc" } }))?.submissionId;
  };
  const submissionId = listedId ?? (await enteredWith());
  const submission = submissionId ? await orRefusal(api.getSubmission(submissionId)) : null;
  if (!submission || submission instanceof ProlificError || workerKeyOf(submission.participant) !== workerKey) {
    await failQueued(core, payout, "Prolific has no submission from this worker. Pay them by hand.", [payment]);
    return null;
  }
  const { id, study_id: studyId, bonus_payments: shown } = submission;
  return { payment, cents, studyId, submissionId: id, shown: shown ?? [] };
}

async function sendBatch(sending: Sending, studyId: string, bonuses: readonly Bonus[]): Promise<void> {
  const { core, api, payout } = sending;
  const payments = bonuses.map((bonus) => bonus.payment);
  const batch = await orRefusal(api.prepareBonuses(studyId, bonuses));
  if (batch instanceof ProlificError) {
    if (bonuses.length === 1 || batch.httpStatus !== 400) return failQueued(core, payout, batch.message, payments);
    // Prolific refuses a whole batch for one row. Halving finds that row, and pays the others.
    const half = Math.ceil(bonuses.length / 2);
    await sendBatch(sending, studyId, bonuses.slice(0, half));
    return sendBatch(sending, studyId, bonuses.slice(half));
  }
  const cents = bonuses.reduce((sum, bonus) => sum + bonus.cents, 0);
  if (batch.amount !== cents) {
    const problem = `Prolific prepared ${batch.amount} cents in place of ${cents}, so nothing was paid.`;
    return failQueued(core, payout, problem, payments);
  }
  const { processId } = core.lease;
  if (await core.db.write((tx) => recordIntent(tx, sending, batch.id, bonuses))) await pay(sending, batch, processId);
}

/** Takes all of the batch's payments, or none if another process has taken any. */
async function recordIntent(
  tx: Queries,
  { core: { db, clock }, payout }: Sending,
  batchId: string,
  bonuses: readonly Bonus[],
): Promise<boolean> {
  await lockTask(tx, db.kind, payout.taskId);
  const ids = bonuses.map((bonus) => bonus.payment.id);
  if ((await tx.payment.count({ where: { id: { in: ids }, state: "queued" } })) < ids.length) return false;
  const earlier = await tx.payment.findMany({
    where: {
      submissionId: { in: bonuses.map((bonus) => bonus.submissionId) },
      state: { in: ["sending", "sent", "unclear"] },
    },
  });
  const changes = bonuses.map(({ payment, submissionId, cents, shown }) => {
    const equals = earlier.filter((other) => other.submissionId === submissionId && other.cents === cents);
    const ordinals = equals.map((other) => other.ordinal ?? 0);
    return [payment, { ...payment, submissionId, ordinal: nextOrdinal(shown, cents, ordinals) }] as const;
  });
  const now = clock.now();
  await updateRows(tx, db.kind, "Payment", changes, { state: "sending", batchId, sentAt: now, checkAt: now });
  return true;
}

async function pay({ core, api, payout }: Sending, batch: BonusBatch, processId: string): Promise<void> {
  const where = { payoutId: payout.id, batchId: batch.id, state: "sending" };
  if (!core.lease.held || core.lease.processId !== processId) {
    // This process was frozen for a time that it cannot know, in which the payments may have been judged unpaid.
    await core.db.write((tx) => tx.payment.updateMany({ where, data: { state: "queued", checkAt: null } }));
    throw new ProlificError("The server was interrupted before it asked Prolific to pay.", null);
  }
  try {
    await api.payBonuses(batch.id);
  } catch (error) {
    if (!(error instanceof ProlificError)) throw error;
    const data = { problem: error.message, ...(error.refused && { state: "failed", checkAt: null }) };
    await core.db.write((tx) => tx.payment.updateMany({ where, data }));
    if (error.refusedItem) return;
    throw error;
  }
  await core.db.write(async (tx) => {
    await tx.payment.updateMany({ where, data: { state: "sent" } });
    const feeCents = { increment: Math.round(batch.total_amount - batch.amount) };
    await tx.payout.update({ where: { id: payout.id }, data: { feeCents } });
  });
}

/** Makes queued payments owed again: all, or those given. The lock keeps it from crossing a `recordIntent`. */
export async function failQueued(
  core: Core,
  payout: Payout,
  problem: string,
  only?: readonly Payment[],
): Promise<void> {
  const where = { payoutId: payout.id, state: "queued", id: only && { in: only.map((payment) => payment.id) } };
  await core.db.write(async (tx) => {
    await lockTask(tx, core.db.kind, payout.taskId);
    await tx.payment.updateMany({ where, data: { state: "failed", problem } });
  });
}
