import { paramsOf, TASK_URL } from "../../support/site.ts";
import { PAY, until, WRONG } from "./play.ts";

// Three pools: "study" on Prolific, "invited" by signed links, and "pairs" by an open link.

const ONBOARDING = {
  consent: "You may stop at **any** time.",
  tutorial: 'Caption what you hear: "café" \\ 🙂',
  questions: [{ prompt: "What do you do?", choices: ["Draw", "Caption"], answer: 1 }],
  maxTries: 2,
};

export async function createPools(play) {
  const { api } = play;
  const codes = [
    { code: "DONE42", code_type: "COMPLETED", actions: [{ action: "MANUALLY_REVIEW" }] },
    { code: "NOPE42", code_type: "NO_CONSENT", actions: [{ action: "REQUEST_RETURN", return_reason: "No consent" }] },
  ];
  const { platform } = play.openStudy("study", { total_available_places: 26, completion_codes: codes });
  await api.createTask({
    name: "study",
    ...PAY,
    basePayCents: 100,
    quickBonusCents: 5,
    budgetCents: 50_000,
    maxMisses: 2,
    onboarding: ONBOARDING,
    platform: { ...platform, noConsentCode: "NOPE42" },
  });
  await api.createTask({
    name: "invited",
    ...PAY,
    currency: "GBP",
    feePercent: 12.5,
    oncePerWorker: true,
    platform: { kind: "link", signed: true, completionUrl: "https://panel.example/done" },
  });
  const standingRule = { url: TASK_URL, groupSize: 2, maxGroups: 1, track: true };
  await api.createTask({ name: "pairs", ...PAY, returnToPool: true, standingRule });
}

export async function thoseWhoWerePaid(play) {
  const { api, prolific } = play;
  await play.seat("finisher");
  await play.finish("finisher", "completed");
  await play.enter("erased");
  await api.dismiss({ task: "study" });
  for (const workerId of ["finisher", "erased"]) play.submit(workerId);
  await play.payOut("the first payout is done", ({ state }) => state === "done");
  await api.eraseWorker({ workerId: "erased" });

  await play.seat("once-only", { task: "invited" });
  await play.finish("once-only", "completed");
  await api.markPaid({ task: "invited" });
  await (await play.enter("set-aside", "invited")).send("leave");
  await api.createPayout({ task: "invited", method: "hand" });

  await play.enter("unused");
  await api.dismiss({ task: "study" });
  play.submit("unused");
  prolific.slow = true;
  await play.payOut("a bonus is sent", ({ payments }) => payments.sent === 1);
  prolific.slow = false;
}

export async function thoseWhoAreDone(play) {
  await play.seat("seat-failed");
  await play.finish("seat-failed", "failed");
  await play.seat("seat-fatal");
  await play.finish("seat-fatal", "fatal");
  await play.seat("seat-timed-out", { timeLimitSeconds: 5 });
  await play.seat("seat-left", { keepFilledSeconds: 20 });
  await play.api.seatHeartbeat({ seatToken: play.seatTokens["seat-left"], leaving: true });
  await play.seat("untracked", { track: false, maxAttempts: undefined });
  await play.seat("untracked-then-dismissed", { track: false, maxAttempts: undefined });
  await play.dismiss(await play.enter("untracked-then-dismissed"));

  const leaver = await play.connect("early-leaver");
  await play.wait(0.051);
  await leaver.send("leave");
  await (await play.connect("decliner")).send("onboard", { consent: false });
  const failer = await play.connect("quiz-failer");
  await play.wait(4);
  for (let tries = 0; tries < ONBOARDING.maxTries; tries += 1) await failer.send("onboard", WRONG);
  await play.enter("banned");
  await play.api.ban({ task: "study", file: "banned" });
  const absentee = await play.enter("absentee");
  await play.miss(absentee);
  await play.miss(absentee);

  await play.join("never-came");
  (await play.enter("vanished")).close();
  await until("the closed tab is noticed", async () => (await play.api.getTask({ task: "study" })).online === 0);
  await play.wait(121);
}

export async function thoseWhoAreStillHere(play) {
  const { api } = play;
  const pair = [await play.enter("back-in-pool", "pairs"), await play.enter("partner", "pairs")];
  await Promise.all(pair.map((worker) => worker.accept()));
  for (const worker of pair) {
    const { receipt } = await worker.ended();
    play.seatTokens[worker.workerId] = paramsOf(receipt.taskUrl).seatToken;
  }
  const [, token] = (await play.finish("back-in-pool", "completed")).url.split("#");
  await play.server.connect((play.workerTokens["back-in-pool"] = token));

  await play.enter("waiter");
  await play.enter("tagged", "invited");
  await api.tag({ task: "invited", tag: "french", file: "tagged\nnot-yet-here" });
  await api.allow({ task: "invited", file: "tagged\nnot-yet-here\nonce-only\nset-aside" });
  await play.signLink("not-yet-here");
  for (let stay = 0; stay < 2; stay += 1) await (await play.enter("returner")).send("leave");
  await play.enter("returner");
  await (await play.connect("second-thoughts")).send("onboard", { consent: false });
  await play.enter("second-thoughts");
  await play.miss(await play.enter("misser"));
  await (await play.enter("on-break")).send("break", { on: true });
  await (await play.connect("in-tutorial")).send("onboard", WRONG);
  await play.seat("seated-and-waiting");
  await play.enter("seated-and-waiting");
  const working = await play.seat("seated");
  await play.join("not-connected");
  play.submissionOf("on-the-way");
  await api.adjustPay({ task: "study", workerId: "seat-failed", cents: 25, reason: "The page broke" });
  await api.announce({ task: "study", message: "Back in a minute" });
  return working;
}
