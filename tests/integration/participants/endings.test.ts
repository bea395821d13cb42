import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { codeUrl, ledgerOf, openLink, QUIZ, RATE, seat, startWithProlific } from "./setup.ts";

const DONE = "https://platform.example/done";
const PARTIAL = "https://platform.example/partial";
const SETTINGS = {
  ...RATE,
  basePayCents: 100,
  seatPayCents: 50,
  rewardAfterSeconds: 60,
  budgetCents: 10_000,
  feePercent: 0,
};
const CODES = { completionCode: "DONE42", unusedCode: "UNUSED", noConsentCode: "NOCONSENT", returnCode: "RETURN" };

/** Each platform's setting, and the address of each way out that it has. */
const platformsOf = (study) => ({
  prolific: {
    platform: { kind: "prolific", studyId: study.id, ...CODES },
    urls: {
      completion: codeUrl("DONE42"),
      review: codeUrl("DONE42"),
      unused: codeUrl("UNUSED"),
      noConsent: codeUrl("NOCONSENT"),
      return: codeUrl("RETURN"),
    },
  },
  "prolific-one-code": {
    platform: { kind: "prolific", studyId: study.id, completionCode: "DONE42" },
    urls: { completion: codeUrl("DONE42"), review: codeUrl("DONE42"), unused: codeUrl("DONE42") },
  },
  connect: { platform: { kind: "connect", completionUrl: DONE }, urls: { completion: DONE, unused: DONE } },
  "connect-partial": {
    platform: { kind: "connect", completionUrl: DONE, partialUrl: PARTIAL },
    urls: { completion: DONE, unused: PARTIAL, review: PARTIAL, noConsent: PARTIAL, return: PARTIAL },
  },
  sona: {
    platform: { kind: "sona", completionUrl: DONE },
    urls: { completion: `${DONE}?survey_code=sona`, unused: `${DONE}?survey_code=sona` },
  },
  link: { platform: { kind: "link", signed: false, completionUrl: DONE }, urls: { completion: DONE, unused: DONE } },
  none: { platform: null, urls: {} },
});

// Steps are taken by the worker of each platform at once. A number is a wait of that many seconds, at a cent each.
const send = (name, message) => (it) => it.worker.send(name, message);
const leave = send("leave");
const pass = send("onboard", { consent: true, answers: [0] });
const decline = send("onboard", { consent: false });
const dismiss = ({ server, task }) => server.api.dismiss({ task });
const change =
  (patch) =>
  ({ server, task }) =>
    server.api.updateTask({ task, ...patch });
const closeTab = ({ server, worker }) => server.drop(worker);
const ignoreAlert = ({ server, task }) => server.fire({ task, expiresInSeconds: 30 });
const ban = ({ server, task }) => server.api.ban({ task, file: task });
const takeSeat = (request) => async (it) => (it.seat = await seat(it.server, it.worker, { task: it.task, ...request }));
const untracked = takeSeat({ track: false });
const tracked = takeSeat({ maxAttempts: 1 });
const report = (outcome) => (it) => it.seat.finish(outcome);
const enter = async (it) => (it.worker = await it.server.worker(it.task, { task: it.task, params: it.params }));
const fetchLink = ({ server, task, params }) => server.api.join({ task, workerId: task, params });
const grant = ({ server, task }) => server.api.grantReward({ task, workerId: task });
const withhold = ({ server, task }) => server.api.withholdReward({ task, workerId: task });
const endSeat =
  (outcome) =>
  async ({ server, seat: { fire } }) =>
    server.api.endSeat({ id: (await server.api.listSeats(fire)).items[0].id, outcome });

const quiz = { onboarding: QUIZ };
const back = { returnToPool: true };
const oneMiss = { maxMisses: 1 };

