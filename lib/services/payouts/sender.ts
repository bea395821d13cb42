import { Refusal } from "../../contract/errors.ts";
import type { ProlificApi } from "../../platforms/prolific/api.ts";
import { ProlificError } from "../../platforms/prolific/errors.ts";
import { afterSetback, type Payout } from "../../rules/money/payouts.ts";
import { toPayout } from "../../store/money/rows.ts";
import { lockTask } from "../../store/pool/drafts.ts";
import { claimDuty } from "../../store/server/duties.ts";
import type { Job } from "../../support/job.ts";
import type { Core } from "../pool/core.ts";
import { checkApprovals, planApprovals } from "./approvals.ts";
import { failQueued, sendBonuses } from "./bonuses.ts";
import { startProlificJob } from "./prolific-job.ts";
import { paymentsToCheck, reconcile } from "./reconcile.ts";
import { catchUpWithProlific } from "./sightings.ts";

/** How long an order to approve that does not show yet is taken to be using the wallet. */
const WALLET_BUSY_MS = 30_000;

/**
 * Works off payouts. One process does it for all, and one call after another, because approvals and bonuses contend
 * for the workspace's wallet. Bonuses go first: a 429 only delays an approval, but leaves a bonus unclear.
 */
export function startPayoutSender(core: Core): Job[] {
  return startProlificJob(core, "payouts", async (api) => {
    const toSend = await due(core, "nextRunAt");
    const idle = toSend.length + (await due(core, "checkAt")).length + (await paymentsToCheck(core)).length === 0;
    if (idle || !(await claimDuty(core.db, "payouts", core.lease))) return;
    const bonusesWait = toSend.length > 0 && (await isWalletBusy(core));
    if (!bonusesWait) for (const payout of toSend) await send(core, api, payout);
    for (const payout of await due(core, "checkAt")) await checkApprovals(core, api, payout, !bonusesWait);
    await reconcile(core, api, await paymentsToCheck(core));
  });
}

async function due({ db, clock }: Core, time: "nextRunAt" | "checkAt"): Promise<Payout[]> {
  const where = { [time]: { lte: clock.now() } };
  return (await db.read.payout.findMany({ where, orderBy: [{ createdAt: "asc" }, { number: "asc" }] })).map(toPayout);
}

async function isWalletBusy({ db, clock }: Core): Promise<boolean> {
  const where = { state: "sent", changedAt: { gt: clock.now() - WALLET_BUSY_MS } };
  return (await db.read.approval.count({ where })) > 0;
}

async function send(core: Core, api: ProlificApi, payout: Payout): Promise<void> {
  const { db, clock } = core;
  const save = (data: Partial<Payout>): Promise<unknown> =>
    db.write((tx) => tx.payout.update({ where: { id: payout.id }, data }));
  const countSent = (): Promise<number> =>
    db.read.payment.count({ where: { payoutId: payout.id, state: { in: ["sent", "paid"] } } });
  const sentBefore = await countSent();
  try {
    const submissions = await catchUpWithProlific(core, api, payout.taskId);
    if (payout.approving) await planApprovals(core, payout, submissions);
    await sendBonuses({ core, api, payout }, submissions);
    await db.write(async (tx) => {
      // Under the lock, since a reward can be added to a payout at any time.
      await lockTask(tx, db.kind, payout.taskId);
      const hasMore = (await tx.payment.count({ where: { payoutId: payout.id, state: "queued" } })) > 0;
      await tx.payout.update({ where: { id: payout.id }, data: { problem: null, nextRunAt: hasMore ? 0 : null } });
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const problem = error.message;
    const progressed = (await countSent()) > sentBefore;
    const mayPass = error instanceof ProlificError && !error.refused;
    const retry = mayPass && afterSetback(payout, { progressed, retryAfterMs: error.retryAfterMs }, clock.now());
    if (!retry && payout.approving) await planApprovals(core, payout, []);
    if (!retry) await failQueued(core, payout, problem);
    await save({ problem, ...(retry || { approving: false, nextRunAt: null }) });
  }
}
