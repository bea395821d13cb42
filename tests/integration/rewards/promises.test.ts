import { describe, expect, test } from "vitest";
import {
  arrive,
  codeOf,
  codeUrl,
  finishCode,
  ledgerOf,
  MINUTE,
  RESEARCHER_CODE,
  rowsOf,
  seat,
  startStudy,
  task,
} from "./setup.ts";

async function dismissed(site, name = "p1") {
  const worker = await arrive(site, name);
  await site.api.dismiss({ task });
  await worker.ended();
  return worker;
}

describe("a base pay that is not the study's reward", () => {
  test("has what Prolific pays short sent as a bonus", async () => {
    const site = await startStudy();
    await site.api.updateTask({ task, basePayCents: 300 });
    const { state, submission } = await dismissed(site);
    expect(state.totals.baseCents).toBe(300);
    expect(await ledgerOf(site.server, "p1")).toEqual({ base: 150, reward: 150 });
    site.prolific.complete(submission);
    expect(await site.pay()).toMatchObject({ state: "done", stillDue: 0 });
    expect([site.prolific.receivedBy("p1"), await site.due()]).toEqual([300, []]);
  });

  test("is made up by the same payout if Prolific was down when they entered", async () => {
    const site = await startStudy({ settings: { basePayCents: 300 } });
    site.prolific.outage = 503;
    const { submission } = await dismissed(site);
    site.prolific.outage = null;
    site.prolific.complete(submission);
    await site.server.advance(1_000);
    expect(await site.pay()).toMatchObject({ state: "done", cents: 150 });
    expect(site.prolific.receivedBy("p1")).toBe(300);
  });

  test("is raised to what the study pays, on the page and in the budget", async () => {
    const site = await startStudy({ settings: { basePayCents: 100 } });
    expect((await arrive(site, "p1")).state.task.basePayCents).toBe(150);
    expect((await site.server.task()).spend.spentCents).toBe(150);
  });
});

describe("a plain link's reward", () => {
  const earned = async (settings) => {
    const site = await startStudy({ study: null, settings: { basePayCents: 200, ...settings } });
    await site.server.worker("w1");
    await site.api.dismiss({ task });
    return { ...site, list: async () => (await site.api.exportBonuses({ task })).text() };
  };

  test("is on the list to pay if the requester pays it", async () => {
    const { api, list, due } = await earned({ rewardPaidBy: "requester" });
    expect([await list(), await due()]).toEqual(["w1,2.00\n", [["w1", "owed", 200]]]);
    expect(await rowsOf(api.exportPay({ task }))).toMatchObject([
      { payCents: "200", baseCents: "0", rewardCents: "200" },
    ]);
    await api.markPaid({ task });
    expect(await due()).toEqual([]);
  });

  test("is due until the requester says who pays it", async () => {
    const { api, server, list, due } = await earned();
    expect([await list(), await due()]).toEqual(["", [["w1", "unconfirmed", 200]]]);
    await expect(api.eraseWorker({ workerId: "w1", keepIfDue: true })).rejects.toThrow(/not known to be paid/);
    expect(await api.settleRewards({ task, as: "owed" })).toEqual({ settled: 1 });
    await expect(api.settleRewards({ task, as: "owed" })).rejects.toMatchObject({ code: "conflict" });
    expect([await list(), (await server.task()).spend.spentCents]).toEqual(["w1,2.00\n", 200]);
  });

  test("is owed when it is granted to one whose page never connected", async () => {
    const { api, server, due } = await startStudy({ study: null, settings: { rewardPaidBy: "requester" } });
    await api.join({ task, workerId: "w1" });
    await server.advance(3 * MINUTE);
    await api.grantReward({ task, workerId: "w1" });
    expect(await due()).toEqual([["w1", "owed", 150]]);
  });
});

