import { Refusal } from "../../contract/errors.ts";
import type { ProlificApi } from "../../platforms/prolific/api.ts";
import { ProlificError } from "../../platforms/prolific/errors.ts";
import type { Core } from "../pool/core.ts";
import { backOffMs, type Payout } from "../../rules/money/payouts.ts";
import { claimDuty } from "../../store/duties.ts";
import { toPayout } from "../../store/money-rows.ts";
import { loadTask } from "../../store/pools.ts";
import type { Job } from "../../support/job.ts";
import { approveSubmissions, checkCurrency } from "./approvals.ts";
import { failQueued, sendBonuses } from "./bonuses.ts";
import { startProlificJob } from "./prolific-job.ts";
import { paymentsToCheck, reconcile } from "./reconcile.ts";

/** About 17 minutes of trying. Then what is unsent is owed again, so that it can be paid some other way. */
const MAX_FAILURES = 10;
const LONGEST_PAUSE_MS = 600_000;

/** Works off payouts. One process does it for all, because Prolific wants one money call at a time. */
export function startPayoutSender(core: Core): Job[] {
  return startProlificJob(core, "payouts", async (api) => {
    const where = { nextRunAt: { lte: core.clock.now() } };
    const payouts = await core.db.read.payout.findMany({ where, orderBy: [{ createdAt: "asc" }, { number: "asc" }] });
    const idle = payouts.length === 0 && (await paymentsToCheck(core)).length === 0;
    if (idle || !(await claimDuty(core.db, "payouts", core.lease))) return;
    for (const payout of payouts) await advance(core, api, toPayout(payout));
    await reconcile(core, api, await paymentsToCheck(core));
  });
}

async function advance(core: Core, api: ProlificApi, payout: Payout): Promise<void> {
  const save = (data: Partial<Payout>): Promise<unknown> =>
    core.db.write((tx) => tx.payout.update({ where: { id: payout.id }, data }));
  try {
    const studyId = payout.studyId ?? "";
    await checkCurrency(api, await loadTask(core.db.read, payout.taskId), studyId);
    const submissions = await api.listSubmissions(studyId);
    const problem = payout.approving ? await approveSubmissions(core, api, payout, submissions) : null;
    await sendBonuses({ core, api, payout }, submissions);
    await save({ approving: false, problem, nextRunAt: null });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const failures = payout.failures + 1;
    const problem = error.message;
    if (error instanceof ProlificError && !error.refused && failures <= MAX_FAILURES) {
      const nextRunAt = core.clock.now() + backOffMs(failures, error.retryAfterMs, LONGEST_PAUSE_MS);
      await save({ failures, problem, nextRunAt });
      return;
    }
    await failQueued(core, payout, problem);
    await save({ approving: false, problem, nextRunAt: null });
  }
}