// prettier-ignore
const WAYS = [
  // name, settings, steps, ending, reward, way out, ledger
  ["completes a seat", {}, [10, tracked, report("completed")], "completed", "earned", "completion", { wait: 10, seat: 50, base: 100 }],
  ["meets a fatal page", {}, [10, tracked, report("fatal")], "completed", "earned", "completion", { wait: 10, base: 100 }],
  ["has their seat ended as completed", {}, [10, tracked, endSeat("completed")], "completed", "earned", "completion", { wait: 10, seat: 50, base: 100 }],
  ["completes, waits again and is banned", back, [10, tracked, report("completed"), enter, 5, ban], "completed", "earned", "completion", { wait: 15, seat: 50, base: 100 }],
  ["goes to an untracked task", {}, [10, untracked], "sent", "earned", "task", { wait: 10, base: 100 }],
  ["goes to an untracked task, comes back and leaves", {}, [10, untracked, enter, 70, leave], "sent", "earned", "task", { wait: 80, base: 100 }],
  ["goes to an untracked task, comes back and is dismissed", {}, [10, untracked, enter, 5, dismiss], "sent", "earned", "completion", { wait: 15, base: 100 }],
  ["is dismissed", {}, [10, dismiss], "unused", "earned", "unused", { wait: 10, base: 100 }],
  ["reaches the longest wait", { maxWaitSeconds: 20 }, [30], "unused", "earned", "unused", { wait: 20, base: 100 }],
  ["waits until closing time", { closesAt: "2030-01-01T12:00:20Z" }, [30], "unused", "earned", "unused", { wait: 20, base: 100 }],
  ["waits until the budget is gone", { budgetCents: 121 }, [30], "unused", "earned", "unused", { wait: 20, base: 100 }],
  ["fails a seat, waits again and is dismissed", back, [10, tracked, report("failed"), enter, 5, dismiss], "unused", "earned", "unused", { wait: 15, base: 100 }],
  ["fails a seat", {}, [10, tracked, report("failed")], "failed", "undecided", "review", { wait: 10 }],
  ["runs out of a seat's time", {}, [10, takeSeat({ timeLimitSeconds: 5, maxAttempts: 1 }), 5], "failed", "undecided", "review", { wait: 10 }],
  ["has their seat ended", {}, [10, tracked, endSeat("failed")], "failed", "undecided", "review", { wait: 10 }],
  ["fails a seat, waits long and leaves", back, [10, tracked, report("failed"), enter, 70, leave], "failed", "undecided", "review", { wait: 80 }],
  ["fails a seat, and waits again until the task becomes once-only", back, [10, tracked, report("failed"), enter, 5, change({ oncePerWorker: true })], "failed", "undecided", "review", { wait: 15 }],
  ["fails a seat, and is granted the reward", {}, [10, tracked, report("failed"), grant], "failed", "earned", "completion", { wait: 10, base: 100 }],
  ["fails a seat, and has the reward withheld", {}, [10, tracked, report("failed"), withhold], "failed", "none", "return", { wait: 10 }],
  ["has the reward withheld, comes back and leaves", {}, [10, tracked, report("failed"), withhold, enter, 70, leave], "failed", "none", "return", { wait: 80 }],
  ["has the reward withheld, comes back and is dismissed", {}, [10, tracked, report("failed"), withhold, enter, 5, dismiss], "unused", "earned", "unused", { wait: 15, base: 100 }],
  ["leaves early, and whose link is fetched under kinder terms", {}, [10, leave, change({ rewardAfterSeconds: 0 }), fetchLink, 120], "left", "none", "return", { wait: 10 }],
  ["leaves at once", {}, [0.051, leave], "left", "none", "return", { wait: 1 }],
  ["leaves a moment too soon", {}, [59.999, leave], "left", "none", "return", { wait: 60 }],
  ["leaves in good time", {}, [60, leave], "left", "earned", "unused", { wait: 60, base: 100 }],
  ["waits long enough in two stays", {}, [30, leave, enter, 30, leave], "left", "earned", "unused", { wait: 60, base: 100 }],
  ["leaves at once, and is granted the reward", {}, [1, leave, grant], "left", "earned", "unused", { wait: 1, base: 100 }],
  ["leaves late, but from the consent page", quiz, [70, leave], "left", "none", "return", { wait: 70 }],
  ["leaves after the tutorial and a wait", quiz, [10, pass, 60, leave], "left", "earned", "unused", { wait: 70, base: 100 }],
  ["closes the tab early, however long the grace", {}, [10, closeTab, 100], "left", "none", "return", { wait: 10 }],
  ["closes the tab late", {}, [60, closeTab, 100], "left", "earned", "unused", { wait: 60, base: 100 }],
  ["overruns a break", {}, [10, send("break", { on: true }), 600], "left", "none", "return", { wait: 10 }],
  ["declines consent", quiz, [70, decline], "declined", "none", "noConsent", { wait: 70 }],
  ["declines, enters again and leaves", quiz, [10, decline, enter, 70, leave], "left", "none", "return", { wait: 80 }],
  ["fails the quiz", quiz, [70, send("onboard", { consent: true, answers: [1] })], "screenedOut", "none", "return", { wait: 70 }],
  ["is banned", {}, [70, ban], "removed", "none", "return", { wait: 70 }],
  ["is left off the allow list", {}, [70, ({ server, task }) => server.api.allow({ task, file: "other" })], "removed", "none", "return", { wait: 70 }],
  ["ignores an alert", oneMiss, [40, ignoreAlert, 30], "removed", "none", "return", { wait: 70 }],
  ["walks away from the consent page", { ...quiz, ...oneMiss, checkEverySeconds: 40 }, [100], "removed", "none", "return", { wait: 70 }],
  ["is dismissed, comes back and is banned", {}, [10, dismiss, enter, 5, ban], "unused", "earned", "unused", { wait: 15, base: 100 }],
  ["is dismissed, comes back and leaves", {}, [10, dismiss, enter, 5, leave], "unused", "earned", "unused", { wait: 15, base: 100 }],
  ["leaves in good time, comes back and is banned", {}, [60, leave, enter, 5, ban], "left", "earned", "unused", { wait: 65, base: 100 }],
  ["leaves in good time, comes back and fails a seat", {}, [60, leave, enter, tracked, report("failed")], "left", "earned", "unused", { wait: 60, base: 100 }],
  ["is dismissed, comes back and fails a seat", {}, [10, dismiss, enter, tracked, report("failed")], "unused", "earned", "unused", { wait: 10, base: 100 }],
  ["is sent, is dismissed later, comes back and leaves", {}, [10, untracked, enter, dismiss, enter, 5, leave], "sent", "earned", "completion", { wait: 15, base: 100 }],
  ["is sent, comes back and fails a seat", {}, [10, untracked, enter, tracked, report("failed")], "sent", "earned", "completion", { wait: 10, base: 100 }],
  ["is stranded on an untracked task, and is granted the reward", {}, [10, untracked, grant], "sent", "earned", "completion", { wait: 10, base: 100 }],
  ["sits at the consent page until the longest wait", { ...quiz, maxWaitSeconds: 70 }, [80], "left", "none", "return", { wait: 70 }],
  ["fails one try, and sits until the longest wait", { onboarding: { ...QUIZ, maxTries: 2 }, maxWaitSeconds: 70 }, [send("onboard", { consent: true, answers: [1] }), 80], "left", "none", "return", { wait: 70 }],
  ["is dismissed during the first steps", quiz, [10, dismiss], "unused", "earned", "unused", { wait: 10, base: 100 }],
  ["fails a seat, has the reward withheld, and fails another", {}, [10, tracked, report("failed"), withhold, enter, tracked, report("failed")], "failed", "undecided", "review", { wait: 10 }],
];