test("course credit is due until it is marked as given, and cannot be owed", async () => {
  const platform = { kind: "sona", completionUrl: "https://school.example/credit" };
  const { api, server, due } = await startStudy({ study: null, settings: { basePayCents: null, platform } });
  await server.worker("4711");
  await api.dismiss({ task });
  await expect(api.settleRewards({ task, as: "owed" })).rejects.toThrow(/has no price/);
  expect(await due()).toEqual([["4711", "unconfirmed", null]]);
  await api.settleRewards({ task, as: "paid" });
  expect([await due(), (await api.getParticipant({ task, workerId: "4711" })).rewardPaid]).toEqual([[], "hand"]);
});

test("someone whose course credit is undecided cannot be erased", async () => {
  const platform = { kind: "sona", completionUrl: "https://school.example/credit" };
  const { api, server } = await startStudy({ study: null, settings: { basePayCents: null, platform } });
  await (await seat(server, await server.worker("4711"), { maxAttempts: 1 })).finish("failed");
  await expect(api.eraseWorker({ workerId: "4711", keepIfDue: true })).rejects.toThrow(/undecided/);
});

describe("someone who earns the reward and never comes back", () => {
  const withCode = { completion_codes: [finishCode("DONE42"), RESEARCHER_CODE] };

  test("has their submission completed, once they are no longer on their way", async () => {
    const site = await startStudy({ study: withCode });
    const { submission } = await dismissed(site);
    expect(await site.due()).toEqual([["p1", "notBack", 150]]);
    const payout = await site.pay();
    expect([payout.stillDue, submission.status, await site.due()]).toEqual([1, "ACTIVE", [["p1", "approving", 150]]]);
    await site.settle(5 * MINUTE);
    expect(await site.api.getPayout(payout)).toMatchObject({ state: "done", approved: 1, stillDue: 0, cents: 0 });
    expect([site.prolific.receivedBy("p1"), await site.due()]).toEqual([150, []]);
  });

  test.each([
    ["by completing it", withCode, {}, "APPROVED"],
    ["by a bonus if Prolific will not complete it", withCode, { completesTimedOut: false }, "TIMED-OUT"],
    ["by a bonus if the study has no researcher's code", {}, {}, "TIMED-OUT"],
  ])("is paid once after a time-out, %s", async (_, study, readings, status) => {
    const site = await startStudy({ study, readings });
    const { submission } = await dismissed(site);
    await site.server.advance(61 * MINUTE);
    expect(await site.due()).toEqual([["p1", "timedOut", 150]]);
    expect(await site.api.previewPayout({ task })).toMatchObject({ approvals: 1, leftForReview: 0 });
    expect(await site.pay()).toMatchObject({ state: "done", stillDue: 0 });
    await site.pay();
    expect([site.prolific.receivedBy("p1"), submission.status, await site.due()]).toEqual([150, status, []]);
    expect((await site.server.task()).spend.spentCents).toBe(150);
  });

  test("is paid once if the reply to completing it is lost", async () => {
    const site = await startStudy({ study: withCode });
    await dismissed(site);
    await site.server.advance(61 * MINUTE);
    site.prolific.once("approveOne", { acts: true });
    expect(await site.pay()).toMatchObject({ state: "done", approved: 1 });
    expect(site.prolific.receivedBy("p1")).toBe(150);
  });

  test("stays listed, and the payout unfinished, if Prolific takes no bonus either", async () => {
    const site = await startStudy({ readings: { bonusRefusedWhile: new Set(["TIMED-OUT"]) } });
    await dismissed(site);
    await site.server.advance(61 * MINUTE);
    const payout = await site.pay();
    expect([payout.state, payout.stillDue, await site.due()]).toEqual(["failed", 1, [["p1", "refused", 150]]]);
    await site.api.markPaid({ task });
    expect([(await site.api.getPayout(payout)).stillDue, await site.due()]).toEqual([0, []]);
  });

  test("is left alone while they may be at an untracked task", async () => {
    const site = await startStudy({ study: withCode });
    const worker = await arrive(site, "p1");
    await seat(site.server, worker, { track: false });
    await site.pay();
    await site.settle(30 * MINUTE);
    expect(worker.submission.status).toBe("ACTIVE");
    await site.settle(30 * MINUTE);
    expect(site.prolific.receivedBy("p1")).toBe(150);
  });

  test("cannot be made owed while Prolific may still pay", async () => {
    const site = await startStudy();
    await dismissed(site);
    await expect(site.api.settleRewards({ task, as: "owed", workerIds: ["p1"] })).rejects.toThrow(/can still pay/);
  });
});

