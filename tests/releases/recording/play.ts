import { setTimeout as delay } from "node:timers/promises";
import { paramsOf, TASK_URL } from "../../support/site.ts";

/** A rate at which few waits come to whole cents, so that a change of rounding shows. */
export const PAY = { payCentsPerHour: 1_000, seatPayCents: 50 };
/** Answers to the quiz of the task "study". */
export const [RIGHT, WRONG] = [1, 0].map((answer) => ({ consent: true, answers: [answer] }));

/** Background work runs on the real clock. */
export async function until(what, isDone) {
  for (const deadline = Date.now() + 60_000; !(await isDone()); await delay(50)) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}`);
  }
}

/** The steps from which the recorded tasks are played, and the tokens that those steps hand out. */
export class Play {
  workerTokens = {};
  seatTokens = {};
  signedLinks = {};
  /** The present Prolific study of each task that has one. */
  studies = {};

  constructor(server, prolific) {
    Object.assign(this, { server, prolific, api: server.api });
  }

  wait(seconds) {
    return this.server.advance(seconds * 1_000);
  }

  /** Publishes a study for a task's newcomers, and returns the settings that lead the task to it. */
  openStudy(task, { code = "DONE42", ...fields } = {}) {
    const completion_codes = [{ code, code_type: "COMPLETED", actions: [{ action: "MANUALLY_REVIEW" }] }];
    const { id: studyId, reward } = (this.studies[task] = this.prolific.addStudy({ completion_codes, ...fields }));
    return { basePayCents: reward, platform: { kind: "prolific", studyId, completionCode: code } };
  }

  submissionOf(workerId, task = "study") {
    const study = this.studies[task];
    const known = this.prolific.submissionsOf(study).find((each) => each.participant === workerId);
    return known ?? this.prolific.start(study, workerId);
  }

  /** The worker reaches Prolific with the completion code. */
  submit(workerId, task = "study") {
    this.prolific.complete(this.submissionOf(workerId, task), this.studies[task].completion_codes[0].code);
  }

  async signLink(workerId) {
    const csv = await (await this.api.signLinks({ task: "invited", file: workerId })).text();
    return (this.signedLinks[workerId] = /https:\S+/.exec(csv)[0]);
  }

  async join(workerId, task = "study") {
    let params = { source: "poster" };
    if (task in this.studies) params = this.submissionOf(workerId, task).params;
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

  async complete(workerId, task) {
    await this.seat(workerId, { task });
    await this.finish(workerId, "completed");
  }

  dismiss({ workerId, task }) {
    return this.api.dismiss({ task, workerIds: [workerId] });
  }

  async miss(worker) {
    await this.fireAt(worker, { expiresInSeconds: 5 });
    await this.wait(6);
  }

  async payOut(what, hasSettled, options) {
    const { id } = await this.api.createPayout({ task: "study", ...options });
    await until(what, async () => hasSettled(await this.api.getPayout({ id })));
    return id;
  }
}