test.each(WAYS)("a worker who %s", async (_name, settings, steps, ending, reward, wayOut, ledger) => {
  const { server, prolific, study } = await startWithProlific();
  const platforms = Object.entries(platformsOf(study));
  const parts = [];
  for (const [task, { platform, urls }] of platforms) {
    await server.api.createTask({ name: task, ...SETTINGS, platform, ...settings });
    const params = platform?.kind === "prolific" ? prolific.start(study, task).params : {};
    parts.push({ server, task, params, urls });
  }
  for (const step of [enter, ...steps]) {
    if (typeof step === "number") await server.advance(Math.round(step * 1_000));
    else await Promise.all(parts.map(step));
  }

  const rewarded = reward === "earned";
  const earnedCents = Object.values(ledger).reduce((sum, cents) => sum + cents);
  const check = async (it) => {
    const { task, params, urls } = it;
    const { spend } = await server.task(task);
    const state = await server.api.getOwnStay({ token: it.worker.token });
    const [row] = parse(await (await server.api.exportParticipants({ task })).text(), { columns: true });
    await change({ closesAt: "2020-01-01T00:00:00Z" })(it);
    const reopened = await openLink(server, { task, workerId: task, ...params });
    const exit = urls[wayOut];
    expect({
      task,
      listed: (await server.api.listParticipants({ task })).items,
      row,
      page: state,
      exits: [state, reopened.state].map(({ receipt }) => receipt.exit?.url),
      leadsToTask: reopened.state.receipt.taskUrl !== null && !reopened.state.receipt.exit,
      ledger: Object.entries(await ledgerOf(server, task, task)).sort(),
      spend,
    }).toMatchObject({
      task,
      listed: [{ workerId: task, ending, reward, rewarded }],
      row: { workerId: task, ending, rewarded: String(rewarded) },
      page: { ending, reward, receipt: { returnSubmission: task.startsWith("prolific") && reward === "none" } },
      exits: [exit, exit],
      leadsToTask: wayOut === "task" || (steps.at(-2) === untracked && !exit),
      ledger: Object.entries(ledger).sort(),
      spend: { spentCents: earnedCents, committedCents: earnedCents + (reward === "undecided" ? 100 : 0) },
    });
  };
  await Promise.all(parts.map(check));
});

