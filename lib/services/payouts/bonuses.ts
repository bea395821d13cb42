import { BONUSES_PER_BATCH, type ProlificApi } from "../../platforms/prolific/api.ts";
import { batchProblem } from "../../platforms/prolific/bonus-batch.ts";
import { orRefusal, ProlificError } from "../../platforms/prolific/errors.ts";
import type { BonusBatch } from "../../platforms/prolific/replies.ts";
import type { Stage } from "../../rules/model/participant.ts";
import type { Submission } from "../../rules/money/approvals.ts";
import { nextOrdinal, type Payment, type Payout } from "../../rules/money/payouts.ts";
import { updateRows } from "../../store/bulk.ts";
import type { Queries } from "../../store/database.ts";
import { toPayment } from "../../store/money/rows.ts";
import { lockTask } from "../../store/pool/drafts.ts";
import { slicesOf } from "../../support/slices.ts";
import type { Core } from "../pool/core.ts";
import { readEach } from "./chunks.ts";
import { holdUnrecorded } from "./holds.ts";
import { locate } from "./locate.ts";

// The one place where money leaves. A payment is `sending` in the database before Prolific is asked to pay it, and
// only a `queued` one can become so. Whatever then happens to the call or the process, it is asked for at most once.

/** How the problem of each payment begins that Prolific would not prepare. */
export const BONUS_REFUSED = "Prolific refused a bonus";
const NO_SUBMISSION = "Prolific has no submission from this worker. Pay them by hand.";

/** Whether a payment with this problem would fail again. */
export function isBeyondProlific(problem: string): boolean {
  return problem === NO_SUBMISSION || problem.startsWith(BONUS_REFUSED);
}

/** Prolific does not document whether it takes a bonus on these. */
const CIRCUMSTANCES: Partial<Record<Stage, string>> = {
  returned: ", on a submission that was returned",
  timedOut: ", on a submission that timed out",
  rejected: ", on a submission that was rejected",
  screenedOut: ", on a submission that was screened out",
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

/** Sends a payout's queued payments. It throws if Prolific should be left alone for a while; the rest stay queued. */
export async function sendBonuses(sending: Sending, submissions: readonly Submission[]): Promise<void> {
  const { core, payout } = sending;
  const listed = new Map<string, Submission[]>();
  for (const each of submissions) listed.set(each.workerKey, [...(listed.get(each.workerKey) ?? []), each]);
  const where = { payoutId: payout.id, state: "queued" };
  const tried = new Set<string>();
  for (;;) {
    const queued = (await core.db.read.payment.findMany({ where, orderBy: { id: "asc" } })).map(toPayment);
    if (queued.length === 0) return;
    const round = firstOfEachWorker(queued.filter(({ id }) => !tried.has(id)));
    if (round.length === 0)
      throw new ProlificError(queued[0]?.problem ?? "Another process was sending this payout.", null);
    for (const { id } of round) tried.add(id);
    for await (const payments of slicesOf(round, BONUSES_PER_BATCH)) await sendSlice(sending, payments, listed);
  }
}

/** Prolific does not say what it makes of two rows for one submission, and equal ones could not be told apart. */
function firstOfEachWorker(payments: readonly Payment[]): Payment[] {
  const firsts = new Map<string, Payment>();
  for (const payment of payments) if (!firsts.has(payment.workerKey)) firsts.set(payment.workerKey, payment);
  return [...firsts.values()];
}

async function sendSlice(
  sending: Sending,
  payments: readonly Payment[],
  listed: ReadonlyMap<string, readonly Submission[]>,
): Promise<void> {
  const { core, api, payout } = sending;
  const found = await readEach(payments, async (payment) => ({
    workerKey: payment.workerKey,
    ...(await locate(core.db.read, api, payment, listed.get(payment.workerKey) ?? [])),
  }));
  await holdUnrecorded(core, payout.taskId, new Map(found.map(({ workerKey, all }) => [workerKey, all])));

  const payOn = new Map(found.map((each) => [each.workerKey, each.payOn]));
  const where = { id: { in: payments.map(({ id }) => id) }, state: "queued" };
  const toSend = (await core.db.read.payment.findMany({ where, orderBy: { id: "asc" } })).map(toPayment);
  const unknown = toSend.filter(({ workerKey }) => !payOn.get(workerKey));
  if (unknown.length > 0) {
    await failQueued(core, payout, NO_SUBMISSION, unknown);
  }
  const bonuses = toSend.flatMap((payment): Bonus[] => {
    const submission = payOn.get(payment.workerKey);
    if (!submission) return [];
    const { id: submissionId, studyId, stage, bonuses: shown } = submission;
    return [{ payment, cents: payment.cents, studyId, submissionId, stage, shown }];
  });
  for (const studyId of new Set(bonuses.map((bonus) => bonus.studyId))) {
    const ofStudy = bonuses.filter((bonus) => bonus.studyId === studyId);
    await sendBatch(sending, studyId, ofStudy);
  }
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

/** Takes all of the batch's payments, or none if another process has taken or split any. */
async function recordIntent(
  tx: Queries,
  { core: { db, clock }, payout }: Sending,
  batchId: string,
  bonuses: readonly Bonus[],
): Promise<boolean> {
  await lockTask(tx, db.kind, payout.taskId);
  const ids = bonuses.map((bonus) => bonus.payment.id);
  const queued = await tx.payment.findMany({ where: { id: { in: ids }, state: "queued" } });
  const queuedCents = new Map(queued.map(({ id, cents }) => [id, cents]));
  if (bonuses.some(({ payment, cents }) => queuedCents.get(payment.id) !== cents)) return false;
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
