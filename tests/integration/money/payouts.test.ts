import { expect, test } from "vitest";
import { PROLIFIC_TOKEN } from "../../support/fake-prolific/index.ts";
import {
  addPastStays,
  arrive,
  EACH_ONCE,
  MINUTE,
  payoutBecomes,
  startWithProlific,
  task,
  threeWhoAreOwed,
} from "./setup.ts";

const DONE = { state: "done" };
const pay = (server, options) => server.api.createPayout({ task, ...options });
const problemsOf = async (server, { id }) => (await server.api.listPayments({ id })).items.map((each) => each.problem);

/** Waits until the payout has been held up so many times in a row, and gives the time of its next try. */
async function setback({ core }, failures) {
  const read = () => core.db.read.payout.findFirst();
  await expect.poll(read, { interval: 10 }).toMatchObject({ failures });
  return Number((await read()).nextRunAt);
}

test("a payout approves, sends what the preview showed, and counts it as paid once it shows", async () => {
  const { server, prolific, study, workers } = await threeWhoAreOwed({ settings: { basePayCents: 100 } });
  const stranger = prolific.start(study, "never came");
  prolific.complete(stranger);
  const preview = await server.api.previewPayout({ task });
  expect(preview).toMatchObject({ workers: 3, cents: 270, feeCents: 116, approvals: 3 });
  await server.advance(1);
  await server.api.adjustPay({ task, workerId: "p1", cents: 7, reason: "After the preview" });

  prolific.slow = true;
  const payout = await pay(server, { upTo: preview.upTo });
  await payoutBecomes(server, payout, { state: "confirming", approved: 3, feeCents: 90 });
  expect(await server.api.getPay({ task })).toMatchObject({ owedCents: 7, sentCents: 270, paidCents: 0 });
  prolific.showBonuses();
  await payoutBecomes(server, payout, DONE, 1_000);
  expect(await server.api.getPay({ task })).toMatchObject({ owedCents: 7, sentCents: 0, paidCents: 270 });
  expect(prolific.paid()).toEqual(EACH_ONCE);
  expect(workers.map(({ submission }) => submission.status)).toEqual(Array(3).fill("APPROVED"));
  expect(stranger.status).toBe("AWAITING REVIEW");
});

test("many clicks at once, and one more afterwards, pay once", async () => {
  const { server, prolific } = await threeWhoAreOwed();
  const payouts = await Promise.all(Array.from({ length: 8 }, () => pay(server)));
  for (const payout of payouts) await payoutBecomes(server, payout, DONE);
  await payoutBecomes(server, await pay(server), { ...DONE, cents: 0 });
  expect(prolific.paid()).toEqual(EACH_ONCE);
});

test.each([
  ["is lost", {}],
  ["is a 429", { status: 429 }],
  ["is a 502", { status: 502 }],
])("if Prolific pays and its answer %s, the bonuses are found and not sent again", async (_, fault) => {
  const { server, prolific } = await threeWhoAreOwed();
  prolific.slow = true;
  const spoiled = prolific.once("pay", { acts: true, ...fault });
  const payout = await pay(server);
  await spoiled;
  await pay(server);
  await payoutBecomes(server, payout, { state: "confirming", payments: { sending: 3 } }, 200);
  prolific.showBonuses();
  await payoutBecomes(server, payout, { ...DONE, payments: { paid: 3 } }, 1_000);
  expect(prolific.paid()).toEqual(EACH_ONCE);
});