test("a worker who is let go before Prolific's time limit is unused", async () => {
  const { server, prolific, study } = await startWithProlific({ study: { maximum_allowed_time: 30 } });
  const worker = await server.worker("p1", { params: prolific.start(study, "p1").params });
  await server.advance(1_800_000);
  const receipt = { reason: "platformTimeLimit", exit: { url: codeUrl("DONE42") } };
  expect(await worker.ended()).toMatchObject({ ending: "unused", rewarded: true, receipt });
});

test("a link whose page never connects earns nothing, even if its stay is dismissed", async () => {
  const { server, prolific, study } = await startWithProlific({ settings: { ...SETTINGS, rewardAfterSeconds: 0 } });
  const { token } = await server.api.join({ workerId: "p1", params: prolific.start(study, "p1").params });
  expect((await server.task()).spend.setAside).toContainEqual({ for: "rewards", count: 1, cents: 100 });
  await server.api.dismiss({ task: "default" });
  expect(await server.api.getOwnStay({ token })).toMatchObject({
    ending: "left",
    reward: "none",
    receipt: { exit: null },
  });
  expect((await server.task()).spend.committedCents).toBe(0);
});

test("unless the task says otherwise, leaving earns the reward after five minutes on Prolific, and at once elsewhere", async () => {
  const { server, prolific, study } = await startWithProlific();
  const [early, late] = await Promise.all(
    ["p1", "p2"].map((id) => server.worker(id, { params: prolific.start(study, id).params })),
  );
  const plain = await server.worker("w1", { task: "plain" });
  expect(early.state.ifLeft).toEqual({ reward: "none", earnedAtMs: 300_000 });
  expect(plain.state.ifLeft).toEqual({ reward: "earned", earnedAtMs: null });
  await plain.send("leave");
  await server.advance(299_999);
  await early.send("leave");
  await server.advance(1);
  await late.send("leave");
  expect([plain, early, late].map(({ state }) => state.rewarded)).toEqual([true, false, true]);
});
