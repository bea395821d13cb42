import { Refusal } from "../../contract/errors.ts";
import { BONUSES_PER_BATCH, type ProlificApi } from "../../platforms/prolific/api.ts";
import { batchProblem } from "../../platforms/prolific/bonus-batch.ts";
import { currencyOf, currencyProblem } from "../../platforms/prolific/currency.ts";
import { orRefusal, ProlificError } from "../../platforms/prolific/errors.ts";
import type { BonusBatch } from "../../platforms/prolific/replies.ts";
import { stageOf } from "../../platforms/prolific/submissions.ts";
import type { Core } from "../pool/core.ts";
import { workerKeyOf, type Task } from "../../rules/model/records.ts";
import type { Stage, Submission } from "../../rules/money/approvals.ts";
import { nextOrdinal, type Payment, type Payout } from "../../rules/money/payouts.ts";
import { updateRows } from "../../store/bulk.ts";
import type { Queries } from "../../store/database.ts";
import { toPayment } from "../../store/money/rows.ts";
import { lockTask } from "../../store/pool/drafts.ts";
import { slicesOf } from "../../support/slices.ts";
import { readEach } from "./chunks.ts";

// The one place where money leaves. A payment is `sending` in the database before Prolific is asked to pay it, and
// only a `queued` one can become so. Whatever then happens to the call or the process, it is asked for at most once.

/** How the problem of each payment begins that Prolific would not prepare. */
export const BONUS_REFUSED = "Prolific refused a bonus";

/** Prolific does not document whether it takes a bonus on these. */
const CIRCUMSTANCES: Partial<Record<Stage, string>> = {
  returned: ", on a submission that was returned",
  timedOut: ", on a submission that timed out",
  rejected: ", on a submission that was rejected or screened out",
};

interface Bonus {
  readonly payment: Payment;
  readonly cents: number;
  readonly studyId: string;
  readonly submissionId: string;
  readonly stage: Stage;
  /** The bonuses that the submission showed before this one. */
  readonly shown: readonly number[];
}

interface Sending {
  readonly core: Core;
  readonly api: ProlificApi;
  readonly payout: Payout;
}

/** A study that cannot be read is no reason to hold back wages: the bonus calls then speak for themselves. */
export async function checkCurrency(api: ProlificApi, task: Task, studyId: string): Promise<void> {
  const study = await orRefusal(api.getStudy(studyId));
  const problem = study instanceof ProlificError ? null : currencyProblem(task, await currencyOf(api, study));
  if (problem) throw new Refusal("conflict", `${problem} Convert the amounts, and pay them by hand.`);
}

/** Sends a payout's queued payments. It throws if Prolific should be left alone for a while; the rest stay queued. */
export async function sendBonuses(sending: Sending, submissions: readonly Submission[]): Promise<void> {
  const { core, payout } = sending;
  // Of a participant's submissions, the last in this order wins: the newest that was not given up.
  const ranked = submissions.toSorted((a, b) => Number(b.stage in CIRCUMSTANCES) - Number(a.stage in CIRCUMSTANCES));
  const listedIds = new Map(ranked.map((each) => [each.workerKey, each.id]));
  const where = { payoutId: payout.id, state: "queued" };
  const queued = (await core.db.read.payment.findMany({ where, orderBy: { id: "asc" } })).map(toPayment);
  for await (const payments of slicesOf(queued, BONUSES_PER_BATCH)) {
    const found = await readEach(payments, (payment) => locate(sending, payment, listedIds.get(payment.workerKey)));
    const unknown = payments.filter((_, index) => found[index] === null);
    if (unknown.length > 0) {
      await failQueued(core, payout, "Prolific has no submission from this worker. Pay them by hand.", unknown);
    }
    const bonuses = found.filter((bonus) => bonus !== null);
    for (const studyId of new Set(bonuses.map((bonus) => bonus.studyId))) {
      const ofStudy = bonuses.filter((bonus) => bonus.studyId === studyId);
      await sendBatch(sending, studyId, ofStudy);
    }
  }
  const left = await core.db.read.payment.findFirst({ where });
  if (left) throw new ProlificError(left.problem ?? "Another process was sending this payout.", null);
}

/** Finds the worker's submission in the task's study or, failing that, the one that they entered with. */
async function locate({ core, api }: Sending, payment: Payment, listedId: string | undefined): Promise<Bonus | null> {
  const { taskId, workerKey, cents } = payment;
  const submissionId =
    listedId ?? (await core.db.read.participant.findFirst({ where: { taskId, workerKey } }))?.submissionId;
  const submission = submissionId ? await orRefusal(api.getSubmission(submissionId)) : null;
  if (!submission || submission instanceof ProlificError) return null;
  if (listedId === undefined) {
    const owner = await orRefusal(api.participantOf(submission));
    if (typeof owner !== "string" || workerKeyOf(owner) !== workerKey) return null;
  }
  const { id, study_id: studyId, bonus_payments: shown } = submission;
  return { payment, cents, studyId, submissionId: id, stage: stageOf(submission), shown: shown ?? [] };
}

async function sendBatch(sending: Sending, studyId: string, bonuses: readonly Bonus[]): Promise<void> {
  const { core, api, payout } = sending;
  const batch = await orRefusal(api.prepareBonuses(studyId, bonuses));
  if (batch instanceof ProlificError) return afterRefusal(sending, studyId, bonuses, batch);
  const cents = bonuses.reduce((sum, bonus) => sum + bonus.cents, 0);
  const problem = batchProblem(batch, cents);
  const payments = bonuses.map((bonus) => bonus.payment);
  if (problem) return failQueued(core, payout, problem, payments);
  const { processId } = core.lease;
  if (!(await core.db.write((tx) => recordIntent(tx, sending, batch.id, bonuses)))) return;
  await pay(sending, batch, cents, processId);
}

async function afterRefusal(
  sending: Sending,
  studyId: string,
  bonuses: readonly Bonus[],
  refusal: ProlificError,
): Promise<void> {
  const isAboutRows = refusal.httpStatus === 400;
  if (isAboutRows && bonuses.length > 1) {
    // Prolific refuses a whole batch for one row. Halving finds that row, and pays the others.
    for await (const half of slicesOf(bonuses, Math.ceil(bonuses.length / 2))) await sendBatch(sending, studyId, half);
    return;
  }
  const stage = isAboutRows ? bonuses[0]?.stage : undefined;
  const payments = bonuses.map((bonus) => bonus.payment);
  if (stage === "underWay") {
    // It stays queued, since Prolific may take it once the worker is back there.
    const where = { id: { in: payments.map(({ id }) => id) }, state: "queued" };
    const problem = `${BONUS_REFUSED}, on a submission that is still under way. ${refusal.message}`;
    await sending.core.db.write((tx) => tx.payment.updateMany({ where, data: { problem } }));
    return;
  }
  const circumstance = (stage && CIRCUMSTANCES[stage]) ?? "";
  const problem = `${BONUS_REFUSED}${circumstance}. It is still owed: pay it by hand. ${refusal.message}`;
  await failQueued(sending.core, sending.payout, problem, payments);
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
    const ordinal = nextOrdinal(shown, cents, ordinals);
    return [payment, { ...payment, submissionId, ordinal, problem: null }] as const;
  });
  const now = clock.now();
  await updateRows(tx, db.kind, "Payment", changes, { state: "sending", batchId, sentAt: now, checkAt: now });
  return true;
}

async function pay({ core, api, payout }: Sending, batch: BonusBatch, cents: number, processId: string): Promise<void> {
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
    const feeCents = { increment: Math.round(batch.total_amount - cents) };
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
