import { describe, expect, test } from "vitest";
import { firstSteps, NEITHER, SIDE } from "../study/setup.ts";
import {
  arrive,
  codeOf,
  dismissed,
  finishCode,
  MINUTE,
  pageOf,
  platformOf,
  startRecruited,
  startStudy,
  task,
} from "./setup.ts";

const spentCents = async (site) => (await site.server.task()).spend.spentCents;

describe("a reward that is owed, and then approved on Prolific after all", () => {
  async function owed(options) {
    const site = await startStudy(options);
    const { submission } = await dismissed(site);
    site.prolific.returnSubmission(submission);
    await site.due();
    return { ...site, submission };
  }

  test.each([150, 200])("is paid once, when the page promised %i", async (basePayCents) => {
    const site = await owed({ settings: { basePayCents } });
    site.submission.status = "APPROVED";

    expect(await site.due()).toEqual(basePayCents === 150 ? [] : [["p1", "owed", 50]]);
    expect(await site.pay()).toMatchObject({ state: "done", stillDue: 0 });
    expect(site.prolific.receivedBy("p1")).toBe(basePayCents);
    expect(await spentCents(site)).toBe(basePayCents);
  });

  test.each([150, 200])(
    "comes out of a payout that has been ordered, when the page promised %i",
    async (basePayCents) => {
      const site = await owed({ settings: { basePayCents } });
      const payout = await site.api.createPayout({ task });
      site.submission.status = "APPROVED";
      await site.settle();

      expect(await site.api.getPayout(payout)).toMatchObject({ state: "done", stillDue: 0, cents: basePayCents - 150 });
      expect(site.prolific.receivedBy("p1")).toBe(basePayCents);
    },
  );

  test("ends a payout whose bonus Prolific had refused", async () => {
    const site = await owed({ readings: { bonusRefusedWhile: new Set(["RETURNED"]) } });
    const payout = await site.pay();
    expect(payout).toMatchObject({ state: "failed", stillDue: 1 });
    site.submission.status = "APPROVED";

    expect(await site.due()).toEqual([]);
    expect((await site.api.getPayout(payout)).stillDue).toBe(0);
  });

  test("is not set against later pay once it has been sent", async () => {
    const site = await owed();
    await site.pay();
    await site.api.adjustPay({ task, workerId: "p1", cents: 500, reason: "Thanks" });
    site.submission.status = "APPROVED";

    expect(await site.due()).toEqual([["p1", "owed", 500]]);
    expect(await spentCents(site)).toBe(800);
  });
});

test.each(["returns", "lets time out"])(
  "one who has submitted and then %s a second submission is paid on the first",
  async (how) => {
    const site = await startStudy({ study: { submissions_config: { max_submissions_per_participant: 5 } } });
    const first = await dismissed(site);
    site.prolific.complete(first.submission);
    const second = await arrive(site, "p1");
    await second.send("leave");
    if (how === "returns") site.prolific.returnSubmission(second.submission);
    else await site.server.advance(61 * MINUTE);

    expect(await site.pay()).toMatchObject({ state: "done", approved: 1, cents: 0 });
    expect(first.submission.status).toBe("APPROVED");
    expect(site.prolific.receivedBy("p1")).toBe(150);
  },
);

test("one whom the requester owes the reward gets no code when the platform is corrected to Prolific", async () => {
  const study = { completion_codes: [codeOf("AUTO", "COMPLETED", "AUTOMATICALLY_APPROVE")] };
  const site = await startStudy({ study, settings: { platform: null, rewardPaidBy: "requester" } });
  const worker = await dismissed(site);
  await site.api.updateTask({ task, platform: platformOf(site.study) });

  expect((await pageOf(site, worker)).receipt.exit).toBeNull();
  await site.pay();
  expect(site.prolific.receivedBy("p1")).toBe(150);
});

test("Connect pays the reward itself, whoever the settings name", async () => {
  const site = await startStudy({ study: null, settings: { platform: null, rewardPaidBy: "requester" } });
  const early = await site.server.worker("early");
  await site.api.updateTask({ task, platform: { kind: "connect", completionUrl: "https://connect.example/done" } });
  const late = await site.server.worker("late");
  await site.api.dismiss({ task });

  expect(await site.due()).toEqual([
    ["late", "unconfirmed", 150],
    ["early", "owed", 150],
  ]);
  expect((await pageOf(site, early)).receipt.exit).toBeNull();
  expect((await pageOf(site, late)).receipt.exit.url).toBe("https://connect.example/done");
});

test.each([true, false])(
  "a grant after a screen-out was paid owes the rest, and gives no code; token: %s",
  async (hasToken) => {
    const out = codeOf("OUT", "SCREENED_OUT", "FIXED_SCREEN_OUT_PAYMENT", { fixed_screen_out_reward: 20, slots: 2 });
    const site = await startStudy({
      hasToken,
      settings: { onboarding: { consent: "May we?", entryQuestions: [SIDE] } },
      study: { completion_codes: [finishCode("DONE42"), out] },
      platform: { screenOutCode: "OUT", screenOutCents: 20 },
    });
    const worker = await arrive(site, "p1");
    await (await firstSteps(worker, NEITHER)).ended();
    site.prolific.complete(worker.submission, "OUT");
    if (hasToken) await site.due();
    else await site.api.settleRewards({ task, as: "paid" });
    await site.api.grantReward({ task, workerId: "p1" });

    expect(await site.due()).toEqual([["p1", "owed", 130]]);
    expect((await pageOf(site, worker)).receipt).toMatchObject({ exit: null, paidAsBonus: true });
  },
);

describe("returning the submission", () => {
  test.each([true, false])("keeps a reward earned by waiting; seen while they wait: %s", async (isSeenFirst) => {
    const site = await startStudy();
    const worker = await arrive(site, "p1");
    await site.server.advance(10 * MINUTE);
    site.prolific.returnSubmission(worker.submission);
    if (isSeenFirst) await site.api.previewPayout({ task });
    await site.server.drop(worker);
    await site.server.advance(5 * MINUTE);

    await site.pay();
    expect(site.prolific.receivedBy("p1")).toBe(150);
  });

  test("bars a new wait with it, even while Prolific is down", async () => {
    const site = await startStudy();
    const worker = await arrive(site, "p1");
    await worker.send("leave");
    site.prolific.returnSubmission(worker.submission);
    await site.due();
    site.prolific.outage = 503;

    await expect(site.server.worker("p1", { params: worker.submission.params })).rejects.toThrow(/has ended/);
  });
});

describe("the budget", () => {
  test("counts the study's reward where the task names none", async () => {
    const site = await startStudy({ settings: { basePayCents: null, budgetCents: 200 } });
    await dismissed(site);

    await expect(arrive(site, "p2")).rejects.toThrow(/return your submission/);
    expect(await spentCents(site)).toBe(150);
  });

  test("keeps Prolific's fee when the task moves on to another platform", async () => {
    const site = await startStudy({ settings: { feePercent: null } });
    await dismissed(site);
    await site.api.updateTask({ task, platform: { kind: "link" } });

    expect(await spentCents(site)).toBe(214);
  });

  test("does not hold the place of a paid worker again once they are erased", async () => {
    const site = await startRecruited();
    const { submission, state } = await dismissed(site);
    site.prolific.complete(submission, new URL(state.receipt.exit.url).searchParams.get("cc"));
    await site.pay();
    await site.api.eraseWorker({ workerId: "p1" });
    await site.api.stopRecruiter({ task });
    await site.settle();

    expect(await site.setAside()).toEqual({});
  });
});