test("after a 429 that paid nothing, the admin decides, and later payouts leave those workers out", async () => {
  const { server, prolific } = await threeWhoAreOwed();
  prolific.once("pay", { status: 429 });
  const payout = await pay(server);
  await payoutBecomes(server, payout, { state: "unclear", payments: { unclear: 3 } }, 2 * MINUTE);
  expect((await problemsOf(server, payout))[0]).toMatch(/answered 429.*not been seen/);
  await server.api.adjustPay({ task, workerId: "p1", cents: 150, reason: "The same amount again" });
  expect(await server.api.previewPayout({ task })).toMatchObject({ cents: 0, heldWorkers: 1 });
  await payoutBecomes(server, await pay(server), { ...DONE, cents: 0 });
  expect(prolific.count("pay")).toBe(1);

  const { token } = await server.api.createKey({ name: "A program" });
  const resolution = await server.request(`/api/payouts/${payout.id}/resolution`, { token, json: { paid: false } });
  expect(resolution.status).toBe(403);
  await server.api.resolvePayout({ id: payout.id, paid: false });
  await payoutBecomes(server, await pay(server), DONE);
  expect(prolific.paid()).toEqual({ ...EACH_ONCE, p1: [300] });
});

test("a bonus that shows late cannot be declared unpaid", async () => {
  const { server, prolific } = await threeWhoAreOwed();
  prolific.slow = true;
  const payout = await pay(server);
  await payoutBecomes(server, payout, { state: "unclear", payments: { unclear: 3 } }, 10 * MINUTE);
  prolific.showBonuses();
  await expect(server.api.resolvePayout({ id: payout.id, paid: false })).rejects.toMatchObject({ code: "conflict" });
  expect(await server.api.getPay({ task })).toMatchObject({ owedCents: 0, paidCents: 270 });
});

test("an earlier bonus of the same amount is not taken for one that was lost", async () => {
  const { server, prolific } = await threeWhoAreOwed();
  prolific.slow = true;
  const first = await pay(server);
  await payoutBecomes(server, first, { state: "confirming" });
  await server.api.adjustPay({ task, workerId: "p1", cents: 150, reason: "The same amount again" });
  const lost = prolific.once("pay");
  const second = await pay(server);
  await lost;
  prolific.showBonuses();
  await payoutBecomes(server, second, { state: "unclear" }, 2 * MINUTE);
  await payoutBecomes(server, first, DONE, MINUTE);
});

test.each([
  ["a lost answer", { acts: true }],
  ["a 429", { status: 429 }],
  ["a 429 with a long Retry-After", { status: 429, headers: { "retry-after": "120" } }],
])("%s at each step before the money moves only delays it", async (_, fault) => {
  const { server, prolific } = await threeWhoAreOwed();
  const steps = ["getStudy", "listSubmissions", "approve", "getSubmission", "prepare"];
  for (const step of steps) prolific.once(step, fault);
  await payoutBecomes(server, await pay(server), { ...DONE, problem: null }, MINUTE);
  expect(prolific.faults).toEqual([]);
  expect(prolific.paid()).toEqual(EACH_ONCE);
  expect(prolific.submissions.map(({ status }) => status)).toEqual(Array(3).fill("APPROVED"));
});

test("one refused row does not block the others, and stays owed", async () => {
  const { server, prolific, workers } = await threeWhoAreOwed();
  prolific.unpayable.add(workers[1].submission);
  prolific.unapprovable.add(workers[0].submission);
  const payout = await pay(server);
  const problem = expect.stringContaining("could not be approved: 1");
  await payoutBecomes(server, payout, {
    state: "failed",
    stillDue: 2,
    payments: { paid: 2, failed: 1 },
    approved: 2,
    problem,
  });
  expect(prolific.paid()).toEqual({ p1: [150], p3: [30] });
  expect(await problemsOf(server, payout)).toEqual([null, expect.stringContaining("A row is invalid"), null]);
  expect(await server.api.getPay({ task })).toMatchObject({ owedCents: 90 });
});

