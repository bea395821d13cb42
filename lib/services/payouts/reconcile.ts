import { Refusal } from "../../contract/errors.ts";
import type { PayoutView } from "../../contract/pay.ts";
import { prolificApi, type ProlificApi } from "../../platforms/prolific/api.ts";
import { orRefusal, ProlificError } from "../../platforms/prolific/errors.ts";
import type { Core } from "../pool/core.ts";
import { afterNotSeen, hasArrived, type Payment } from "../../rules/money/payouts.ts";
import { toPayment } from "../../store/money/rows.ts";
import { readEach } from "./chunks.ts";
import { getPayout, payoutOf } from "./views.ts";

/** With two rounds a second, this bounds the calls that Prolific gets. */
const CHECKS_PER_ROUND = 10;
const PAID = { state: "paid", problem: null, checkAt: null };

async function showsOnProlific(api: ProlificApi, payment: Payment): Promise<boolean> {
  if (payment.submissionId === null || payment.ordinal === null) return false;
  const submission = await orRefusal(api.getSubmission(payment.submissionId));
  return !(submission instanceof ProlificError) && hasArrived(payment, submission.bonus_payments ?? []);
}

export async function paymentsToCheck({ db, clock }: Core): Promise<Payment[]> {
  const where = { checkAt: { lte: clock.now() } };
  return (await db.read.payment.findMany({ where, orderBy: { checkAt: "asc" }, take: CHECKS_PER_ROUND })).map(
    toPayment,
  );
}

/** Looks for payments among their submissions' bonuses. Not seeing one never makes it owed again: a person does. */
export async function reconcile(core: Core, api: ProlificApi, payments: readonly Payment[]): Promise<void> {
  const now = core.clock.now();
  const arrived = await readEach(payments, (payment) =>
    showsOnProlific(api, payment).catch((error: unknown) => {
      if (error instanceof ProlificError) return false;
      throw error;
    }),
  );
  for (const [index, payment] of payments.entries()) {
    const data = arrived[index] ? PAID : afterNotSeen(payment, now);
    await core.db.write((tx) => tx.payment.updateMany({ where: { id: payment.id, state: payment.state }, data }));
  }
}

/** A person's word on payments that are unclear, or were set aside to be paid by hand. */
export async function resolvePayout(
  core: Core,
  id: string,
  { paid, paymentId }: { paid: boolean; paymentId?: string },
): Promise<PayoutView> {
  const where = { payoutId: (await payoutOf(core, id)).id, id: paymentId, state: { in: ["unclear", "byHand"] } };
  const unclear = await core.db.read.payment.findMany({ where: { ...where, state: "unclear" } });
  if (!paid) await refuseIfArrived(core, unclear.map(toPayment));
  const data = paid ? PAID : { state: "failed", problem: "Marked as not paid.", checkAt: null };
  const { count } = await core.db.write((tx) => tx.payment.updateMany({ where, data }));
  if (count === 0) {
    throw new Refusal("conflict", "No such payment is waiting for a decision. Look at the payout again.");
  }
  return getPayout(core, id);
}

/** The money may have arrived since the person looked. */
async function refuseIfArrived(core: Core, payments: readonly Payment[]): Promise<void> {
  const api = prolificApi(core.config);
  if (!api) return;
  const shown = await readEach(payments, (payment) => showsOnProlific(api, payment));
  const ids = payments.filter((_, index) => shown[index]).map((payment) => payment.id);
  if (ids.length === 0) return;
  await core.db.write((tx) => tx.payment.updateMany({ where: { id: { in: ids }, state: "unclear" }, data: PAID }));
  throw new Refusal("conflict", "The bonus has now arrived on Prolific, and counts as paid. Look at the payout again.");
}
