import { Refusal } from "../../contract/errors.ts";
import type { Page } from "../../contract/fields.ts";
import type { PaymentState, PaymentView, PayoutView } from "../../contract/pay.ts";
import { NO_TOKEN } from "../../platforms/prolific/api.ts";
import type { Core } from "../pool/core.ts";
import { taskIdOf } from "../pool/tasks.ts";
import { payoutState, type Payout } from "../../rules/money/payouts.ts";
import { toPayment, toPayout } from "../../store/money-rows.ts";
import { loadTask } from "../../store/pools.ts";
import { isoTime } from "../../support/clock.ts";
import type { Paging } from "../views/requester.ts";

export async function payoutOf(core: Core, id: string): Promise<Payout> {
  const row = await core.db.read.payout.findUnique({ where: { id } });
  if (!row) throw new Refusal("not_found", `There is no payout with the id "${id}". Check the id.`);
  return toPayout(row);
}

async function viewOf(core: Core, payout: Payout): Promise<PayoutView> {
  const task = await loadTask(core.db.read, payout.taskId);
  const groups = await core.db.read.payment.groupBy({
    by: ["state"],
    where: { payoutId: payout.id },
    _count: true,
    _sum: { cents: true },
  });
  const payments = { queued: 0, sending: 0, sent: 0, byHand: 0, unclear: 0, paid: 0, failed: 0 };
  for (const group of groups) payments[group.state as PaymentState] = group._count;
  const state = payoutState(payout, payments);
  const stalled = (state === "sending" || state === "confirming") && core.config.PROLIFIC_API_TOKEN === undefined;
  return {
    id: payout.id,
    task: task.name,
    method: payout.method,
    state,
    currency: task.settings.currency,
    workers: groups.reduce((sum, group) => sum + group._count, 0),
    cents: groups.reduce((sum, group) => sum + (group._sum.cents ?? 0), 0),
    payments,
    feeCents: payout.feeCents,
    approved: payout.approved,
    problem: stalled ? NO_TOKEN : payout.problem,
    createdAt: isoTime(payout.createdAt),
  };
}

export async function getPayout(core: Core, id: string): Promise<PayoutView> {
  return viewOf(core, await payoutOf(core, id));
}

export async function listPayouts(core: Core, taskName: string, { offset, limit }: Paging): Promise<Page<PayoutView>> {
  const where = { taskId: await taskIdOf(core, taskName) };
  const items: PayoutView[] = [];
  for (const row of await core.db.read.payout.findMany({
    where,
    orderBy: { number: "desc" },
    skip: offset,
    take: limit,
  })) {
    items.push(await viewOf(core, toPayout(row)));
  }
  return { items, total: await core.db.read.payout.count({ where }) };
}

export async function listPayments(
  core: Core,
  id: string,
  { state, offset, limit }: Paging & { state?: PaymentState },
): Promise<Page<PaymentView>> {
  const where = { payoutId: (await payoutOf(core, id)).id, state };
  const rows = await core.db.read.payment.findMany({ where, orderBy: { workerKey: "asc" }, skip: offset, take: limit });
  const items = rows.map(toPayment).map((payment) => ({
    id: payment.id,
    workerId: payment.workerId,
    cents: payment.cents,
    state: payment.state,
    submissionId: payment.submissionId,
    problem: payment.problem,
    sentAt: isoTime(payment.sentAt),
  }));
  return { items, total: await core.db.read.payment.count({ where }) };
}