test.each([
  ["the prepared amount is not ours", "prepare", { alter: (batch) => ({ ...batch, amount: 27_000 }) }, /27000 cents/],
  ["a total without an amount is not ours", "prepare", { alter: ({ id }) => ({ id, total_amount: 36_000 }) }, /36000/],
  ["the wallet is empty", "pay", { status: 400, detail: "Insufficient funds." }, /Insufficient funds/],
  ["the study pays in pounds", "getStudy", { alter: (study) => ({ ...study, currency_code: "GBP" }) }, /in GBP/],
  ["it is shown in pounds", "getStudy", { alter: (study) => ({ ...study, presentment_currency_code: "GBP" }) }, /GBP/],
])("if %s, nothing is paid and all is owed again", async (_, step, fault, problem) => {
  const { server, prolific } = await threeWhoAreOwed();
  prolific.once(step, fault);
  const payout = await pay(server);
  await payoutBecomes(server, payout, { state: "failed", payments: { failed: 3 } });
  expect((await problemsOf(server, payout))[0]).toMatch(problem);
  expect(prolific.paid()).toEqual({});
  expect(await server.api.getPay({ task })).toMatchObject({ owedCents: 270 });
});

test("a wrong token is named as the cause, and shown nowhere", async () => {
  const wrong = `${PROLIFIC_TOKEN}-wrong`;
  const { server } = await threeWhoAreOwed({ env: { PROLIFIC_API_TOKEN: wrong, RETAINER_LOG_LEVEL: "debug" } });
  const payout = await pay(server);
  await payoutBecomes(server, payout, { state: "failed", problem: expect.stringContaining("PROLIFIC_API_TOKEN") });
  expect(JSON.stringify([await server.api.getPayout(payout), server.logs])).not.toContain(wrong);
});

test("a payout tries for 17 minutes, and then gives up so that the money can be paid another way", async () => {
  const { server, prolific } = await threeWhoAreOwed();
  prolific.outage = 503;
  const confirmedAt = server.clock.now();
  const payout = await pay(server);
  for (let tries = 1; tries <= 10; tries += 1) {
    const nextRunAt = await setback(server, tries);
    expect(await server.api.getPayout(payout)).toMatchObject({
      state: "sending",
      problem: expect.stringContaining("503"),
    });
    await server.advance(nextRunAt - server.clock.now());
  }
  await payoutBecomes(server, payout, { state: "failed" });
  expect(Math.round((server.clock.now() - confirmedAt) / MINUTE)).toBe(17);
  expect(await server.api.getPay({ task })).toMatchObject({ owedCents: 270 });
});

test("a payout that gets something sent tries again soon, however often it was held up before", async () => {
  const site = await startWithProlific();
  const { server, prolific, study } = site;
  // Bonuses in two studies take two batches.
  await arrive(site, "p1");
  await server.worker("p2", { params: prolific.start(study, "p2", { child: true }).params });
  await server.advance(MINUTE);
  await server.api.dismiss({ task });
  for (let tries = 1; tries <= 2; tries += 1) prolific.once("listSubmissions", { status: 503 });
  prolific.once("prepare", { alter: (batch) => batch });
  const secondBatch = prolific.once("prepare", { status: 503 });
  const payout = await pay(server);
  for (let tries = 1; tries <= 2; tries += 1) await server.advance((await setback(server, tries)) - server.clock.now());
  await secondBatch;
  expect(await setback(server, 1)).toBe(server.clock.now() + 1_000);
  await payoutBecomes(server, payout, DONE, 1_000);
  expect(prolific.paid()).toEqual({ p1: [60], p2: [60] });
});

test.each([[["amount"]], [["amount", "fees", "vat"]], [["participant"]], [["_links"]]])(
  "replies without the optional %j are paid as usual",
  async (fields) => {
    const { server, prolific } = await threeWhoAreOwed();
    prolific.omitted = new Set(fields);
    await payoutBecomes(server, await pay(server), { ...DONE, approved: 3, feeCents: 90, problem: null });
    expect(prolific.paid()).toEqual(EACH_ONCE);
  },
);

