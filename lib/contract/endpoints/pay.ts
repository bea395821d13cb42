import { z } from "zod";
import { dueView } from "../due.ts";
import type { Endpoints } from "../endpoint.ts";
import { flag, id, line, moment, pageOf, paging, wholeNumber, workerId } from "../fields.ts";
import { LIMITS } from "../limits.ts";
import {
  approvalState,
  approvalView,
  ledgerEntryView,
  PAY_LIMITS,
  paymentState,
  paymentView,
  payoutMethod,
  payoutPreview,
  payoutView,
  paySummary,
  workerPay,
} from "../pay.ts";
import { ofId, ofTask, wave } from "./common.ts";

const onTask = { access: "requester", params: ofTask } as const;
const onPayout = { access: "requester", scope: "payout", params: ofId } as const;
const method = payoutMethod.default("prolific");
const upTo = moment.optional().describe("Leave out what was earned later. The preview gives this time.");

export const payEndpoints = {
  listPay: {
    method: "GET",
    path: "/api/pay",
    summary: "List what is owed, sent and paid, by task",
    scope: "callers",
    access: "requester",
    query: z.object(paging),
    reply: pageOf(paySummary),
  },
  getPay: {
    ...onTask,
    method: "GET",
    path: "/api/tasks/{task}/pay",
    summary: "Get what a task owes, has sent and has paid",
    reply: paySummary,
  },
  listWorkerPay: {
    ...onTask,
    method: "GET",
    path: "/api/tasks/{task}/pay/workers",
    summary: "List each worker's pay, in order of id",
    query: z.object({
      from: line(2 * LIMITS.workerIdLength)
        .optional()
        .describe("The id to start at, or the last page's `next`."),
      limit: paging.limit,
    }),
    reply: z.object({ items: z.array(workerPay), next: z.string().nullable() }),
  },
  exportPay: {
    ...onTask,
    method: "GET",
    path: "/api/tasks/{task}/pay.csv",
    summary: "Download a row for each worker, for a spreadsheet",
    reply: "text/csv",
  },
  exportBonuses: {
    ...onTask,
    method: "GET",
    path: "/api/tasks/{task}/bonuses.csv",
    summary: "Download what is owed, in Prolific's bulk bonus format",
    reply: "text/csv",
  },
  listLedger: {
    ...onTask,
    method: "GET",
    path: "/api/tasks/{task}/ledger",
    summary: "List one worker's ledger entries, newest first",
    query: z.object({ workerId, ...paging }),
    reply: pageOf(ledgerEntryView),
  },
  adjustPay: {
    ...onTask,
    method: "POST",
    path: "/api/tasks/{task}/adjustments",
    summary: "Add to a worker's pay, or take back an adjustment that has not been sent",
    body: z.strictObject({
      workerId,
      cents: wholeNumber(-PAY_LIMITS.adjustmentCents, PAY_LIMITS.adjustmentCents).refine(Boolean, "cannot be 0"),
      reason: line(PAY_LIMITS.reasonLength),
    }),
    reply: workerPay,
    status: 201,
    idempotent: true,
  },
  markPaid: {
    ...onTask,
    method: "POST",
    path: "/api/tasks/{task}/paid",
    summary: "Record that what is owed has been paid by hand: to all, or to those named",
    body: z.strictObject({ workerIds: z.array(workerId).max(LIMITS.namedWorkers).optional(), upTo }),
    reply: payoutView,
  },
  listDue: {
    ...onTask,
    method: "GET",
    path: "/api/tasks/{task}/due",
    summary: "List everyone who is still due pay or a reward, with the reason and the remedy",
    query: z.object(paging),
    reply: dueView,
  },
  settleRewards: {
    ...onTask,
    method: "POST",
    path: "/api/tasks/{task}/reward-settlements",
    summary: "Record that rewards which are due were paid on their platform, or make them owed like other pay",
    body: z.strictObject({
      as: z.enum(["paid", "owed"], 'must be "paid" or "owed"'),
      workerIds: z
        .array(workerId)
        .max(LIMITS.namedWorkers)
        .optional()
        .describe("Default all whose reason is `unconfirmed` or `partial`."),
      wave: wave.optional(),
    }),
    reply: z.object({ settled: z.int() }),
  },

  previewPayout: {
    ...onTask,
    method: "GET",
    path: "/api/tasks/{task}/payout-preview",
    summary: "See what a payout would pay and approve",
    query: z.object({ method }),
    reply: payoutPreview,
  },
  createPayout: {
    ...onTask,
    method: "POST",
    path: "/api/tasks/{task}/payouts",
    summary: "Send what is owed through Prolific, or set it aside to be paid by hand",
    body: z.strictObject({
      method,
      upTo,
      approve: flag.default(true).describe("Also approve those who earn the reward, now or as they arrive."),
    }),
    reply: payoutView,
  },
  listPayouts: {
    ...onTask,
    method: "GET",
    path: "/api/tasks/{task}/payouts",
    summary: "List a task's payouts, newest first",
    query: z.object(paging),
    reply: pageOf(payoutView),
  },
  getPayout: { ...onPayout, method: "GET", path: "/api/payouts/{id}", summary: "Get a payout", reply: payoutView },
  listPayments: {
    ...onPayout,
    method: "GET",
    path: "/api/payouts/{id}/payments",
    summary: "List a payout's payments, one for each worker",
    query: z.object({ state: paymentState.optional(), ...paging }),
    reply: pageOf(paymentView),
  },
  listApprovals: {
    ...onPayout,
    method: "GET",
    path: "/api/payouts/{id}/approvals",
    summary: "List whom a payout has approved, is waiting for, or has left for review",
    query: z.object({ state: approvalState.optional(), ...paging }),
    reply: pageOf(approvalView),
  },
  exportPayout: {
    ...onPayout,
    method: "GET",
    path: "/api/payouts/{id}/bonuses.csv",
    summary: "Download what a payout has set aside to be paid by hand, in Prolific's bulk bonus format",
    reply: "text/csv",
  },
  resolvePayout: {
    ...onPayout,
    access: "admin",
    method: "POST",
    path: "/api/payouts/{id}/resolution",
    summary: "Say whether unclear payments, or those set aside, were paid; if not, they are owed again",
    body: z.strictObject({ paid: flag, paymentId: id.optional().describe("Without it, all of them.") }),
    reply: payoutView,
  },
} satisfies Endpoints;
