import { expect, test } from "vitest";
import { planApprovals } from "../../../lib/services/payouts/approvals.ts";
import { sendBonuses } from "../../../lib/services/payouts/bonuses.ts";
import { payoutOf } from "../../../lib/services/payouts/views.ts";
import { prolificApi } from "../../../lib/platforms/prolific/api.ts";
import { catchUpWithProlific } from "../../../lib/services/payouts/sightings.ts";
import { EACH_ONCE, startWithProlific, task, threeWhoAreOwed } from "../../integration/money/setup.ts";
import { startProcess } from "../../support/cli.ts";

/** Hands a test server's database over to two real processes. */
async function twoProcesses({ server, prolific }) {
  await server.stop();
  const start = () => startProcess({ DATABASE_URL: server.database.url, ...prolific.env });
  const processes = await Promise.all([start(), start()]);
  return processes;
}

test("two processes that are both asked to pay, pay once", async () => {
  const site = await threeWhoAreOwed();
  const processes = await twoProcesses(site);
  await Promise.all([...processes, ...processes].map(({ api }) => api.createPayout({ task })));
  await expect.poll(() => processes[1].api.getPay({ task })).toMatchObject({ owedCents: 0, paidCents: 270 });
  expect(site.prolific.paid()).toEqual(EACH_ONCE);
  expect(site.prolific.count("prepare")).toBe(1);
  await expect.poll(() => site.prolific.bulkApprovals.flat()).toEqual(site.prolific.submissions.map(({ id }) => id));
  expect(site.prolific.walletClashes).toBe(0);
});

test("senders that all believe that the duty is theirs still pay once", async () => {
  const { server, prolific } = await threeWhoAreOwed();
  const { core } = server;
  const payout = await payoutOf(core, (await server.api.createPayout({ task })).id);
  await Promise.all([1, 2, 3].map(() => sendBonuses({ core, api: prolificApi(core.config), payout }, [])));
  await expect.poll(() => server.api.getPayout(payout)).toMatchObject({ state: "done" });
  expect(prolific.count("prepare")).toBeGreaterThan(1);
  expect(prolific.paid()).toEqual(EACH_ONCE);
});

test("senders that all list a payout's approvals list each person once", async () => {
  const { server, prolific } = await threeWhoAreOwed();
  const { core } = server;
  const submissions = await catchUpWithProlific(
    core,
    prolificApi(core.config),
    (await core.db.read.task.findFirst()).id,
  );
  const created = await Promise.all([1, 2].map(() => server.api.createPayout({ task })));
  const payout = await payoutOf(core, created[0].id);
  await Promise.all([1, 2, 3].map(() => planApprovals(core, payout, submissions)));
  await expect.poll(() => server.api.getPayout(payout)).toMatchObject({ state: "done", approved: 3 });
  expect(prolific.bulkApprovals.flat()).toHaveLength(3);
});

test("two processes recruit through one study, and either goes on when the other is killed", async () => {
  const site = await startWithProlific({ study: null, settings: { basePayCents: 100, budgetCents: 100_000 } });
  const processes = await twoProcesses(site);
  const study = { name: "Wait", description: "Stay on call.", estimatedMinutes: 5 };
  const starts = await Promise.allSettled(processes.map(({ api }) => api.startRecruiter({ task, target: 3, study })));
  expect(starts.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  const { studies } = site.prolific;
  await expect.poll(() => studies).toMatchObject([{ status: "ACTIVE", total_available_places: 3 }]);

  // Whichever had the duty, it dies in one of the two rounds.
  for (const [index, target] of [4, 5].entries()) {
    await processes[index].signal("SIGKILL");
    await processes[1 - index].api.setRecruiterTarget({ task, target });
    await expect.poll(() => studies).toMatchObject([{ status: "ACTIVE", total_available_places: target }]);
    if (index === 0) await processes[index].restart();
  }
});
