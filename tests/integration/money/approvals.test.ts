import { expect, test } from "vitest";
import { paramsOf } from "../../support/site.ts";
import {
  addPastStays,
  arrive,
  EACH_ONCE,
  eventually,
  MINUTE,
  payoutBecomes,
  startWithProlific,
  task,
  threeWhoAreOwed,
} from "./setup.ts";

const pay = (server, options) => server.api.createPayout({ task, ...options });
const statusesOf = ({ submissions }) => Object.fromEntries(submissions.map((each) => [each.participant, each.status]));
const byWorker = (items, field) => Object.fromEntries(items.map((each) => [each.workerId, each.reason ?? each[field]]));
const previewed = async (server) => byWorker((await server.api.previewPayout({ task })).submissions, "outcome");
const approvalsOf = async (server, { id }) => byWorker((await server.api.listApprovals({ id })).items, "state");

async function arriveAll(site, ...names) {
  const workers = {};
  for (const name of names) workers[name] = await arrive(site, name);
  return workers;
}

/** Sends a worker to a tracked seat, and gives the function that ends it. */
async function seat({ server }, worker) {
  await server.fire({ track: true, workerIds: [worker.workerId] });
  const { seatToken } = paramsOf((await worker.accept()).url);
  return (outcome) => server.request(`/finish?${new URLSearchParams({ seatToken, outcome })}`);
}

test("the preview says who is approved, pending or left for review, and the payout does just that", async () => {
  const site = await startWithProlific({ settings: { basePayCents: 100 } });
  const { server, prolific, study } = site;
  const people = await arriveAll(site, "finisher", "failer", "leaver", "returner", "regretter", "slow");
  await (
    await seat(site, people.finisher)
  )("completed");
  await (
    await seat(site, people.failer)
  )("failed");
  for (const name of ["leaver", "returner"]) await people[name].send("leave");
  await server.api.dismiss({ task });
  await arrive(site, "waiter");
  for (const name of ["finisher", "failer", "leaver"]) prolific.complete(people[name].submission);
  for (const name of ["returner", "regretter"]) prolific.returnSubmission(people[name].submission);
  prolific.complete(prolific.start(study, "stranger"));
  prolific.start(study, "on their way");

  expect(await server.api.previewPayout({ task })).toMatchObject({
    approvals: 1,
    pendingApprovals: 2,
    leftForReview: 3,
    items: [{ workerId: "regretter", cents: 100 }],
  });
  expect(await previewed(server)).toEqual({
    finisher: "approve",
    slow: "pending",
    waiter: "pending",
    failer: "undecided",
    leaver: "notEarned",
    stranger: "neverEntered",
  });
  await payoutBecomes(server, await pay(server), { state: "done", approved: 1, pendingApprovals: 2 });
  expect(prolific.bulkApprovals).toEqual([[people.finisher.submission.id]]);

  await server.api.grantReward({ task, workerId: "failer" });
  expect(await previewed(server)).toMatchObject({ failer: "approve" });
  await payoutBecomes(server, await pay(server), { state: "done", approved: 1 });
  expect(statusesOf(prolific)).toMatchObject({ failer: "APPROVED", leaver: "AWAITING REVIEW" });
});

test("those who reach Prolific after the payout are pending until then, also across a restart", async () => {
  const site = await startWithProlific();
  const { prolific } = site;
  const { p1, p2 } = await arriveAll(site, "p1", "p2");
  await site.server.api.dismiss({ task });
  const payout = await pay(site.server);
  await payoutBecomes(site.server, payout, { state: "done", approved: 0, pendingApprovals: 2, problem: null });
  prolific.complete(p1.submission);
  await payoutBecomes(site.server, payout, { approved: 1, pendingApprovals: 1 }, 2_000);
  expect(await approvalsOf(site.server, payout)).toEqual({ p1: "approved", p2: "pending" });

  const server = await site.server.restart();
  prolific.complete(p2.submission);
  await payoutBecomes(server, payout, { state: "done", approved: 2, pendingApprovals: 0 }, 2_000);
  expect(prolific.bulkApprovals).toEqual([[p1.submission.id], [p2.submission.id]]);
  await eventually(server, () => server.core.db.read.payout.findFirst()).toMatchObject({ checkAt: null });
});

