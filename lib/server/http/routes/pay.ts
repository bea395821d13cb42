import type { payEndpoints } from "../../../contract/endpoints/pay.ts";
import { listPay, listWorkerPay, paySummary } from "../../../services/payouts/accounts.ts";
import { listDue, settleRewards } from "../../../services/payouts/due.ts";
import { exportBonuses, exportPay, exportPayout } from "../../../services/payouts/exports.ts";
import { adjustPay, listLedger } from "../../../services/payouts/ledger.ts";
import { createPayout, markPaid, previewPayout } from "../../../services/payouts/orders.ts";
import { resolvePayout } from "../../../services/payouts/reconcile.ts";
import { getPayout, listApprovals, listPayments, listPayouts } from "../../../services/payouts/views.ts";
import type { Handlers } from "../router.ts";
import type { Web } from "../web.ts";
import { download } from "./download.ts";

export function payRoutes({ core }: Web): Handlers<typeof payEndpoints> {
  return {
    listPay: ({ query, caller }) => listPay(core, caller, query),
    getPay: ({ params }) => paySummary(core, params.task),
    listWorkerPay: ({ params, query }) => listWorkerPay(core, params.task, query),
    exportPay: ({ params: { task }, reply }) => download(reply, `${task}-pay.csv`, exportPay(core, task)),
    exportBonuses: ({ params: { task }, reply }) => download(reply, `${task}-bonuses.csv`, exportBonuses(core, task)),
    listLedger: ({ params, query }) => listLedger(core, params.task, query),
    adjustPay: ({ params, body, idempotencyKey }) => adjustPay(core, params.task, body, idempotencyKey),
    markPaid: ({ params, body }) => markPaid(core, params.task, body),
    listDue: ({ params, query }) => listDue(core, params.task, query),
    settleRewards: async ({ params, body }) => ({ settled: await settleRewards(core, params.task, body) }),

    previewPayout: ({ params, query }) => previewPayout(core, params.task, query.method),
    createPayout: ({ params, body }) => createPayout(core, params.task, body),
    listPayouts: ({ params, query }) => listPayouts(core, params.task, query),
    getPayout: ({ params }) => getPayout(core, params.id),
    listPayments: ({ params, query }) => listPayments(core, params.id, query),
    listApprovals: ({ params, query }) => listApprovals(core, params.id, query),
    exportPayout: ({ params: { id }, reply }) => download(reply, `payout-${id}.csv`, exportPayout(core, id)),
    resolvePayout: ({ params, body }) => resolvePayout(core, params.id, body),
  };
}
