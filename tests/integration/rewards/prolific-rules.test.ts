import { describe, expect, test } from "vitest";
import { BUY, firstSteps, NEITHER, SIDE } from "../study/setup.ts";
import { arrive, codeOf, codeUrl, finishCode, MINUTE, NEW_STUDY, openLink, startStudy, task } from "./setup.ts";

const SCREENING = { onboarding: { consent: "May we?", entryQuestions: [SIDE] } };
const SCREEN_OUT = codeOf("OUT", "SCREENED_OUT", "FIXED_SCREEN_OUT_PAYMENT", { fixed_screen_out_reward: 20, slots: 2 });
const WITH_SCREEN_OUT = { completion_codes: [finishCode("DONE42"), SCREEN_OUT], total_available_places: 3 };

const kindsOf = async ({ api }) => (await api.getRecruiter({ task })).warnings.map(({ kind }) => kind);
const rulesOf = async ({ api }) => (await api.getChecklist({ task })).items.find(({ id }) => id === "platformRules");
const codeIn = ({ receipt }) => new URL(receipt.exit.url).searchParams.get("cc");

async function recruiting(options, start = { study: NEW_STUDY }) {
  const site = await startStudy({ study: null, ...options });
  await site.api.startRecruiter({ task, target: 3, ...start });
  await site.settle();
  return { ...site, study: site.prolific.studies[0] };
}

describe("someone whom the task turns away", () => {
  test("is promised and paid the screen-out of the recruiter's study, within the budget", async () => {
    const site = await recruiting({ settings: SCREENING });
    const worker = await arrive(site, "p1");
    expect(worker.state.task.screenOutCents).toBe(14);
    const state = await (await firstSteps(worker, NEITHER)).ended();
    expect(state).toMatchObject({ reward: "none", totals: { baseCents: 14 }, receipt: { returnSubmission: false } });
    expect((await site.server.task()).spend.spentCents).toBe(14);
    site.prolific.complete(worker.submission, codeIn(state));
    await site.pay();
    expect([site.prolific.receivedBy("p1"), await site.due(), await kindsOf(site)]).toEqual([14, [], []]);
  });

  test("gets an attached study's screen-out, which the recruiter never lets run out", async () => {
    const site = await recruiting({ settings: SCREENING, study: WITH_SCREEN_OUT }, {});
    for (let number = 0; number < 12; number += 1) {
      const worker = await firstSteps(await arrive(site, `p${number}`), NEITHER);
      site.prolific.complete(worker.submission, codeIn(await worker.ended()));
      if (number % 2 === 1) await site.settle();
    }
    expect(site.prolific.receivedBy("p11")).toBe(20);
    expect(await site.api.getRecruiter({ task })).toMatchObject({ activity: "recruiting", pausedOnProlific: false });
  });

  test("has the study started again if a rush has used up the screen-outs", async () => {
    const site = await recruiting({ settings: SCREENING });
    while (site.prolific.isOpen(site.study)) {
      const worker = await firstSteps(await arrive(site, `p${site.prolific.submissions.length}`), NEITHER);
      site.prolific.complete(worker.submission, codeIn(await worker.ended()));
    }
    expect(site.study.status).toBe("PAUSED");
    await site.settle();
    expect(site.study.status).toBe("ACTIVE");
  });

  const attached = (settings) =>
    startStudy({ settings: { ...SCREENING, ...settings }, study: WITH_SCREEN_OUT, platform: { screenOutCode: "OUT" } });

  test("by a tag cap gets it too, at the door or after their answer, and only once", async () => {
    const site = await attached({ tagCaps: [{ tag: "buyer", max: 1 }] });
    await site.api.tag({ task, tag: "buyer", file: "listed" });
    const waiting = await firstSteps(await arrive(site, "first"), BUY);
    const asked = await firstSteps(await arrive(site, "asked"), BUY);
    const { params } = site.prolific.start(site.study, "listed");
    const paid = { totals: { baseCents: 20 }, receipt: { reason: "tagFull", exit: { url: codeUrl("OUT") } } };
    expect([await asked.ended(), (await openLink(site.server, params)).state]).toMatchObject([paid, paid]);
    await waiting.send("leave");
    expect((await openLink(site.server, params)).state).toMatchObject(paid);
  });

  test("gets it as a bonus if they never go back", async () => {
    const site = await attached();
    await firstSteps(await arrive(site, "p1"), NEITHER);
    await site.server.advance(61 * MINUTE);
    await site.pay();
    expect([site.prolific.receivedBy("p1"), await site.due()]).toEqual([20, []]);
  });

  test("gets the rest of the reward if it is granted afterwards", async () => {
    const site = await attached();
    const { submission } = await firstSteps(await arrive(site, "p1"), NEITHER);
    site.prolific.complete(submission, "OUT");
    await site.api.grantReward({ task, workerId: "p1" });
    await site.pay();
    expect([site.prolific.receivedBy("p1"), await site.due()]).toEqual([150, []]);
  });
});