test("whoever was taking part at the payout is approved only if they go on to earn the reward", async () => {
  const site = await startWithProlific();
  const { server, prolific } = site;
  const people = await arriveAll(site, "finisher", "failer", "leaver", "unused");
  const ends = [await seat(site, people.finisher), await seat(site, people.failer)];
  const { upTo } = await server.api.previewPayout({ task });
  await server.advance(1);
  people.newcomer = await arrive(site, "newcomer");
  // Each has got hold of the code, and submitted early.
  for (const { submission } of Object.values(people)) prolific.complete(submission);
  const payout = await pay(server, { upTo });
  await payoutBecomes(server, payout, { state: "done", approved: 0, pendingApprovals: 4 });

  await ends[0]("completed");
  await ends[1]("failed");
  await people.leaver.send("leave");
  await server.api.dismiss({ task });
  await payoutBecomes(server, payout, { approved: 2, pendingApprovals: 0, leftForReview: 2 }, 2_000);
  const expected = { finisher: "approved", failer: "undecided", leaver: "notEarned", unused: "approved" };
  expect(await approvalsOf(server, payout)).toEqual(expected);
  expect(statusesOf(prolific).newcomer).toBe("AWAITING REVIEW");
});

test("a payout stops waiting for those who return, time out, are approved by hand or never come", async () => {
  const site = await startWithProlific();
  const { server, prolific } = site;
  const { returned, byHand, never } = await arriveAll(site, "returned", "timedOut", "byHand", "never");
  await server.api.dismiss({ task });
  const payout = await pay(server);
  await payoutBecomes(server, payout, { pendingApprovals: 4 });
  prolific.returnSubmission(returned.submission);
  prolific.complete(byHand.submission);
  prolific.approve(byHand.submission);
  never.submission.status = "UNKNOWN";
  prolific.timesOut = true;
  await server.advance(60 * MINUTE);
  await payoutBecomes(server, payout, { pendingApprovals: 1 }, 2_000);
  await expect(server.api.eraseWorker({ workerId: "never" })).rejects.toThrow(/approval .* is pending/);

  await server.advance(25 * 60 * MINUTE);
  await payoutBecomes(server, payout, { state: "failed", pendingApprovals: 0, leftForReview: 1, stillDue: 1 });
  expect(prolific.paid()).toEqual({ returned: [100], timedOut: [100] });
  const expected = { returned: "owed", timedOut: "owed", byHand: "approved", never: "neverArrived" };
  expect(await approvalsOf(server, payout)).toEqual(expected);
  expect(prolific.count("approve")).toBe(0);

  await expect(server.api.eraseWorker({ workerId: "never" })).rejects.toThrow(/not known to be paid/);
  await server.api.settleRewards({ task, as: "paid", workerIds: ["never"] });
  expect(await server.api.getPayout(payout)).toMatchObject({ state: "done", stillDue: 0 });
  const { pseudonym } = await server.api.eraseWorker({ workerId: "never" });
  const { items } = await server.api.listApprovals({ id: payout.id, state: "review" });
  expect(items).toContainEqual(expect.objectContaining({ workerId: pseudonym, submissionId: null }));
});

test("a second payout takes over those who are pending, and one that does not approve leaves them", async () => {
  const site = await startWithProlific();
  const { server, prolific } = site;
  const { submission } = await arrive(site, "p1");
  await server.api.dismiss({ task });
  const first = await pay(server);
  await payoutBecomes(server, first, { state: "done", pendingApprovals: 1 });
  await payoutBecomes(server, await pay(server, { approve: false }), { state: "done", pendingApprovals: 0 });
  prolific.complete(submission);
  await payoutBecomes(server, await pay(server), { state: "done", approved: 1 });
  expect(await server.api.getPayout(first)).toMatchObject({ approved: 0, pendingApprovals: 0 });
  expect(prolific.bulkApprovals).toEqual([[submission.id]]);
});

test("of one person's submissions only the present one is approved, and never a second", async () => {
  const site = await startWithProlific();
  const { server, prolific } = site;
  const submit = async () => {
    const { submission } = await arrive(site, "p1");
    await server.api.dismiss({ task });
    prolific.complete(submission);
    return submission;
  };
  const [, present] = [await submit(), await submit()];
  prolific.slowApprovals = true;
  const payout = await pay(server);
  await eventually(server, () => prolific.bulkApprovals).toEqual([[present.id]]);

  await submit();
  const looks = prolific.count("listSubmissions");
  await eventually(server, () => prolific.count("listSubmissions"), 2_000).toBeGreaterThan(looks + 1);
  const others = { approvals: 0, pendingApprovals: 0 };
  expect(await server.api.previewPayout({ task })).toMatchObject(others);
  prolific.finishApprovals();
  await payoutBecomes(server, payout, { state: "done", approved: 1 }, 2_000);
  expect(await server.api.previewPayout({ task })).toMatchObject({ ...others, leftForReview: 2 });
  await payoutBecomes(server, await pay(server), { state: "done", approved: 0 });
  expect(prolific.bulkApprovals).toEqual([[present.id]]);
});

