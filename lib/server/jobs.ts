import { startPayoutSender } from "../services/payouts/sender.ts";
import type { Core } from "../services/pool/core.ts";
import { forgetHiddenTasks } from "../services/pool/lifecycle.ts";
import { pruneEntries } from "../services/pool/pruning.ts";
import { startRecruiters } from "../services/recruiter/rounds.ts";
import { recordSamples, SAMPLE_MS } from "../services/reports/stats.ts";
import { startAttentionWatch } from "../services/attention/watch.ts";
import { forgetLostProcesses } from "../store/server/processes.ts";
import { repeat, type Job } from "../support/job.ts";
import { startWebhookSender } from "../services/webhooks/sender.ts";

const KEEP_MS = 7 * 86_400_000;

/** The work that talks to Prolific. */
const PROLIFIC_JOBS = [startPayoutSender, startRecruiters];

/** Background work. Every process runs all of it; the database sees to it that each thing is done once. */
export function startJobs(core: Core, { prolificJobs = true } = {}): Job[] {
  const { db, lease, pools, log } = core;
  lease.on("renewed", (news) => {
    if (news) void pools.reconsider();
  });
  return [
    // With SQLite no other process can write.
    ...(db.kind === "postgresql" ? [repeat("poll", 1_000, log, () => pools.poll())] : []),
    repeat("samples", SAMPLE_MS, log, () => recordSamples(core)),
    repeat("housekeeping", 3_600_000, log, () => forgetOldRows(core)),
    startWebhookSender(core),
    startAttentionWatch(core),
    ...(prolificJobs ? PROLIFIC_JOBS.flatMap((start) => start(core)) : []),
  ];
}

/** One round of the work that talks to Prolific, on a server that was started without it. */
export async function runProlificJobs(core: Core): Promise<void> {
  for (const start of PROLIFIC_JOBS) {
    for (const job of start(core)) {
      await job.wake();
      await job.stop();
    }
  }
}

async function forgetOldRows(core: Core): Promise<void> {
  const { db, clock } = core;
  const before = { lt: clock.now() - KEEP_MS };
  await db.write((tx) => tx.sample.deleteMany({ where: { at: before } }));
  await db.write((tx) => tx.webhookDelivery.deleteMany({ where: { nextAttemptAt: null, createdAt: before } }));
  await db.write((tx) => tx.signOut.deleteMany({ where: { endsAt: before } }));
  await forgetLostProcesses(db, clock.now());
  await forgetHiddenTasks(core);
  await pruneEntries(core);
}