test.each(["before", "after"])("a grant is owed on a submission that was returned %s it", async (when) => {
  const site = await startStudy();
  const worker = await arrive(site, "p1");
  await worker.send("leave");
  const giveBack = () => (site.prolific.returnSubmission(worker.submission), site.api.previewPayout({ task }));
  if (when === "before") await giveBack();
  await site.api.grantReward({ task, workerId: "p1" });
  if (when === "after") await giveBack();
  expect(await site.due()).toEqual([["p1", "owed", 150]]);
  const { receipt } = await site.api.getOwnStay({ token: worker.token });
  expect(receipt).toMatchObject({ exit: null, paidAsBonus: true, returnSubmission: false });
  await site.pay();
  expect(site.prolific.receivedBy("p1")).toBe(150);
});

test("a rejected submission keeps its payout unfinished until the requester acts", async () => {
  const site = await startStudy();
  const { submission } = await dismissed(site);
  submission.status = "REJECTED";
  const payout = await site.pay();
  expect([payout.state, payout.leftForReview, await site.due()]).toEqual(["failed", 1, [["p1", "rejected", 150]]]);
  await site.api.settleRewards({ task, as: "owed", workerIds: ["P1"] });
  await site.pay();
  expect([site.prolific.receivedBy("p1"), (await site.api.getPayout(payout)).state]).toEqual([150, "done"]);
});

test("an approval made on Prolific decides an undecided reward", async () => {
  const site = await startStudy();
  const worker = await arrive(site, "p1");
  await (await seat(site.server, worker, { maxAttempts: 1 })).finish("failed");
  site.prolific.complete(worker.submission);
  expect(await site.due()).toEqual([["p1", "undecided", 150]]);
  site.prolific.approve(worker.submission);
  expect(await site.due()).toEqual([]);
  expect(await site.api.getParticipant({ task, workerId: "p1" })).toMatchObject({
    reward: "earned",
    rewardPaid: "platform",
  });
});

test("a code that approves by itself is kept from one whose reward is undecided", async () => {
  const site = await startStudy({
    study: { completion_codes: [codeOf("AUTO", "COMPLETED", "AUTOMATICALLY_APPROVE")] },
  });
  const worker = await arrive(site, "p1");
  await (await seat(site.server, worker, { maxAttempts: 1 })).finish("failed");
  const exit = async () => (await site.api.getOwnStay({ token: worker.token })).receipt.exit;
  expect(await exit()).toBeNull();
  await site.api.grantReward({ task, workerId: "p1" });
  expect(await exit()).toMatchObject({ url: codeUrl("AUTO") });
});

test("the list of those who are due says when Prolific cannot be read, and comes in pages", async () => {
  const site = await startStudy({ settings: { payCentsPerHour: 3_600 } });
  for (const name of ["p1", "p2"]) await arrive(site, name);
  await site.server.advance(10_000);
  await site.api.dismiss({ task });
  site.prolific.outage = 503;
  expect(await site.api.listDue({ task, offset: 1, limit: 2 })).toMatchObject({
    items: [
      { workerId: "p2", what: "reward", wave: 1, cents: 150, remedy: expect.stringContaining("Pay through Prolific") },
      { workerId: "p1", what: "pay", wave: null, cents: 10 },
    ],
    total: 4,
    counts: { toApprove: 2, owed: 2 },
    problem: expect.stringContaining("503"),
  });
});
