import { setTimeout as delay } from "node:timers/promises";
import { paramsOf, TASK_URL } from "../../support/site.ts";

// The study that each release plays. A worker's id says what becomes of them.

const ONBOARDING = {
  consent: "You may stop at **any** time.",
  tutorial: 'Caption what you hear: "café" \\ 🙂',
  questions: [{ prompt: "What do you do?", choices: ["Draw", "Caption"], answer: 1 }],
  maxTries: 2,
};
const [RIGHT, WRONG] = [1, 0].map((answer) => ({ consent: true, answers: [answer] }));
/** A rate at which few waits come to whole cents, so that a change of rounding shows. */
const PAY = { payCentsPerHour: 1_000, seatPayCents: 50 };

/** Background work runs on the real clock. */
async function until(what, isDone) {
  for (const deadline = Date.now() + 60_000; !(await isDone()); await delay(50)) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}`);
  }
}

class Play {
  workerTokens = {};
  seatTokens = {};
  signedLinks = {};

  constructor(server, prolific) {
    Object.assign(this, { server, prolific, api: server.api });
  }

  wait(seconds) {
    return this.server.advance(seconds * 1_000);
  }

  submissionOf(workerId) {
    const { submissions, studies } = this.prolific;
    return submissions.find((each) => each.participant === workerId) ?? this.prolific.start(studies[0], workerId);
  }

  async signLink(workerId) {
    const csv = await (await this.api.signLinks({ task: "invited", file: workerId })).text();
    return (this.signedLinks[workerId] = /https:\S+/.exec(csv)[0]);
  }

  async join(workerId, task = "study") {
    let params = { source: "poster" };
    if (task === "study") params = this.submissionOf(workerId).params;
    if (task === "invited") params = paramsOf(await this.signLink(workerId));
    return (this.workerTokens[workerId] = (await this.api.join({ workerId, task, params })).token);
  }

  async connect(workerId, task = "study") {
    return Object.assign(await this.server.connect(await this.join(workerId, task)), { workerId, task });
  }

  /** Connects, passes any quiz, and waits a little. */
  async enter(workerId, task) {
    const worker = await this.connect(workerId, task);
    if (worker.state.phase === "tutorial") await worker.send("onboard", RIGHT);
    await this.wait(7);
    return worker;
  }

  fireAt({ workerId, task }, options) {
    return this.api.fire({ task, url: TASK_URL, count: 1, workerIds: [workerId], ...options });
  }

  async seat(workerId, { task, ...options } = {}) {
    const worker = await this.enter(workerId, task);
    const fire = await this.fireAt(worker, { track: true, maxAttempts: 1, ...options });
    await this.wait(2);
    this.seatTokens[workerId] = paramsOf((await worker.claim(fire.id)).url).seatToken;
    return fire;
  }

  finish(workerId, outcome) {
    return this.api.finishSeat({ seatToken: this.seatTokens[workerId], outcome, info: { by: workerId } });
  }

  async miss(worker) {
    await this.fireAt(worker, { expiresInSeconds: 5 });
    await this.wait(6);
  }

  async payOut(what, hasSettled, options) {
    const { id } = await this.api.createPayout({ task: "study", ...options });
    await until(what, async () => hasSettled(await this.api.getPayout({ id })));
  }
}

async function createTasks({ api, prolific }) {
  const codes = [
    { code: "DONE42", code_type: "COMPLETED", actions: [{ action: "MANUALLY_REVIEW" }] },
    { code: "NOPE42", code_type: "NO_CONSENT", actions: [{ action: "REQUEST_RETURN", return_reason: "No consent" }] },
  ];
  const { id: studyId } = prolific.addStudy({ total_available_places: 25, completion_codes: codes });
  await api.createTask({
    name: "study",
    ...PAY,
    basePayCents: 100,
    quickBonusCents: 5,
    budgetCents: 50_000,
    maxMisses: 2,
    onboarding: ONBOARDING,
    platform: { kind: "prolific", studyId, completionCode: "DONE42", noConsentCode: "NOPE42" },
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

async function thoseWhoWerePaid(play) {
  const { api, prolific } = play;
  await play.seat("finisher");
  await play.finish("finisher", "completed");
  await play.enter("erased");
  await api.dismiss({ task: "study" });
  for (const workerId of ["finisher", "erased"]) prolific.complete(play.submissionOf(workerId));
  await play.payOut("the first payout is done", ({ state }) => state === "done");
  await api.eraseWorker({ workerId: "erased" });

  await play.seat("once-only", { task: "invited" });
  await play.finish("once-only", "completed");
  await api.markPaid({ task: "invited" });
  await (await play.enter("set-aside", "invited")).send("leave");
  await api.createPayout({ task: "invited", method: "hand" });

  await play.enter("unused");
  await api.dismiss({ task: "study" });
  prolific.complete(play.submissionOf("unused"));
  prolific.slow = true;
  await play.payOut("a bonus is sent", ({ payments }) => payments.sent === 1);
  prolific.slow = false;
}

async function thoseWhoAreDone(play) {
  await play.seat("seat-failed");
  await play.finish("seat-failed", "failed");
  await play.seat("seat-fatal");
  await play.finish("seat-fatal", "fatal");
  await play.seat("seat-timed-out", { timeLimitSeconds: 5 });
  await play.seat("seat-left", { keepFilledSeconds: 20 });
  await play.api.seatHeartbeat({ seatToken: play.seatTokens["seat-left"], leaving: true });
  await play.seat("untracked", { track: false, maxAttempts: undefined });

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

async function thoseWhoAreStillHere(play) {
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

/** One fire is open, one follows a working seat, one has a starting time, and two wait for their task to resume. */
async function queueFires({ api, server }, working) {
  const fire = (task, name, options) =>
    api.fire({ task, url: `https://task.example/${name}`, count: 1, ...options }, { idempotencyKey: name });
  await fire("study", "open", { tags: ["chosen"] });
  await fire("study", "review", { after: working.id, excludeWorkers: true, workerIds: ["seated", "returner"] });
  await fire("study", "later", { startAt: new Date(server.clock.now() + 60_000).toISOString(), workerIds: ["misser"] });
  await api.pause({ task: "invited" });
  await fire("invited", "first", { tags: ["french"] });
  await fire("invited", "second");
}

