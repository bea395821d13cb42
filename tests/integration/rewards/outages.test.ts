import { describe, expect, test } from "vitest";
import { firstSteps, NEITHER, SIDE } from "../study/setup.ts";
import { arrive, codeOf, dismissed, finishCode, MINUTE, pageOf, platformOf, seat, startStudy, task } from "./setup.ts";

async function whileDown({ prolific }, act) {
  prolific.outage = 503;
  const result = await act();
  prolific.outage = null;
  return result;
}

describe("when everyone entered while Prolific was down", () => {
  test("a later reading keeps a code that approves by itself from one who awaits a decision", async () => {
    const site = await startStudy({
      study: { completion_codes: [codeOf("AUTO", "COMPLETED", "AUTOMATICALLY_APPROVE")] },
    });
    const worker = await whileDown(site, () => arrive(site, "p1"));
    await site.api.previewPayout({ task });
    await (await seat(site.server, worker, { maxAttempts: 1 })).finish("failed");

    expect(await pageOf(site, worker)).toMatchObject({ reward: "undecided", receipt: { exit: null } });
  });

  test("a screen-out that was promised more than the study pays is made up", async () => {
    const out = codeOf("OUT", "SCREENED_OUT", "FIXED_SCREEN_OUT_PAYMENT", { fixed_screen_out_reward: 20, slots: 2 });
    const site = await startStudy({
      settings: { onboarding: { consent: "May we?", entryQuestions: [SIDE] } },
      study: { completion_codes: [finishCode("DONE42"), out] },
      platform: { screenOutCode: "OUT", screenOutCents: 50 },
    });
    const worker = await whileDown(site, () => arrive(site, "p1"));
    await (await firstSteps(worker, NEITHER)).ended();
    site.prolific.complete(worker.submission, "OUT");

    await site.pay();
    expect(site.prolific.receivedBy("p1")).toBe(50);
  });

  test("a mistyped study id leaves nobody due once the right one is named", async () => {
    const site = await startStudy({ platform: { studyId: "0123456789abcdef01234567" } });
    site.prolific.complete((await whileDown(site, () => dismissed(site))).submission);
    await site.api.updateTask({ task, platform: platformOf(site.study) });

    expect(await site.pay()).toMatchObject({ state: "done", approved: 1 });
    expect(await site.due()).toEqual([]);
  });
});

test("a payout that never reached Prolific says whom it has not paid", async () => {
  const site = await startStudy();
  site.prolific.complete((await dismissed(site)).submission);
  const payout = await site.api.createPayout({ task });
  await whileDown(site, async () => {
    while ((await site.api.getPayout(payout)).state === "sending") {
      await site.server.advance(10 * MINUTE);
      await site.server.runJobs();
    }
  });

  expect(await site.api.getPayout(payout)).toMatchObject({ state: "failed", stillDue: 1 });
  await site.pay();
  expect((await site.api.getPayout(payout)).stillDue).toBe(0);
}, 60_000);

describe("when Prolific will not list an earlier wave's study", () => {
  test("a new payout says that it has not paid its people", async () => {
    const site = await startStudy();
    site.prolific.complete((await dismissed(site)).submission);
    await site.nextWave();
    site.prolific.once("listSubmissions", { status: 404 });

    expect(await site.pay()).toMatchObject({ state: "failed", stillDue: 1 });
    site.prolific.once("listSubmissions", { status: 404 });
    expect(await site.due()).toEqual([["p1", "unconfirmed", 150]]);
    expect(await site.pay()).toMatchObject({ state: "done", approved: 1 });
  });

  test("a payout that is waiting for them goes on", async () => {
    const site = await startStudy();
    const { submission } = await dismissed(site);
    await site.nextWave();
    await site.pay();
    site.prolific.once("listSubmissions", { status: 403 });
    await site.settle();
    site.prolific.complete(submission);
    await site.settle(5 * MINUTE);

    expect(submission.status).toBe("APPROVED");
  });
});

test("a payout counts one whose submission Prolific does not know", async () => {
  const site = await startStudy();
  await whileDown(site, () => site.server.worker("p1", { params: { SESSION_ID: "madeup" } }));
  await site.api.dismiss({ task });

  const payout = await site.pay();
  expect(payout).toMatchObject({ state: "failed", stillDue: 1 });
  expect((await site.api.listApprovals({ id: payout.id })).items).toMatchObject([
    { state: "review", reason: "noSubmission" },
  ]);
  await site.api.settleRewards({ task, as: "paid", workerIds: ["p1"] });
  expect(await site.api.getPayout(payout)).toMatchObject({ state: "done", stillDue: 0 });
});
