import { Refusal } from "../../contract/errors.ts";
import type { Page } from "../../contract/fields.ts";
import type { ApprovalState, ApprovalView, PaymentState, PaymentView, PayoutView } from "../../contract/pay.ts";
import { NO_TOKEN } from "../../platforms/prolific/api.ts";
import { UNSETTLED } from "../../rules/money/approvals.ts";
import { payoutState, type Payout } from "../../rules/money/payouts.ts";
import { countPayees, countStillDue } from "../../store/money/accounts.ts";
import { toApproval, toPayment, toPayout } from "../../store/money/rows.ts";
import { loadTask } from "../../store/pool/drafts.ts";
import { isoTime } from "../../support/clock.ts";
import type { Core } from "../pool/core.ts";
import { taskIdOf } from "../pool/tasks.ts";
import type { Paging } from "../views/requester.ts";
import { BONUS_REFUSED } from "./bonuses.ts";

export async function payoutOf(core: Core, id: string): Promise<Payout> {
  const row = await core.db.read.payout.findUnique({ where: { id } });
  if (!row) throw new Refusal("not_found", `There is no payout with the id "${id}". Check the id.`);
  return toPayout(row);
}

/** What went wrong for single workers, which the requester would otherwise have to go and look for. */
async function troubleOf({ db }: Core, { id: payoutId }: Payout, refusedApprovals: number): Promise<string | null> {
  const where = { payoutId, state: "failed", problem: { startsWith: BONUS_REFUSED } };
  const refusedBonuses = (await db.read.payment.groupBy({ by: "workerKey", where })).length;
  const approval = await db.read.approval.findFirst({ where: { payoutId, problem: { not: null } } });
  const sentences = [
    refusedBonuses > 0 && `Bonuses that Prolific refused, and that are still owed: ${refusedBonuses}.`,
    refusedApprovals > 0 && `Submissions that could not be approved: ${refusedApprovals}.`,
    approval?.problem,
  ];
  return sentences.filter(Boolean).join(" ") || null;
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
  const by = ["state" as const, "late" as const, "reason" as const];
  const approvals = await core.db.read.approval.groupBy({ by, where: { payoutId: payout.id }, _count: true });
  const count = (matches: (group: (typeof approvals)[number]) => boolean): number =>
    approvals.filter(matches).reduce((sum, group) => sum + group._count, 0);
  const isUnsettled = (group: { state: string }): boolean => UNSETTLED.includes(group.state as ApprovalState);
  const pendingApprovals = count(isUnsettled);
  const refusedApprovals = count((group) => group.state === "review" && group.reason === "refused");
  const { stillDue, givenUp } = await countStillDue(core.db.read, payout);
  const approvalsUnderWay = count((group) => isUnsettled(group) && (!group.late || group.state !== "pending"));
  const state = payoutState(payout, payments, { approvalsUnderWay, givenUp });
  const unfinished = state === "sending" || state === "confirming" || pendingApprovals > 0;
  const stalled = unfinished && core.config.PROLIFIC_API_TOKEN === undefined;
  return {
    id: payout.id,
    task: task.name,
    method: payout.method,
    state,
    currency: task.settings.currency,
    workers: await countPayees(core.db.read, payout.id),
    cents: groups.reduce((sum, group) => sum + (group._sum.cents ?? 0), 0),
    payments,
    feeCents: payout.feeCents,
    approved: payout.approved + count((group) => group.state === "approved"),
    pendingApprovals,
    leftForReview: count((group) => group.state === "review"),
    stillDue,
    problem: stalled ? NO_TOKEN : (payout.problem ?? (await troubleOf(core, payout, refusedApprovals))),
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
  const orderBy = [{ workerKey: "asc" as const }, { id: "asc" as const }];
  const rows = await core.db.read.payment.findMany({ where, orderBy, skip: offset, take: limit });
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

export async function listApprovals(
  core: Core,
  id: string,
  { state, offset, limit }: Paging & { state?: ApprovalState },
): Promise<Page<ApprovalView>> {
  const { approval, participant } = core.db.read;
  const where = { payoutId: (await payoutOf(core, id)).id, state };
  const orderBy = [{ submissionId: "asc" as const }, { id: "asc" as const }];
  const approvals = (await approval.findMany({ where, orderBy, skip: offset, take: limit })).map(toApproval);
  const people = await participant.findMany({
    where: { id: { in: approvals.map((each) => each.participantId) } },
    select: { id: true, workerId: true },
  });
  const workerIds = new Map(people.map((each) => [each.id, each.workerId]));
  const items = approvals.map((each) => ({
    id: each.id,
    workerId: workerIds.get(each.participantId) ?? "",
    submissionId: each.submissionId,
    state: each.state,
    reason: each.state === "review" ? each.reason : null,
    problem: each.problem,
  }));
  return { items, total: await approval.count({ where }) };
}