/** Whatever is left to do falls due after the recorded moment, so nothing moves until a test moves the clock. */
async function leaveWorkUnfinished(play) {
  const { api, prolific, server } = play;
  await api.startRecruiter({ task: "study", target: 12 });
  await until("the recruiter is on", async () => (await api.getRecruiter({ task: "study" })).state === "on");

  for (const workerId of ["seat-fatal", "early-leaver"]) prolific.complete(play.submissionOf(workerId));
  prolific.outage = 503;
  await play.payOut("a payout is held up", ({ problem }) => problem !== null);
  prolific.outage = null;

  const { read } = server.core.db;
  const now = server.clock.now();
  await until("nothing is due", async () => {
    const checks = await read.payment.count({ where: { checkAt: { lte: now } } });
    return checks + (await read.webhookDelivery.count({ where: { state: "pending", lastError: null } })) === 0;
  });
  await until("the charts have a point", () => read.sample.count({ where: { at: now - (now % 10_000) } }));
}

/** Returns every token that was handed out. The receiver should take one delivery, and refuse the rest. */
export async function playStudy(server, prolific, receiver) {
  const play = new Play(server, prolific);
  const { api, adminToken } = server;
  await createTasks(play);
  const [key, revoked] = [await api.createKey({ name: "program" }), await api.createKey({ name: "revoked" })];
  await api.revokeKey({ id: revoked.id });
  const session = await server.request("/api/session", { token: null, json: { token: adminToken } });
  await api.simulate({ count: 1 });

  await thoseWhoWerePaid(play);
  await thoseWhoAreDone(play);
  const working = await thoseWhoAreStillHere(play);
  const webhook = await api.createWebhook({ url: receiver.url, task: "study" });
  await api.cancelFire(await api.fire({ task: "study", url: TASK_URL, count: 1, tags: ["nobody"] }));
  await queueFires(play, working);
  await leaveWorkUnfinished(play);

  const { workerTokens, seatTokens, signedLinks } = play;
  return {
    adminToken,
    cookie: session.headers.get("set-cookie").split(";")[0],
    apiKey: key.token,
    revokedKey: revoked.token,
    webhookSecret: webhook.secret,
    workerTokens,
    seatTokens,
    signedLinks,
  };
}