test("20 approvals take one call, and never meet another in the wallet", async () => {
  const { server, prolific, study } = await startWithProlific();
  const submissions = Array.from({ length: 20 }, (_, index) => prolific.start(study, `p${index}`));
  for (const submission of submissions) prolific.complete(submission);
  await addPastStays(
    server,
    submissions.map(({ participant, id }) => ({ workerId: participant, submissionId: id, payCents: 60 })),
  );
  await payoutBecomes(server, await pay(server), { state: "done", approved: 20, payments: { paid: 20 } });
  expect([prolific.count("approve"), prolific.count("approveOne"), prolific.walletClashes]).toEqual([1, 0, 0]);
});

test("an approval counts once it shows, and no bonus is sent while it may hold the wallet", async () => {
  const { server, prolific } = await threeWhoAreOwed();
  Object.assign(prolific, { slowApprovals: true, approvingHoldsWallet: true });
  const first = await pay(server);
  await eventually(server, () => approvalsOf(server, first)).toEqual({ p1: "sent", p2: "sent", p3: "sent" });
  expect(await server.api.getPayout(first)).toMatchObject({ state: "confirming", approved: 0, pendingApprovals: 3 });

  await server.api.adjustPay({ task, workerId: "p1", cents: 7, reason: "Thanks" });
  const second = await pay(server);
  const looks = prolific.count("listSubmissions");
  await eventually(server, () => prolific.count("listSubmissions"), 500).toBeGreaterThan(looks + 1);
  prolific.finishApprovals();
  await payoutBecomes(server, second, { state: "done", approved: 0, payments: { paid: 1 } }, 1_000);
  await payoutBecomes(server, first, { state: "done", approved: 3 });
  expect([prolific.paid(), prolific.walletClashes]).toEqual([{ ...EACH_ONCE, p1: [150, 7] }, 0]);
});

test("an order that Prolific takes and never carries out is reported, and the next payout gives it again", async () => {
  const { server, prolific } = await threeWhoAreOwed();
  prolific.once("approve", { status: 200 });
  const payout = await pay(server);
  const problem = "Submissions that could not be approved: 3.";
  await payoutBecomes(server, payout, { state: "failed", approved: 0, leftForReview: 3, problem }, 15 * MINUTE);
  await payoutBecomes(server, await pay(server), { state: "done", approved: 3 });
  expect(await server.api.getPayout(payout)).toMatchObject({ state: "done", stillDue: 0 });
});

test.each([true, false])(
  "a child study's worker is approved and paid, if its parent lists them: %s",
  async (listed) => {
    const { server, prolific, study } = await startWithProlific();
    prolific.parentListsChildren = listed;
    const submission = prolific.start(study, "p1", { child: true });
    await server.worker("p1", { params: submission.params });
    await server.advance(MINUTE);
    await server.api.dismiss({ task });
    prolific.complete(submission);
    await payoutBecomes(server, await pay(server), { state: "done", approved: 1 });
    expect([submission.status, prolific.paid()]).toEqual(["APPROVED", { p1: [60] }]);
  },
);

test("a submission that someone else borrowed, or that is in another study, is not approved", async () => {
  const site = await startWithProlific();
  const { server, prolific, study } = site;
  const [lent, foreign] = [prolific.start(study, "owner"), prolific.start(prolific.addStudy(), "outsider")];
  prolific.outage = 503;
  await server.worker("borrower", { params: lent.params });
  await server.worker("outsider", { params: foreign.params });
  prolific.outage = null;
  await server.api.dismiss({ task });
  for (const submission of [lent, foreign]) prolific.complete(submission);
  expect(await previewed(server)).toEqual({ owner: "neverEntered" });
  await payoutBecomes(server, await pay(server), { state: "failed", stillDue: 2, approved: 0, pendingApprovals: 0 });
  expect(prolific.count("approve")).toBe(0);
});