test("a bonus that Prolific refuses on a returned submission stays owed, and the payout says so", async () => {
  const { server, prolific, workers } = await threeWhoAreOwed();
  prolific.bonusRefusedWhile.add("RETURNED");
  prolific.returnSubmission(workers[1].submission);
  const payout = await pay(server);
  await payoutBecomes(server, payout, {
    state: "failed",
    problem: "Bonuses that Prolific refused, and that are still owed: 1.",
  });
  expect((await problemsOf(server, payout))[1]).toMatch(/submission that was returned.*still owed: pay it by hand/);
  expect(await server.api.getPay({ task })).toMatchObject({ owedCents: 190, paidCents: 180 });
  expect((await server.api.listDue({ task })).items).toMatchObject([{ workerId: "p2", cents: 190, reason: "refused" }]);

  prolific.bonusRefusedWhile.clear();
  await payoutBecomes(server, await pay(server), { ...DONE, problem: null });
  expect(prolific.paid()).toEqual({ ...EACH_ONCE, p2: [190] });
  expect(await server.api.getPayout(payout)).toMatchObject({ state: "done", stillDue: 0 });
});

test("a bonus that Prolific refuses while its worker is on their way back is sent once they are there", async () => {
  const site = await startWithProlific();
  const { server, prolific } = site;
  prolific.bonusRefusedWhile.add("ACTIVE");
  const [early, late] = [await arrive(site, "early"), await arrive(site, "late")];
  await server.advance(MINUTE);
  await server.api.dismiss({ task });
  prolific.complete(early.submission);
  const payout = await pay(server);
  const problem = expect.stringMatching(/still under way.*A row is invalid/);
  await payoutBecomes(server, payout, { state: "sending", approved: 1, payments: { paid: 1, queued: 1 }, problem });
  prolific.complete(late.submission);
  await payoutBecomes(server, payout, { ...DONE, approved: 2, problem: null }, 1_000);
  expect(prolific.paid()).toEqual({ early: [60], late: [60] });
});

test("250 workers take several pages and batches", async () => {
  const { server, prolific, study } = await startWithProlific();
  const names = Array.from({ length: 250 }, (_, index) => `p${index}`);
  for (const name of names) prolific.start(study, name);
  await addPastStays(
    server,
    names.map((workerId) => ({ workerId, payCents: 60 })),
  );
  prolific.complete(prolific.submissions.at(-1));
  prolific.slow = true;
  await payoutBecomes(server, await pay(server), { state: "confirming", approved: 1 });
  expect(prolific.paid()).toEqual(Object.fromEntries(names.map((name) => [name, [60]])));
  expect(prolific.count("pay")).toBe(2);
});

test.each([
  ["name", []],
  ["omit", ["participant"]],
])(
  "a worker of an earlier study is paid there, and a borrowed submission is not, if replies %s its owner",
  async (_, fields) => {
    const site = await startWithProlific();
    const { server, prolific } = site;
    const { submission } = await arrive(site, "early");
    await arrive(site, "twice");
    prolific.outage = 503;
    await server.worker("borrower", { params: submission.params });
    prolific.outage = null;
    await server.advance(MINUTE);
    await server.api.dismiss({ task });
    const study = prolific.addStudy();
    await server.api.updateTask({ task, platform: { kind: "prolific", studyId: study.id, completionCode: "DONE42" } });
    await arrive({ ...site, study }, "twice");
    await server.advance(MINUTE);
    await server.api.dismiss({ task });

    prolific.omitted = new Set(fields);
    await payoutBecomes(server, await pay(server), { state: "failed", payments: { paid: 2, failed: 1 } });
    expect(prolific.paid()).toEqual({ early: [60], twice: [120] });
  },
);

test.each([
  [{ env: { PROLIFIC_API_TOKEN: "" } }, /PROLIFIC_API_TOKEN/],
  [{ study: null }, /no Prolific study/],
])("a payout that cannot be sent says what is missing: %j", async (options, message) => {
  const { server } = await startWithProlific(options);
  await expect(pay(server)).rejects.toThrow(message);
});