describe("before going live, the requester is told", () => {
  test("that the workspace has no paid screen-outs, and nothing is published until they start again", async () => {
    const site = await recruiting({ settings: SCREENING, readings: { hasScreenOuts: false } });
    expect(await site.api.getRecruiter({ task })).toMatchObject({
      state: "off",
      problem: expect.stringContaining("Nothing was published"),
    });
    expect([site.study.status, await kindsOf(site)]).toEqual(["UNPUBLISHED", ["unpaidScreenOut"]]);
    await site.api.startRecruiter({ task });
    await site.settle();
    expect([site.prolific.studies.length, site.study.status]).toEqual([1, "ACTIVE"]);
  });

  test("that their own study has none, or has one that the task does not use", async () => {
    expect(await rulesOf(await startStudy({ settings: { tagCaps: [{ tag: "buyer", max: 1 }] } }))).toMatchObject({
      state: "needed",
      message: expect.stringContaining("no paid screen-out"),
    });
    const { message } = await rulesOf(await startStudy({ settings: SCREENING, study: WITH_SCREEN_OUT }));
    expect(message).toContain("Enter its code");
  });

  test("that a quiz has one try", async () => {
    const questions = [{ prompt: "Ready?", choices: ["Yes", "No"], answer: 0 }];
    const site = await startStudy({ settings: { onboarding: { questions, maxTries: 1 } } });
    expect([await kindsOf(site), (await rulesOf(site)).state]).toEqual([["oneTry"], "advised"]);
    await site.api.updateTask({ task, onboarding: { questions, maxTries: 2 } });
    expect([await kindsOf(site), await rulesOf(site)]).toEqual([[], undefined]);
  });

  test("that their own study pays below the minimum", async () => {
    const site = await startStudy();
    site.study.estimated_completion_time = 20;
    expect((await rulesOf(site)).message).toContain("$4.50 an hour");
  });

  test("that the study rejects fast submissions", async () => {
    const submissions_config = { auto_rejection_categories: ["EXCEPTIONALLY_FAST"] };
    const site = await startStudy({ study: { submissions_config, total_available_places: 3 } });
    expect((await rulesOf(site)).message).toContain("rejects very fast submissions");
    await site.api.startRecruiter({ task, target: 3 });
    expect(await kindsOf(site)).toEqual(["rejectsFast"]);
  });
});

describe("a stopped study", () => {
  const stopped = async (options, takers = 0) => {
    const site = await recruiting(options);
    const submissions = Array.from({ length: takers }, (_, index) => site.prolific.start(site.study, `p${index}`));
    await site.api.stopRecruiter({ task });
    await site.settle();
    return { ...site, submissions };
  };

  test("is reopened where Prolific allows that", async () => {
    const site = await stopped();
    await site.api.startRecruiter({ task });
    await site.settle();
    expect(await site.api.getRecruiter({ task })).toMatchObject({ state: "on", needsNewWave: false });
    expect(site.study.status).toBe("ACTIVE");
  });

  test.each(["refuses", "ignores"])("gives way to a new wave where Prolific %s more places", async (stopIsFinal) => {
    const site = await stopped({ readings: { stopIsFinal } });
    await site.api.startRecruiter({ task });
    await site.settle();
    const final = { state: "off", needsNewWave: true, problem: expect.stringContaining("new wave") };
    expect([await site.api.getRecruiter({ task }), await site.setAside()]).toEqual([
      expect.objectContaining(final),
      {},
    ]);
    await site.api.startRecruiter({ task, study: NEW_STUDY });
    await site.settle();
    expect(await site.api.getRecruiter({ task })).toMatchObject({ activity: "recruiting", needsNewWave: false });
  });

  test.each(["return them", "time out"])("lets go of its places when their takers %s", async (how) => {
    const site = await stopped({}, 3);
    expect(await site.setAside()).toEqual({ places: 450 });
    if (how === "return them") for (const each of site.submissions) site.prolific.returnSubmission(each);
    await site.settle(how === "time out" ? 120 * MINUTE : 0);
    expect(await site.setAside()).toEqual({});
    const calls = site.prolific.calls.length;
    await site.settle(120 * MINUTE);
    expect(site.prolific.calls.length).toBe(calls);
    await site.api.deleteTask({ task });
  });

  test("keeps its places at its own price while the next wave recruits", async () => {
    const site = await stopped({}, 2);
    await site.api.updateTask({ task, basePayCents: 200 });
    await site.api.startRecruiter({ task, target: 1, study: NEW_STUDY });
    await site.settle();
    expect(await site.setAside()).toEqual({ places: 2 * 150 + 200 });
    site.prolific.returnSubmission(site.submissions[0]);
    await site.settle();
    expect(await site.setAside()).toEqual({ places: 150 + 200 });
  });
});
